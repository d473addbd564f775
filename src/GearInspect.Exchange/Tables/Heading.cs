using System.Text.RegularExpressions;
using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>What stands above one of a file's columns.</summary>
/// <param name="Group">In a header of two rows, the upper label.</param>
/// <param name="Own">Its own label, which is empty for a column that has none.</param>
internal sealed partial record Heading(int Place, string Group, string Own)
{
    public string Text => $"{Group} {Own}".Trim();

    /// <summary>What the user calls it. A column with no heading, or with that of another, goes by its letter.</summary>
    public string Name { get; init; } = "";

    /// <summary>The unit that it names, as it is written there.</summary>
    public string UnitName => UnitIn(Own) is { Length: > 0 } own ? own : UnitIn(Group);

    public static string UnitIn(string text) => Unit().Match(text).Groups["name"].Value;

    public static string WithoutUnit(string text) => Unit().Replace(text, " ").Trim();

    public static bool IsUnit(string text) =>
        text.Length > 0 && WrittenQuantity.UnitNamed(text.Trim('(', ')', '[', ']', ' ', '±')) is not null;

    public bool Answers(string name) =>
        Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        || (Text.Length > 0 && Inspections.Texts.Folding.Fold(Text) == Inspections.Texts.Folding.Fold(name));

    // "in" counts only in brackets or at the end, since it is an English word too.
    [GeneratedRegex(
        @"[(\[]\s*(±|\+/-)?\s*(em |in )?(?<name>[cm]m|[µμu]m|[µμ]|microns?|micra|in\.?|inch(es)?|pol\.?|polegadas?|""|[°º]\s?[CF]|%)\s*[)\]]"
            + @"|(?<![\p{L}0-9][.,]?\s?[0-9] ?)(\b(em|in) )?(?<![\p{L}0-9])(?<name>[cm]m|[µμ]m|um\z|microns?|in\z|inch(es)?|pol|polegadas?|mil[ií]metros|[°º][CF]|%)(?!\p{L})",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Unit();
}
