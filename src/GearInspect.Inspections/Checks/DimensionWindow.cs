using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;

namespace GearInspect.Inspections.Checks;

/// <summary>The window of a size of which nothing is known but its own limits.</summary>
internal sealed class DimensionWindow(DimensionCheck check) : SizeWindow(check)
{
    // With fewer than two limits, the tolerance is taken as this share of the size.
    private const double OpenShare = 0.1;

    private const double ClosedShare = 0.05;

    public override double Yardstick(Target target) =>
        target.Width is { Value: > 0 } width ? (double)width.InBaseUnit() : OpenShare * target.ExactNominal;

    /// <summary>The feature can be of any size but that of its master twice over.</summary>
    public override bool IsPossible(Target target, Quantity value)
    {
        if (IsClosedGauge(target, value))
            return false;

        return check.Master is not { } master || Reaches(target, value, Rulebook.Current) || !Reaches(target, value - master, Rulebook.Current);
    }

    public override bool IsClosedGauge(Target target, Quantity value) =>
        !check.IsFormError && (value.Value <= 0 || (double)value.InBaseUnit() < ClosedShare * target.LowEnd);

    public override bool CanShow(Instrument gauge, Quantity value) => base.CanShow(gauge, check.IsFormError ? value.Abs() : value);

    /// <summary>A bad size that is small would look like a good one in the other unit, so a value in the window is no slip.</summary>
    public override IEnumerable<Slip> Slips(Quantity value, Instrument gauge) =>
        check.IsFormError || Reaches(check.DrawnTarget, value, Rulebook.Current) ? [] : base.Slips(value, gauge);

    protected override double Reach(Target target) => Math.Max(LeastReachMm, ReachInYardsticks * Yardstick(target));
}
