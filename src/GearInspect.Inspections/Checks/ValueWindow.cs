using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;

namespace GearInspect.Inspections.Checks;

/// <summary>A usual mistake, and the value that the gauge would have shown without it.</summary>
internal sealed record Slip(HoldReason Reason, Quantity Meant);

/// <summary>Which values a check takes for its own, good or bad. Distances and yardsticks are in the base unit of the check's values.</summary>
internal abstract class ValueWindow
{
    // A bad piece must fail rather than be held, so a window reaches at least this far beyond the limits.
    protected const double ReachInYardsticks = 4;
    protected const double LeastReachMm = 0.5;

    /// <summary>The width against which a distance from the limits is small or large: the tolerance, where there is one.</summary>
    public abstract double Yardstick(Target target);

    /// <summary>How far a value lies outside those that are expected.</summary>
    public abstract double Distance(CheckResult result, Quantity value);

    /// <summary>Whether a value lies near enough to a target to be taken for this check.</summary>
    public abstract bool Reaches(Target target, Quantity value, Rulebook rules);

    /// <summary>The same, for a value that has just come, beside the check's other readings.</summary>
    public virtual bool Admits(MatchCandidate candidate) => Reaches(candidate.Result.Expected, candidate.Measured, candidate.Result.Rules);

    /// <summary>Whether any piece, however badly made, could give a value.</summary>
    public abstract bool IsPossible(Target target, Quantity value);

    /// <summary>Whether the gauge was pressed with nothing between its anvils.</summary>
    public abstract bool IsClosedGauge(Target target, Quantity value);

    /// <summary>Whether a value lies within what a gauge can show.</summary>
    public abstract bool CanShow(Instrument gauge, Quantity value);

    /// <summary>Whether a gauge's range suits a target.</summary>
    public abstract bool Fits(Instrument gauge, Target target);

    /// <summary>The mistakes that are usual on this check, each with what it would mean for a value.</summary>
    public abstract IEnumerable<Slip> Slips(Quantity value, Instrument gauge);

    /// <summary>Whether a bad piece could show, on this check, what a good one shows on another.</summary>
    public abstract bool IsCloseTo(Check other);
}
