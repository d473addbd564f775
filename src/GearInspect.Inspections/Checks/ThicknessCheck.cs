using GearInspect.Gears;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Checks;

/// <summary>What the ways of measuring the tooth thickness share: limits from the drawing or from the gear's allowance.</summary>
internal abstract class ThicknessCheck(CheckSource source) : Check(source)
{
    public override Target Drawing => field ??= TargetFor(Measure);

    /// <summary>The geometry, with the drawing's own pin.</summary>
    protected abstract ToothMeasure Measure { get; }

    private double OffsetMm => Unit.ToMm(Spec.ScaleOffset) ?? 0;

    public static Message NameOf(ToothMeasure measure) =>
        measure switch
        {
            BaseTangent span => new Message("step.span", span.K),
            OverPins { Gear.IsInternal: true } pins => new Message(pins.Probe == Probe.Pin ? "step.betweenPins" : "step.betweenBalls"),
            OverPins pins => new Message(pins.Probe == Probe.Pin ? "step.overPins" : "step.overBalls"),
            NearBalls => new Message("characteristic.nearBalls"),
            _ => new Message("characteristic.chordalThickness"),
        };

    public override Message UsualName => NameOf(Measure);

    /// <summary>A tooth is thicker than nothing, and thinner than a whole pitch.</summary>
    public override bool IsPossible(Target target, decimal mm) => target.ThicknessAt(mm) is not null;

    protected Target TargetFor(ToothMeasure actual)
    {
        if (actual.Nominal <= OffsetMm)
            throw RefusalException.Invalid("part.scaleOffset", Unit.Size(actual.Nominal));

        var lower = Limit(Spec.Lower, Spec.LowerDeviation, actual);
        var upper = Limit(Spec.Upper, Spec.UpperDeviation, actual);

        // The allowance gives whichever limit the check lacks.
        if ((lower is null || upper is null) && !Spec.Informative && Allowance is { } allowance)
        {
            var allowed = actual.Limits(allowance);
            lower ??= Shown(allowed.Lower);
            upper ??= Shown(allowed.Upper);
        }

        if (lower > upper)
            throw RefusalException.Invalid("part.limitOrder", Characteristic, lower, upper);

        return new Target(Unit, actual.Nominal - OffsetMm, lower, upper, actual, OffsetMm)
        {
            Drawn = Limit(Size?.Nominal, deviation: null, actual),
        };
    }

    /// <summary>Where a limit of the drawing lies under other geometry than the drawing's. It is null if the limit stays.</summary>
    protected virtual double? Moved(double limitMm, ToothMeasure actual) => null;

    private decimal? Limit(decimal? size, decimal? deviation, ToothMeasure actual)
    {
        if (LimitMm(size, deviation, Measure.Nominal) is not { } limit)
            return null;
        if (Moved(limit, actual) is { } moved)
            return Shown(moved);

        return size is { } given ? Unit.Pad(given - (Spec.ScaleOffset ?? 0)) : Shown(limit);
    }

    private decimal Shown(double sizeMm) => Unit.Size(sizeMm - OffsetMm).Value;
}
