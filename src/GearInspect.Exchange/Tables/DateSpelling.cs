using System.Globalization;
using System.Text.RegularExpressions;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Tables;

internal enum DateOrder
{
    Dmy,
    Mdy,
}

/// <summary>
/// Reads the dates of one file. 01/02/2026 is read only if another date of the file, or the user, says which comes first.
/// </summary>
internal sealed partial class DateSpelling
{
    // A spreadsheet's day numbers are taken for dates from 1954 to 2119.
    private const int FirstDayNumber = 20_000;
    private const int LastDayNumber = 80_000;

    private static readonly string[][] Months =
    [
        ["JAN"],
        ["FEB", "FEV"],
        ["MAR"],
        ["APR", "ABR"],
        ["MAY", "MAI"],
        ["JUN"],
        ["JUL"],
        ["AUG", "AGO"],
        ["SEP", "SET"],
        ["OCT", "OUT"],
        ["NOV"],
        ["DEC", "DEZ"],
    ];

    private readonly DateOrder? _order;

    public DateSpelling(IEnumerable<string> cells, DateOrder? chosen) => _order = chosen ?? ProvenBy(cells);

    /// <summary>Null if the text is no date, or if it could be either of two, which <paramref name="isAmbiguous"/> then says.</summary>
    public DateOnly? Read(string cell, out bool isAmbiguous)
    {
        var text = cell.Fold();
        isAmbiguous = false;

        var iso = YearFirst().Match(text);
        if (iso.Success)
            return Date(Part(iso, "y"), Part(iso, "m"), Part(iso, "d"));

        var named = Named().Match(text);
        if (named.Success)
            return Date(Part(named, "y"), MonthOf(named.Groups["m"].Value), Part(named, "d"));

        var dayNumber = NumberSpelling.Invariant(text);
        if (dayNumber is >= FirstDayNumber and <= LastDayNumber)
            return DateOnly.FromDateTime(DateTime.FromOADate((double)dayNumber));

        var numeric = Numeric().Match(text);
        if (!numeric.Success)
            return null;

        var order = _order ?? OrderOfItsOwn(numeric);
        isAmbiguous = order is null;
        return order switch
        {
            DateOrder.Dmy => Date(Part(numeric, "y"), Part(numeric, "b"), Part(numeric, "a")),
            DateOrder.Mdy => Date(Part(numeric, "y"), Part(numeric, "a"), Part(numeric, "b")),
            _ => null,
        };
    }

    /// <summary>The order on which all the dates that can be read only one way agree.</summary>
    private static DateOrder? ProvenBy(IEnumerable<string> cells)
    {
        var proven = cells
            .Select(cell => Numeric().Match(cell.Fold()))
            .Where(date => date.Success && IsNoMonth(date, "a") != IsNoMonth(date, "b"))
            .Select(date => IsNoMonth(date, "a") ? DateOrder.Dmy : DateOrder.Mdy)
            .Distinct()
            .ToList();
        return proven.Count == 1 ? proven[0] : null;
    }

    /// <summary>Those who write dates with points put the day first.</summary>
    private static DateOrder? OrderOfItsOwn(Match date)
    {
        if (IsNoMonth(date, "a") || Part(date, "a") == Part(date, "b") || date.Groups["mark"].Value == ".")
            return DateOrder.Dmy;
        if (IsNoMonth(date, "b"))
            return DateOrder.Mdy;
        return null;
    }

    private static bool IsNoMonth(Match date, string name) => Part(date, name) > 12;

    /// <summary>Zero for a word that names no month.</summary>
    private static int MonthOf(string name) => 1 + Array.FindIndex(Months, names => names.Contains(name));

    private static int Part(Match date, string name) => int.Parse(date.Groups[name].ValueSpan, CultureInfo.InvariantCulture);

    private static DateOnly? Date(int year, int month, int day)
    {
        var fullYear = year < 100 ? year + 2000 : year;
        var exists = month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(fullYear, month);
        return exists ? new DateOnly(fullYear, month, day) : null;
    }

    [GeneratedRegex(@"^(?<y>[0-9]{4})([-/.](?<m>[0-9]{1,2})[-/.](?<d>[0-9]{1,2})|(?<m>[0-9]{2})(?<d>[0-9]{2}))([ T][0-9]{1,2}:.*)?\z")]
    private static partial Regex YearFirst();

    [GeneratedRegex(@"^(?<a>[0-9]{1,2})(?<mark>[-/.])(?<b>[0-9]{1,2})\k<mark>(?<y>[0-9]{4}|[0-9]{2})( [0-9]{1,2}:.*)?\z")]
    private static partial Regex Numeric();

    [GeneratedRegex(
        @"^((?<d>[0-9]{1,2})( DE |[-/. ]+)(?<m>[A-Z]{3})[A-Z]*|(?<m>[A-Z]{3})[A-Z]*\.? (?<d>[0-9]{1,2}))( DE |[-/., ]+)(?<y>[0-9]{4}|[0-9]{2})( [0-9]{1,2}:.*)?\z"
    )]
    private static partial Regex Named();
}
