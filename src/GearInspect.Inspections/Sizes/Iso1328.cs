using GearInspect.Gears;

namespace GearInspect.Inspections.Sizes;

/// <summary>The runout tolerance of ISO 1328-1:2013. The edition of 1997 gives other figures.</summary>
internal static class Iso1328
{
    public const int FinestClass = 1;
    public const int CoarsestClass = 11;

    public static bool Covers(Gear gear) =>
        gear is { Teeth: >= 5 and <= 1000, ReferenceDiameter: >= 5 and <= 15_000, Module: >= 0.5 and <= 70 }
        && Math.Abs(double.RadiansToDegrees(gear.HelixAngle)) <= 45 + 1e-9;

    /// <summary>FrT in millimetres, rounded once as the standard says.</summary>
    public static decimal Runout(Gear gear, int accuracyClass)
    {
        var diameter = gear.ReferenceDiameter;
        var ofClassFive = 0.9 * (0.002 * diameter + 0.55 * Math.Sqrt(diameter) + 0.7 * gear.Module + 12);
        var micrometres = (decimal)(ofClassFive * Math.Pow(2, (accuracyClass - 5) / 2.0));
        var step = micrometres switch
        {
            > 10 => 1,
            >= 5 => 0.5m,
            _ => 0.1m,
        };
        return Math.Round(micrometres / step, MidpointRounding.AwayFromZero) * step / 1000;
    }
}
