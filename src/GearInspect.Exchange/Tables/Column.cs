using System.Text.RegularExpressions;
using GearInspect.Inspections.Texts;

namespace GearInspect.Reports.Tables;

internal enum ColumnType
{
    Text,
    Number,
    Date,
    Flag,
}

/// <summary>A column of a table that is read or written.</summary>
/// <param name="Name">Its header in an export.</param>
/// <param name="Aliases">Other headers that mean it.</param>
/// <param name="Choices">For a column of fixed words: each spelling, as a <see cref="KeyOf"/>, and the word that it means.</param>
internal sealed partial record Column(
    string Name,
    ColumnType Type = ColumnType.Text,
    bool IsRequired = false,
    IReadOnlyList<string>? Aliases = null,
    IReadOnlyDictionary<string, string>? Choices = null
)
{
    /// <summary>A header or a word without case, accents, spaces or punctuation.</summary>
    public static string KeyOf(string text) => string.Concat(text.Fold().Where(char.IsLetterOrDigit));

    /// <summary>2 for the column's own header, 1 for one that matches without its bracket, as in "Resolução (mm)", else 0.</summary>
    public int Fit(string header)
    {
        var names = (Aliases ?? []).Prepend(Name).ToList();
        return names.Exists(name => KeyOf(name) == KeyOf(header)) ? 2
            : Bare(header) is { Length: > 0 } bare && names.Exists(name => Bare(name) == bare) ? 1
            : 0;
    }

    private static string Bare(string text) => KeyOf(Bracket().Replace(text.Fold(), ""));

    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]")]
    private static partial Regex Bracket();
}
