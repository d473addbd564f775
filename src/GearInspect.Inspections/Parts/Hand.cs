using System.Text.RegularExpressions;
using GearInspect.Inspections.Input;

namespace GearInspect.Inspections.Parts;

internal enum Hand
{
    Right,
    Left,
}

/// <summary>A helix as drawings write it: an angle, and perhaps its hand, as in "15° direita" or "LH 15°".</summary>
/// <param name="Angle">The text without the hand.</param>
internal sealed partial record WrittenHelix(string? Angle, Hand? Hand)
{
    private const string Words =
        @"(?:[àa]\s+)?(?:(?<right>direita|dir|d|rh|r\.h|right(?:[-\s]hand)?|r)|esquerda|esq|e|lh|l\.h|left(?:[-\s]hand)?|l)\.?";

    public static WrittenHelix Parse(string? text)
    {
        var match = text is { Length: <= Problems.TagLength } ? WithHand().Match(text.Trim()) : Match.Empty;
        if (!match.Success)
            return new WrittenHelix(text, Hand: null);

        return new WrittenHelix(match.Groups["angle"].Value, match.Groups["right"].Success ? Parts.Hand.Right : Parts.Hand.Left);
    }

    [GeneratedRegex($@"^(?:(?<angle>[0-9].*?)[-–\s(]*{Words}\)?|{Words}[-–\s]*(?<angle>[0-9].*))\z", RegexOptions.IgnoreCase)]
    private static partial Regex WithHand();
}
