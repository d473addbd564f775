using GearInspect.Gears;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using static GearInspect.Inspections.Checks.Notation;

namespace GearInspect.Inspections.Checks;

/// <summary>Dmr: the measuring of the two pins, which every over-pins check brings with it.</summary>
internal sealed class PinDiameterCheck(CheckSource source, OverPinsCheck overPins) : Check(source)
{
    // Pins are lapped to a few micrometres. Beyond this, they are not the registered ones or the micrometer is off.
    private const double LappedMm = 0.01;

    // A slip in one pin would move the limits by over one and a half times as much.
    private const decimal UnequalMm = 0.03m;

    // A difference in the pins matters when it moves the limits by this share of the tolerance, and is more than the micrometer's scatter.
    private const double NotableShare = 0.25;
    private const double ScatterDigits = 3;

    public static CheckKind Definition { get; } =
        new(Characteristic.PinDiameter, Create: null) { FormRow = new Message("characteristic.pinDiameter") };

    public override CheckKind Kind => Definition;

    public override Message UsualName => overPins.UsesBalls ? new Message("step.ballDiameter") : base.UsualName;

    protected override InstrumentKind? UsualInstrument => Instruments.InstrumentKind.OutsideMicrometer;

    public override Target Drawing => new(Unit, overPins.DrawingPinMm);

    public override int Readings => 2;

    public override bool IsPreparatory => true;

    public override double? NeedsPinsMm => overPins.PinToBringMm;

    public override IEnumerable<PinSet> PinSets(IEnumerable<Instrument> instruments) => overPins.PinSets(instruments);

    public override Target? WithPin(double pinMm) => new(Unit, pinMm);

    public override StepResult Prepare(Evaluation inspection)
    {
        var measured = inspection.AcceptedFor(this).Average(reading => (decimal?)reading.Reading.ExactMm());
        var sets = SetsFor(measured, inspection);
        var target = sets.Count == 0 ? Drawing : new Target(Unit, sets[0].SizeMm);
        return new StepResult(this, target) { Standards = [.. sets.Select(set => set.Pins)] };
    }

    /// <summary>The pins are taken as they are read.</summary>
    public override Quantity? Correct(Reading reading, decimal celsius, StepResult step, Rulebook rules) => null;

    public override bool Reaches(Target target, decimal mm, Rulebook rules) => IsWithinHalfModule(target, mm);

    public override double YardstickMm(Target target) => LappedMm;

    public override bool IsPossible(Target target, decimal mm) => overPins.WithPin((double)mm) is not null;

    public override HoldReason? Doubts(Claim claim, Evaluation inspection)
    {
        var first = claim.Step.Readings is [var only] ? only.Mm : (decimal?)null;
        if (first is not null && Math.Abs(first.Value - claim.Mm) > UnequalMm)
            return HoldReason.UnequalPins;
        if (!inspection.Rules.Applies(RuleName.RegisteredPins))
            return null;

        var sets = SetsFor(first ?? claim.Mm, inspection);
        var isOther = sets.Count > 0 && IsNotable((double)claim.Mm - sets[0].SizeMm, claim.Gauge);
        return isOther ? HoldReason.OtherPins : null;
    }

    /// <summary>A pin that was not counted may be the one that lay in the gear, when the other was measured twice.</summary>
    public override bool IsContradictedBy(Claim claim, Evaluation inspection)
    {
        if (!overPins.IsJudged || claim.Step.MeanMm is not { } mean)
            return false;

        var difference = (double)(claim.Mm - mean);
        if (IsNotable(difference, claim.Gauge))
            return true;
        if (IsScatter(difference, claim.Gauge) || overPins.WithPin((double)(claim.Mm + mean) / 2) is not { } moved)
            return false;

        return inspection.ResultOf(overPins).Readings.Any(reading => moved.Judge(reading.Mm).IsFailure());
    }

    public override IEnumerable<Message> Findings(StepResult step, Evaluation inspection)
    {
        if (!step.IsComplete)
            yield break;

        var first = step.Readings[0];
        var second = step.Readings[1];
        var allowed = LappedMm + first.Instrument!.ResolutionMm();
        if ((double)Math.Abs(first.Mm - second.Mm) > allowed)
            yield return new Message("finding.unequalPins", first.Reading.Shown(), second.Reading.Shown());

        var isFar = Math.Abs((double)step.MeanMm.GetValueOrDefault() - step.Target.NominalMm) > allowed;
        var isNotable =
            inspection.Rules.Applies(RuleName.RegisteredPins)
            && step.Readings.Any(pin => IsNotable((double)pin.Mm - step.Target.NominalMm, pin.Instrument!));
        if (step.Standards.Count > 0 && (isFar || isNotable))
            yield return new Message("finding.otherPins", step.Mean.GetValueOrDefault(), step.StandardTags, step.Target.Nominal);
    }

    /// <summary>The mean is printed in full, because the nominal over the pins is computed from it.</summary>
    public override Quantity Printed(decimal meanMm) => new(Unit.Pad(Math.Round(Unit.FromMm(meanMm), 6)), Unit);

    public override Quantity Computed(StepResult step) => Drawing.Nominal;

    public override Message Setting(StepResult step) => new("bench.eachPin", step.StandardTags);

    public override IEnumerable<Message> Workings(StepResult step, Evaluation inspection)
    {
        var size = PinChoice.Ideal(Gear);
        var factor = size / Gear.Module;
        var ideal = new Message("annex.idealPin", Formula($"Dmr = {factor}·m = {factor} × {Write.M} = {Write.Size(size)}"));
        yield return Spec.Pin is null ? ideal : Formula($"{ideal};   {new Message("annex.drawingPin", Drawing.Nominal)}");

        if (step.Readings is [var first, var second])
            yield return new Message(
                "annex.pinMean",
                Formula($"D = ({Write.Term((double)first.Mm)} + {Write.Term((double)second.Mm)})/2 = {step.Mean}")
            );
    }

    /// <summary>The set that a measured size points to. Where several sets have that size, nothing tells them apart, so all are named.</summary>
    private List<PinSet> SetsFor(decimal? measuredMm, Evaluation inspection)
    {
        var sets = inspection.Kit.PinSetsFor(this);
        if (measuredMm is null || sets.Count == 0 || !inspection.Rules.Applies(RuleName.PinSetBySize))
            return [.. sets.Take(1)];

        var nearest = sets.MinBy(set => Math.Abs(set.SizeMm - (double)measuredMm))!;
        return [.. sets.Where(set => Math.Abs(set.SizeMm - nearest.SizeMm) < 1e-9)];
    }

    private bool IsNotable(double differenceMm, Instrument micrometer)
    {
        var shift = Math.Abs(differenceMm * OverPinsCheck.PinSensitivity(overPins.Drawing));
        return !IsScatter(differenceMm, micrometer) && shift >= NotableShare * overPins.YardstickMm(overPins.Drawing);
    }

    private static bool IsScatter(double differenceMm, Instrument micrometer) =>
        Math.Abs(differenceMm) <= ScatterDigits * micrometer.ResolutionMm() + 1e-9;
}
