using GearInspect.Gears;

namespace GearInspect.Inspections.Parts;

/// <summary>The checks that are proposed where a person has not chosen any yet.</summary>
internal static class UsualChecks
{
    public static CheckSpec Tip { get; } = new() { Characteristic = Characteristic.TipDiameter, Readings = 1 };

    public static CheckSpec Span(int? k = null) => new() { Characteristic = Characteristic.Span, K = k };

    public static CheckSpec OverPins(decimal? pin, Probe? probe = null) =>
        new()
        {
            Characteristic = Characteristic.OverPins,
            Pin = pin,
            Probe = probe,
        };
}
