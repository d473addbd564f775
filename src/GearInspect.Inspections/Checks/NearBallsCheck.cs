using GearInspect.Gears;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Inspections.Uncertainty;
using static GearInspect.Inspections.Checks.Notation;

namespace GearInspect.Inspections.Checks;

/// <summary>Mazzo's dimension N, over two balls a few pitches apart, for gears too large for the other methods.</summary>
internal sealed class NearBallsCheck(CheckSource source) : ThicknessCheck(source)
{
    public static CheckKind Definition { get; } =
        new(Characteristic.NearBalls, source => [new NearBallsCheck(source)]) { Options = CheckOptions.OfSizes | CheckOptions.Balls };

    public override CheckKind Kind => Definition;

    protected override InstrumentKind? UsualInstrument => Instruments.InstrumentKind.Caliper;

    public override int? K => Measure.K;

    public override double? NeedsPinsMm => BallMm;

    public override Message? BeyondProcedure => new("scope.balls");

    protected override NearBalls Measure { get; } =
        new(
            source.Gear,
            source.GearSpec.Unit.ToMm(source.Spec.Pin).GetValueOrDefault(),
            source.Spec.K.GetValueOrDefault(),
            source.Spec.Shortest
        );

    private double BallMm => Measure.Seat.Diameter;

    /// <summary>A larger ball seats as it would on a thicker tooth, and adds its own diameter.</summary>
    private double BallSensitivity => Measure.Sensitivity / Math.Cos(Gear.PressureAngle) + Gear.Sign;

    /// <summary>These balls are not measured, and the limits do not move, so they must be the drawing's own.</summary>
    public override IEnumerable<PinSet> PinSets(IEnumerable<Instrument> instruments) =>
        instruments
            .Where(balls => balls.Kind == Instruments.InstrumentKind.Pins && balls.Covers((decimal)BallMm))
            .Select(balls => new PinSet(balls, BallMm));

    public override StepResult Prepare(Evaluation inspection)
    {
        var sets = inspection.Kit.PinSetsFor(this).Select(set => set.Pins);
        return new StepResult(this, Drawing) { Standards = [.. inspection.Rules.Applies(RuleName.PinSetBySize) ? sets : sets.Take(1)] };
    }

    public override Quantity? Correct(Reading reading, decimal celsius, StepResult step, Rulebook rules)
    {
        if (Spec.Correction is not { } correction || !rules.Applies(RuleName.SteelPins))
            return base.Correct(reading, celsius, step, rules);

        var offset = (decimal)Drawing.OffsetMm;
        var share = new PinShare((decimal)(BallSensitivity * BallMm), Correction.Steel);
        var whole = correction.Apply(reading.ExactMm() + offset, celsius, Unit, share);
        return Unit.Corrected(whole.ToMm() - offset);
    }

    public override double SensitivityTo(Suspect suspect, StepResult step, Evaluation inspection) =>
        suspect.IsStandardOf(step) ? Math.Abs(BallSensitivity) : 0;

    public override Message Setting(StepResult step) => new("bench.setBalls", Unit.Size(BallMm), Measure.K);

    public override Message? FormNote(StepResult step, Evaluation inspection) =>
        new(Drawing.OffsetMm == 0 ? "annex.balls" : "annex.ballsOnScale", Unit.Size(BallMm), Measure.K, Unit.Size(Drawing.OffsetMm));

    public override IEnumerable<Message> Workings(StepResult step, Evaluation inspection)
    {
        foreach (var line in Write.Centres(Measure.Seat))
            yield return line;

        var centres = Write.Term(Measure.Seat.CentreDiameter(Gear.Thickness));
        var half = Angle(Measure.HalfAngle);
        var twist = Formula($"{centres} × cos {half} × tan {Angle(Gear.HelixAngle)}/{Write.Term(Gear.ReferenceDiameter)}");
        yield return Formula($"B = 180°·k/z = {half};   N = dK·sin B·cos(atan(dK·cos B·tan β/d)) {Write.Plus} D");
        yield return Formula(
            $"N = {centres} × sin {half} × cos(atan({twist})) {Write.Plus} {Write.Term(BallMm)} = {Write.Size(Measure.Published)}"
        );
        yield return new Message(
            Measure.IsShortest ? "annex.byShortest" : "annex.byPublished",
            Unit.Size(Measure.Shortest),
            Fixed(Measure.Sensitivity, 3)
        );
        if (Drawing.OffsetMm != 0)
            yield return new Message("annex.onScale", Unit.Size(Drawing.OffsetMm), step.Target.Nominal);
        if (Spec.Correction is { } correction && inspection.Rules.Applies(RuleName.SteelPins))
            yield return new Message("annex.steelPins", Fixed(BallSensitivity, 3), correction.PartExpansion!, Correction.Steel);
    }
}
