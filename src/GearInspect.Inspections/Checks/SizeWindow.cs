using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;

namespace GearInspect.Inspections.Checks;

/// <summary>The window of a check whose every reading is a size: some way to either side of its limits.</summary>
internal abstract class SizeWindow(Check check) : ValueWindow
{
    private const decimal MmPerInch = 25.4m;

    public override double Distance(CheckResult result, Quantity value) => result.Expected.DistanceOf(value);

    public override bool Reaches(Target target, Quantity value, Rulebook rules)
    {
        var reach = Reach(target);
        var lowest = Math.Min(target.ExactNominal, target.LowEnd) - reach;
        var highest = Math.Max(target.ExactNominal, target.HighEnd) + reach;
        var size = (double)value.InBaseUnit();
        return size >= lowest - 1e-9 && size <= highest + 1e-9;
    }

    /// <summary>An indicator on a stand only travels from its master to the size.</summary>
    public override bool CanShow(Instrument gauge, Quantity value) =>
        gauge.Covers(value) || (check.Master is { } master && gauge.Kind == InstrumentKind.Indicator && gauge.CanTravel(value - master));

    /// <summary>The gauge's range must hold the nominal, or all of the tolerance.</summary>
    public override bool Fits(Instrument gauge, Target target)
    {
        var holdsLimits = target is { LowerLimit: { } lower, UpperLimit: { } upper } && CanShow(gauge, lower) && CanShow(gauge, upper);
        return holdsLimits || CanShow(gauge, target.InBaseUnit(target.ExactNominal));
    }

    public override IEnumerable<Slip> Slips(Quantity value, Instrument gauge)
    {
        // The gauge was preset to its master instead of being zeroed on it. A deviation says nothing of its unit.
        if (check.Master is { } master)
        {
            yield return new Slip(HoldReason.NotZeroed, value - master);
            yield break;
        }

        if (value.Unit.IsLength())
        {
            yield return new Slip(HoldReason.OtherUnit, value * MmPerInch);
            yield return new Slip(HoldReason.OtherUnit, value / MmPerInch);
        }

        // The gauge was zeroed on its setting standard instead of being preset to it.
        if (gauge.RangeMin > 0)
            yield return new Slip(HoldReason.NotZeroed, value + gauge.Unit.Of(gauge.RangeMin));
    }

    public override bool IsCloseTo(Check other)
    {
        var own = check.DrawnTarget;
        var shift = (double)((check.Master?.InBaseUnit() ?? 0) - (other.Master?.InBaseUnit() ?? 0));
        var nearest = Math.Clamp(own.LowEnd, other.DrawnTarget.LowEnd + shift, other.DrawnTarget.HighEnd + shift);
        return Reaches(own, own.InBaseUnit(nearest), Rulebook.Current);
    }

    /// <summary>How far beyond its limits a value is still taken for this check.</summary>
    protected abstract double Reach(Target target);
}
