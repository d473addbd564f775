using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Inspections.Tolerances;
using static GearInspect.Inspections.Checks.Notation;

namespace GearInspect.Inspections.Checks;

/// <summary>Fr: the range of an indicator on a ball in the tooth spaces. The indicator's zero can be anywhere.</summary>
internal sealed class RunoutCheck(CheckSource source) : RangeCheck(source)
{
    // With no limit, this stands in for it when a value is matched.
    private const double UsualRunoutMm = 0.05;

    public static CheckKind Definition { get; } =
        new(Characteristic.Runout, source => [new RunoutCheck(source)])
        {
            Options = CheckOptions.UpperLimit | CheckOptions.Gauge | CheckOptions.AccuracyClass,
            IsOnForm = false,
        };

    public override CheckKind Kind => Definition;

    public override int Readings => Spec.Readings ?? Gear.Teeth;

    public override Message? DrawingNote => IsByClass ? new Message("annex.runoutClass", Spec.AccuracyClass!) : null;

    protected override InstrumentKind? UsualInstrument => Instruments.InstrumentKind.Indicator;

    protected override decimal? Limit => IsByClass ? LimitOfClass() : TypedLimit;

    /// <summary>A drawing's own figure wins over the class.</summary>
    private bool IsByClass => Spec.AccuracyClass is not null && TypedLimit is null;

    public override Message? Objection(Plan plan)
    {
        var most = Math.Min(Gear.Teeth, CheckSpec.MaxReadings);
        return Readings >= 2 && Readings <= most ? null : new Message("part.runoutPlaces", Name, most);
    }

    public override IEnumerable<Message> Warnings()
    {
        if (Spec.AccuracyClass is not null && !IsByClass)
            yield return new Message("part.limitOverClass", Name);
    }

    public override bool IsServedBy(Instrument gauge, Target target) => gauge.Kind == InstrumentKind;

    public override Message Lacks(Target target) => new("start.noKind", Name, InstrumentKind!);

    public override bool CanShow(Instrument gauge, decimal mm) => gauge.Covers(mm) || gauge.CanTravel(mm);

    public override bool IsClosed(Target target, decimal mm) => false;

    public override bool IsCloseTo(Check other) => true;

    public override IEnumerable<Slip> Slips(decimal mm, Instrument gauge) => [];

    public override double YardstickMm(Target target) => (double?)target.UpperMm ?? UsualRunoutMm;

    public override double DistanceMm(StepResult step, decimal mm) =>
        Math.Max(0, (double)(step.Extent?.FarthestFrom(mm) ?? Math.Abs(mm)) - YardstickMm(step.Target));

    /// <summary>The first value can be anything, if it is known to come from the indicator.</summary>
    public override bool IsInWindow(Claim claim, Rulebook rules) =>
        (claim.Step.Extent is null && !claim.IsByKeyboard)
        || claim.DistanceMm <= Math.Max(LeastReachMm, ReachInTolerances * YardstickMm(claim.Step.Target));

    /// <summary>A reading fails when it lies too far from another, so the worst of them is the whole range.</summary>
    public override decimal Compared(decimal mm, Extent? others) => others?.FarthestFrom(mm) ?? 0;

    /// <summary>Another indicator has another zero.</summary>
    public override HoldReason? Doubts(Claim claim, Evaluation inspection) =>
        claim.Step.Readings is [var first, ..] && first.Instrument?.Id != claim.Gauge.Id ? HoldReason.OtherIndicator : null;

    public override bool IsContradictedBy(Claim claim, Evaluation inspection) => IsJudged && IsExceededWith(claim.Mm, inspection);

    public override StepResult Conclude(StepResult step, Evaluation inspection)
    {
        var round = new Round(Gear.Teeth, Readings, inspection.ReadingsOf(this));
        return step with { RangeMm = step.Readings.Count >= 2 ? step.Extent!.Width : null, Round = round, Eccentricity = round.Fit() };
    }

    public override Message? Setting(StepResult step) => new("bench.setSpace", step.Round!.NextSpace, Gear.Teeth);

    public override Message? FormNote(StepResult step, Evaluation inspection)
    {
        var places = Readings == Gear.Teeth ? new Message("annex.everySpace") : new Message("annex.someSpaces", Readings, Gear.Teeth);
        return DrawingNote is { } note ? Formula($"{note}; {places}") : places;
    }

    public override IEnumerable<Message> Workings(StepResult step, Evaluation inspection)
    {
        if (IsByClass)
        {
            var diameter = Math.Round(Gear.ReferenceDiameter, 4);
            var general = Formula($"FrT = {0.9}·({0.002}·d + {0.55}·√d + {0.7}·mn + 12)·2^((A − 5)/2) µm");
            var limit = new Quantity(step.Target.Upper.GetValueOrDefault(), Unit);
            yield return Formula($"{general};   d = {diameter}; mn = {Gear.Module}; A = {Spec.AccuracyClass}  →  {limit}");
            yield return new Message("annex.runoutAlone");
        }

        if (step.RangeMm is not null)
            yield return Difference("Fr", step, step.Extent!);
        if (step.Eccentricity is { } eccentricity)
            yield return new Message("annex.eccentricityFit", eccentricity.Describe(Unit));
    }

    private decimal LimitOfClass() =>
        Iso1328.Covers(Gear)
            ? Math.Round(Unit.FromMm(Iso1328.Runout(Gear, Spec.AccuracyClass.GetValueOrDefault())), 5)
            : throw RefusalException.Invalid("part.beyondClasses", Name);
}
