using System.Text.Json.Serialization;
using GearInspect.Gears;
using GearInspect.Inspections.Parts;

namespace GearInspect.Inspections.Runs;

/// <param name="Ambient">In °C. May be left out when the thermometer is connected.</param>
internal sealed record TemperatureInput(decimal? Ambient = null, string? Thermometer = null);

/// <summary>What an operator states to begin an inspection.</summary>
/// <param name="Part">The number of a registered part; or, with <paramref name="Gear"/> and <paramref name="Checks"/>, any name for a gear that has none.</param>
internal sealed record StartRequest(
    string? Part = null,
    string? Serial = null,
    IReadOnlyList<string>? Instruments = null,
    bool Cleaned = false,
    VisualInput? Visual = null,
    TemperatureInput? Temperature = null,
    string? Lot = null,
    string? Customer = null,
    string? Order = null,
    GearSpec? Gear = null,
    IReadOnlyList<CheckSpec>? Checks = null,
    UnknownGear? Identification = null
)
{
    public const int MaxInstruments = 24;
}

/// <summary>What changes from one piece of a lot to the next.</summary>
/// <param name="Serial">By default the last one, counted up.</param>
/// <param name="Ambient">Needed once the last temperature is two hours old, unless the thermometer is connected.</param>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record NextPiece(string? Serial = null, bool Cleaned = false, VisualInput? Visual = null, decimal? Ambient = null)
{
    public static readonly TimeSpan TemperatureLife = TimeSpan.FromHours(2);

    /// <summary>A-009 is followed by A-010. Null when the serial does not end in a number.</summary>
    public static string? SerialAfter(string serial)
    {
        var stem = serial.TrimEnd("0123456789".ToCharArray());
        return serial.Length - stem.Length is >= 1 and <= 18 and var digits
            ? stem + (long.Parse(serial.AsSpan(stem.Length), provider: null) + 1).ToString("D" + digits, provider: null)
            : null;
    }
}
