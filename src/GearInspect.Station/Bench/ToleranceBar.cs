using GearInspect.Inspections.Parts;

namespace GearInspect.Station.Bench;

/// <summary>Places on a bar 100 wide, whose tolerance runs from 25 to 75, or to the bar's end where there is no limit.</summary>
internal sealed class ToleranceBar(Target target, decimal moduleMm)
{
    public int From => target.Lower is null ? 0 : 25;

    public int To => target.Upper is null ? 100 : 75;

    /// <summary>A value outside the limits is drawn clear of them, however little it misses by.</summary>
    public decimal PlaceOf(decimal millimetres)
    {
        var width = Math.Max(target.UpperMm - target.LowerMm ?? moduleMm / 10, 0.001m);
        var place = 25 + 50 * (millimetres - (target.LowerMm ?? target.UpperMm.GetValueOrDefault() - width)) / width;
        var (least, most) =
            millimetres < target.LowerMm ? (2, 23.5m)
            : millimetres > target.UpperMm ? (76.5m, 98)
            : (2m, 98m);
        return Math.Round(Math.Clamp(place, least, most), 2);
    }
}
