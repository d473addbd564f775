using System.Globalization;
using System.Text.RegularExpressions;
using GearInspect.Inspections.Texts;

namespace GearInspect.Reports.Tables;

internal enum DateOrder
{
    Dmy,
    Mdy,
}

/// <summary>Reads the dates of one file. 01/02/2026 is read only if another date of the file, or the user, says which comes first.</summary>
internal sealed partial class DateSpelling
{
    private static readonly string[][] Months =
    [
        .. "JAN;FEB FEV;MAR;APR ABR;MAY MAI;JUN;JUL;AUG AGO;SEP SET;OCT OUT;NOV;DEC DEZ".Split(';').Select(names => names.Split(' ')),
    ];

    private readonly DateOrder? _order;

    public DateSpelling(IEnumerable<string> cells, DateOrder? chosen)
    {
        var proven = cells
            .Select(cell => Numeric().Match(cell.Fold()))
            .Where(date => date.Success && (Part(date, "a") > 12) != (Part(date, "b") > 12))
            .Select(date => Part(date, "a") > 12 ? DateOrder.Dmy : DateOrder.Mdy)
            .Distinct()
            .ToList();
        _order = chosen ?? (proven is [var only] ? only : null);
    }

    /// <summary>Null if the text is no date, or if it could be either of two, which <paramref name="isAmbiguous"/> then says.</summary>
    public DateOnly? Read(string cell, out bool isAmbiguous)
    {
        var text = cell.Fold();
        isAmbiguous = false;
        if (YearFirst().Match(text) is { Success: true } iso)
            return Date(Part(iso, "y"), Part(iso, "m"), Part(iso, "d"));
        if (Named().Match(text) is { Success: true } named)
            return Date(Part(named, "y"), 1 + Array.FindIndex(Months, names => names.Contains(named.Groups["m"].Value)), Part(named, "d"));

        // A spreadsheet's day number, from 1954 to 2119.
        if (NumberSpelling.Invariant(text) is >= 20_000 and <= 80_000 and var serial)
            return DateOnly.FromDateTime(DateTime.FromOADate((double)serial));
        if (Numeric().Match(text) is not { Success: true } date)
            return null;

        var (first, second) = (Part(date, "a"), Part(date, "b"));
        var order = _order
            ?? (
                first > 12 || first == second || date.Groups["mark"].Value == "." ? DateOrder.Dmy
                : second > 12 ? DateOrder.Mdy
                : null
            );
        isAmbiguous = order is null;
        return isAmbiguous ? null
            : order == DateOrder.Dmy ? Date(Part(date, "y"), second, first)
            : Date(Part(date, "y"), first, second);
    }

    private static int Part(Match date, string name) => int.Parse(date.Groups[name].ValueSpan, CultureInfo.InvariantCulture);

    private static DateOnly? Date(int year, int month, int day) =>
        (year < 100 ? year + 2000 : year) is var full && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(full, month)
            ? new DateOnly(full, month, day)
            : null;

    [GeneratedRegex(@"^(?<y>[0-9]{4})([-/.](?<m>[0-9]{1,2})[-/.](?<d>[0-9]{1,2})|(?<m>[0-9]{2})(?<d>[0-9]{2}))([ T][0-9]{1,2}:.*)?\z")]
    private static partial Regex YearFirst();

    [GeneratedRegex(@"^(?<a>[0-9]{1,2})(?<mark>[-/.])(?<b>[0-9]{1,2})\k<mark>(?<y>[0-9]{4}|[0-9]{2})( [0-9]{1,2}:.*)?\z")]
    private static partial Regex Numeric();

    [GeneratedRegex(
        @"^((?<d>[0-9]{1,2})( DE |[-/. ]+)(?<m>[A-Z]{3})[A-Z]*|(?<m>[A-Z]{3})[A-Z]*\.? (?<d>[0-9]{1,2}))( DE |[-/., ]+)(?<y>[0-9]{4}|[0-9]{2})( [0-9]{1,2}:.*)?\z"
    )]
    private static partial Regex Named();
}
