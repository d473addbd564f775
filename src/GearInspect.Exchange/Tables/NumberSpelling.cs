using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>
/// Reads the numbers of one file. 1,234 and 1.234 can each be a thousand or a little over one, so the whole file is asked which.
/// </summary>
internal sealed partial class NumberSpelling
{
    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
    private const decimal TooLarge = 1e15m;

    private readonly char? _chosen;
    private readonly HashSet<char> _decimalMarks;

    public NumberSpelling(IEnumerable<IEnumerable<string>> columns, char? separator, DecimalMark? chosen)
    {
        _chosen = chosen switch
        {
            DecimalMark.Comma => ',',
            DecimalMark.Point => '.',
            _ => null,
        };
        var tidy = columns.Select(column => column.Select(cell => Tidy(WrittenQuantity.Split(cell).Digits))).ToList();
        _decimalMarks = [.. tidy.SelectMany(ProvenMarks)];

        // In a workbook numbers are stored as such, so a doubtful text is unusual, and is asked about.
        if (_decimalMarks.Count == 0 && separator is not null)
            _decimalMarks = [.. tidy.SelectMany(column => LikelyMarks(column, separator))];
    }

    /// <summary>Null if the text is no number, or if it could be either of two, which <paramref name="isAmbiguous"/> then says.</summary>
    public decimal? Read(string cell, out bool isAmbiguous)
    {
        var text = Tidy(cell);
        var decimalMark = LastMark(text);
        var isDoubtful = Doubtful().IsMatch(text);
        isAmbiguous = isDoubtful && _chosen is null && !_decimalMarks.SetEquals([decimalMark!.Value]);
        if (isAmbiguous)
            return null;

        var marksThousands = isDoubtful && _chosen is not null && _chosen != decimalMark;
        if (marksThousands)
            decimalMark = null;
        if (Grouped().IsMatch(text))
            text = string.Concat(text.Where(c => c == decimalMark || c is not ('.' or ',' or ' ')));
        return Invariant(text.Replace(',', '.'));
    }

    public static decimal? Invariant(string text)
    {
        var isNumber = decimal.TryParse(text, Plain, CultureInfo.InvariantCulture, out var number);
        return isNumber && Math.Abs(number) < TooLarge ? number : null;
    }

    private static IEnumerable<char> ProvenMarks(IEnumerable<string> column) =>
        column.Where(text => !Doubtful().IsMatch(text)).Select(LastMark).OfType<char>();

    /// <summary>
    /// For a file in which nothing decides, as with a column of sizes to three decimals. A mark that is the separator's usual partner
    /// is then the decimal one. So is any mark but the separator, unless plain whole numbers stand beside it.
    /// </summary>
    private static IEnumerable<char> LikelyMarks(IEnumerable<string> column, char? separator)
    {
        var hasWholes = column.Any(text => LastMark(text) is null);
        var marks = column.Select(LastMark).OfType<char>();
        return marks.Where(mark => mark == UsualMarkWith(separator) || (mark != separator && !hasWholes));
    }

    private static char? UsualMarkWith(char? separator) =>
        separator switch
        {
            ',' => '.',
            ';' => ',',
            _ => null,
        };

    /// <summary>A spreadsheet's accounting format writes -1 as (1), and some programs write 1-.</summary>
    private static string Tidy(string cell)
    {
        var text = cell.Normalize(NormalizationForm.FormKC).Trim().Replace('−', '-');
        if (text is ['(', .., ')'])
            return "-" + text[1..^1];
        if (text is [not '-', .., '-'])
            return "-" + text[..^1];
        return text;
    }

    /// <summary>The last point or comma, unless it repeats, as only a thousands separator does.</summary>
    private static char? LastMark(string text)
    {
        var place = text.LastIndexOfAny(['.', ',']);
        if (place < 0)
            return null;
        var mark = text[place];
        return text.Count(mark) == 1 ? mark : null;
    }

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex Doubtful();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?<group>[., ])[0-9]{3}(\k<group>[0-9]{3})*((?!\k<group>)[.,][0-9]+)?\z")]
    private static partial Regex Grouped();
}
