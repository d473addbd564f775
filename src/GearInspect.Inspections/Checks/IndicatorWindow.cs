using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;

namespace GearInspect.Inspections.Checks;

/// <summary>The window of an indicator whose zero can be anywhere: a value belongs if it lies near the check's other readings.</summary>
internal sealed class IndicatorWindow : ValueWindow
{
    // With no limit, this stands in for it when a value is matched.
    private const double UsualRangeMm = 0.05;

    public override double Yardstick(Target target) => (double?)target.UpperLimit?.InBaseUnit() ?? UsualRangeMm;

    public override double Distance(CheckResult result, Quantity value)
    {
        var farthest = result.Extremes?.FarthestFrom(value) ?? value.Abs();
        return Math.Max(0, (double)farthest.InBaseUnit() - Yardstick(result.Target));
    }

    public override bool Reaches(Target target, Quantity value, Rulebook rules) => true;

    /// <summary>The first value can be anything, if it is known to come from the indicator.</summary>
    public override bool Admits(MatchCandidate candidate) =>
        (candidate.Result.Extremes is null && !candidate.IsByKeyboard)
        || candidate.Distance <= Math.Max(LeastReachMm, ReachInYardsticks * Yardstick(candidate.Result.Target));

    public override bool IsPossible(Target target, Quantity value) => true;

    public override bool IsClosedGauge(Target target, Quantity value) => false;

    public override bool CanShow(Instrument gauge, Quantity value) => gauge.Covers(value) || gauge.CanTravel(value);

    public override bool Fits(Instrument gauge, Target target) => true;

    public override IEnumerable<Slip> Slips(Quantity value, Instrument gauge) => [];

    public override bool IsCloseTo(Check other) => true;
}
