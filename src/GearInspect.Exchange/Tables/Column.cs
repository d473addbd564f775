using System.Text.RegularExpressions;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Tables;

internal enum ColumnType
{
    Text,
    Number,
    Date,
    Flag,
}

/// <summary>How well a header names a column, from worst to best.</summary>
internal enum HeaderFit
{
    None,

    /// <summary>It matches once its bracket is left out, as "Resolução (mm)" does.</summary>
    WithoutBracket,
    Exact,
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

    public HeaderFit Fit(string header)
    {
        var names = (Aliases ?? []).Prepend(Name).ToList();
        var key = KeyOf(header);
        if (names.Exists(name => KeyOf(name) == key))
            return HeaderFit.Exact;

        var bare = Bare(header);
        if (bare.Length > 0 && names.Exists(name => Bare(name) == bare))
            return HeaderFit.WithoutBracket;
        return HeaderFit.None;
    }

    private static string Bare(string text) => KeyOf(Bracket().Replace(text.Fold(), ""));

    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]")]
    private static partial Regex Bracket();
}
