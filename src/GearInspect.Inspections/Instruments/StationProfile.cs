using System.Text.RegularExpressions;

namespace GearInspect.Inspections.Instruments;

/// <summary>Who this station is, and what it accepts.</summary>
/// <param name="Url">The station's public address, which documents print, or null if it has none.</param>
internal sealed partial record StationProfile(
    string Code,
    IReadOnlyList<string> Accreditations,
    string SoftwareVersion,
    string? Url,
    bool RequiresApproval = false,
    bool IsDemo = false
)
{
    public AcceptanceRule Acceptance { get; init; }

    public string? AddressOf(string path) => Url is null ? null : Url + path;

    public static bool IsCode(string text) => CodePattern().IsMatch(text);

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9_-]{0,15}\z")]
    private static partial Regex CodePattern();
}
