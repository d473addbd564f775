namespace GearInspect.Inspections.Rules;

/// <summary>PR-089 6.1: 20 ± 5 °C, read to 1.0 °C or finer.</summary>
internal static class Room
{
    public const decimal Coldest = 15,
        Warmest = 25,
        CoarsestResolution = 1.0m;

    public static bool IsInRange(decimal celsius) => celsius is >= Coldest and <= Warmest;
}
