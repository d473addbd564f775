using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Quantities;

namespace GearInspect.Station.Bench;

/// <summary>Places on a bar 100 wide, whose tolerance runs from 25 to 75, or to the bar's end where there is no limit.</summary>
internal sealed class ToleranceBar(CheckResult step)
{
    private const int MostDots = 30;

    public Target Limits { get; } = step.Target.Acceptance;

    public int From => Limits.Lower is null ? 0 : 25;

    public int Width => (Limits.Upper is null ? 100 : 75) - From;

    /// <summary>The places of the step's other readings.</summary>
    public IEnumerable<decimal> Dots => step.Readings.SkipLast(1).TakeLast(MostDots).Select(reading => PlaceOf(reading.Measured));

    /// <summary>What stands for the tolerance where there is only one limit.</summary>
    private decimal OpenWidth => 2 * (decimal)step.Check.Window!.Yardstick(step.Target);

    /// <summary>A value outside the limits is drawn clear of them, however little it misses by.</summary>
    public decimal PlaceOf(Quantity value)
    {
        var width = Math.Max(Limits.Tolerance?.InBaseUnit() ?? OpenWidth, 0.001m);
        var start = Limits.LowerLimit?.InBaseUnit() ?? (Limits.UpperLimit?.InBaseUnit() ?? 0) - width;
        var place = Math.Round(25 + 50 * (value.InBaseUnit() - start) / width, 2);
        if (value < Limits.LowerLimit)
            return Math.Clamp(place, 2, 23.5m);

        return Math.Clamp(place, value > Limits.UpperLimit ? 76.5m : 2, 98);
    }
}
