using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;

namespace GearInspect.Station.Bench;

/// <summary>Places on a bar 100 wide, whose tolerance runs from 25 to 75, or to the bar's end where there is no limit.</summary>
internal sealed class ToleranceBar(StepResult step, decimal moduleMm)
{
    private const int MostDots = 30;

    public Target Limits { get; } = step.Target.Acceptance;

    public int From => Limits.Lower is null ? 0 : 25;

    public int Width => (Limits.Upper is null ? 100 : 75) - From;

    /// <summary>The places of the step's other readings.</summary>
    public IEnumerable<decimal> Dots => step.Readings.SkipLast(1).TakeLast(MostDots).Select(reading => PlaceOf(reading.Mm));

    /// <summary>A value outside the limits is drawn clear of them, however little it misses by.</summary>
    public decimal PlaceOf(decimal millimetres)
    {
        var width = Math.Max(Limits.ToleranceMm ?? moduleMm / 10, 0.001m);
        var start = Limits.LowerMm ?? Limits.UpperMm.GetValueOrDefault() - width;
        var place = Math.Round(25 + 50 * (millimetres - start) / width, 2);
        if (millimetres < Limits.LowerMm)
            return Math.Clamp(place, 2, 23.5m);

        return Math.Clamp(place, millimetres > Limits.UpperMm ? 76.5m : 2, 98);
    }
}
