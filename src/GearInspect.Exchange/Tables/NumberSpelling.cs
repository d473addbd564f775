using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace GearInspect.Reports.Tables;

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>Reads the numbers of one file. 1,234 and 1.234 can each be a thousand or a little over one, so the whole file is asked which.</summary>
internal sealed partial class NumberSpelling
{
    private readonly char? _chosen;
    private readonly HashSet<char> _decimalMarks = [];

    public NumberSpelling(IEnumerable<IReadOnlyList<string>> columns, char? separator, DecimalMark? chosen)
    {
        _chosen =
            chosen is null ? null
            : chosen == DecimalMark.Comma ? ','
            : '.';
        var cells = columns.Select(column => column.Select(Tidy).ToList()).ToList();
        _decimalMarks.UnionWith(
            cells.SelectMany(column => column).Where(text => !Doubtful().IsMatch(text)).Select(LastMark).OfType<char>()
        );
        if (_decimalMarks.Count > 0)
            return;

        // Nothing in the file decides, as with a column of sizes to three decimals. A mark that is the separator's usual partner
        // is then the decimal one; so is a point, or a comma that is not the separator, unless plain whole numbers stand beside it.
        foreach (var column in cells)
        {
            var hasWholes = column.Exists(text => LastMark(text) is null);
            _decimalMarks.UnionWith(
                column
                    .Select(LastMark)
                    .OfType<char>()
                    .Where(mark => (separator, mark) is (',', '.') or (';', ',') || (mark != separator && !hasWholes))
            );
        }
    }

    /// <summary>Null if the text is no number, or if it could be either of two, which <paramref name="isAmbiguous"/> then says.</summary>
    public decimal? Read(string cell, out bool isAmbiguous)
    {
        var text = Tidy(cell);
        var mark = LastMark(text);
        isAmbiguous = Doubtful().IsMatch(text) && _chosen is null && !_decimalMarks.SetEquals([mark!.Value]);
        if (Doubtful().IsMatch(text) && _chosen is { } chosen && chosen != mark)
            mark = null;
        if (Grouped().IsMatch(text))
            text = string.Concat(text.Where(c => c == mark || c is not ('.' or ',' or ' ')));
        return !isAmbiguous && Invariant(text.Replace(',', '.')) is { } number ? number : null;
    }

    public static decimal? Invariant(string text) =>
        decimal.TryParse(
            text,
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent,
            CultureInfo.InvariantCulture,
            out var number
        )
        && Math.Abs(number) < 1e15m
            ? number
            : null;

    /// <summary>A spreadsheet's accounting format writes -1 as (1), and some programs write 1-.</summary>
    private static string Tidy(string cell) =>
        cell.Normalize(NormalizationForm.FormKC).Trim().Replace('−', '-') switch
        {
            ['(', .. var inner, ')'] => "-" + inner,
            [not '-', .., '-'] trailing => "-" + trailing[..^1],
            var plain => plain,
        };

    /// <summary>The last point or comma, unless it repeats, as only a thousands separator does.</summary>
    private static char? LastMark(string text) =>
        text.LastIndexOfAny(['.', ',']) is >= 0 and var at && text.IndexOf(text[at], StringComparison.Ordinal) == at ? text[at] : null;

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex Doubtful();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?<group>[., ])[0-9]{3}(\k<group>[0-9]{3})*((?!\k<group>)[.,][0-9]+)?\z")]
    private static partial Regex Grouped();
}
