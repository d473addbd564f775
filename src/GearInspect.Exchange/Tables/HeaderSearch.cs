using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;

namespace GearInspect.Exchange.Tables;

/// <summary>Finds a sheet's header: among its first rows, the row or the pair of rows that names the most columns.</summary>
internal sealed class HeaderSearch(IReadOnlyList<Column> columns, IReadOnlyList<(string Heading, Column? Column)> chosen)
{
    // An upper label is repeated in the heading of every column under it.
    private const int LongestUpperLabel = 200;

    public static (int Required, int Named, int Width) Rank(Header header) =>
        (
            header.Places.Keys.Count(column => column.IsRequired),
            header.Places.Count,
            header.Headings.Count(heading => heading.Text.Length > 0)
        );

    /// <summary>The result is null for an empty sheet.</summary>
    public Header? In(Grid grid)
    {
        var rows = FirstRows(grid);
        var searched = rows.FindAll(row => row.Number <= Header.RowsSearched + rows[0].Number && !row.IsBlank);
        var width = rows.Max(row => (int?)row.Width) ?? 0;

        Header Candidate(GridRow[] own, IEnumerable<Heading> headings) =>
            new Header(grid, rows, own, Named([.. headings])).Matched(columns, chosen);

        var single = searched.Select(row => Candidate([row], OneRow(row, width))).MaxBy(Rank);
        var pair = searched
            .Zip(searched.Skip(1))
            .Where(two => two.Second.Number == two.First.Number + 1 && AreTwoRows(two.First, two.Second))
            .Select(two => Candidate([two.First, two.Second], TwoRows(two.First, two.Second, width)))
            .MaxBy(Rank);
        var isPair =
            pair is not null
            && pair.Places.Count > 0
            && (Rank(pair).Required, Rank(pair).Named).CompareTo((Rank(single!).Required, Rank(single!).Named)) >= 0;
        return isPair || (pair is not null && IsOwnUpperRow(pair, single!)) ? pair : single;
    }

    /// <summary>"Mín" and "Máx" under "Tolerância do furo" name more columns without their upper row, but would be misread so.</summary>
    private static bool IsOwnUpperRow(Header pair, Header single) =>
        pair.Rows[^1] == single.Rows[0]
        && pair.Headings.Any(heading => Words.Of(heading.Group).Exists(word => word is Words.Tolerance or "DEV"));

    private static List<GridRow> FirstRows(Grid grid)
    {
        List<GridRow> rows = [];
        try
        {
            foreach (var row in grid.Rows.Take(2 * Header.RowsSearched))
                rows.Add(row);
        }
        catch (RefusalException)
        {
            // Under a wrong separator, quotes may not pair up. Under the right one, that is reported when the rows are read.
        }

        return rows;
    }

    private static string TextOf(GridCell cell) => cell.IsBlank && cell.Clean() != "-" ? "" : cell.Clean().ReplaceLineEndings(" ");

    private static IEnumerable<Heading> OneRow(GridRow row, int width) =>
        Enumerable.Range(0, width).Select(place => new Heading(place, "", TextOf(row[place])));

    /// <summary>The lower row is one of units, or an upper label spans several lower ones. A lone title in the first column is no upper row.</summary>
    private static bool AreTwoRows(GridRow upper, GridRow lower)
    {
        var labels = lower.Filled.Where(cell => !(cell.MergedFrom?.Row == upper.Number)).Select(TextOf).ToList();
        if (labels.Exists(IsMeasurement) || labels.Count == 0)
            return false;
        if (
            labels.Exists(Heading.IsUnit)
            && labels.TrueForAll(label => Heading.IsUnit(label) || label[0] is '(' or '[' or '°' or 'º' || label is "graus" or "meses")
        )
            return true;

        var groups = TwoRows(upper, lower, lower.Width)
            .Where(heading => heading.Group.Length > 0)
            .CountBy(heading => heading.Group)
            .ToList();
        var isTitle =
            groups.Count == 1
            && groups[0].Value == labels.Count
            && upper.Filled.DistinctBy(TextOf).Count() == 1;
        return !isTitle && groups.Exists(group => group.Value > 1);
    }

    private static bool IsMeasurement(string text) => Numbers.Parse(text) is { } number && (number.Scale > 0 || number is < 0 or > 99);

    /// <summary>In text, an upper label stands only above the first of its columns.</summary>
    private static IEnumerable<Heading> TwoRows(GridRow upper, GridRow lower, int width)
    {
        var group = "";
        for (var place = 0; place < width; place++)
        {
            var above = TextOf(upper[place]);
            above = above[..Math.Min(above.Length, LongestUpperLabel)];
            var own = TextOf(lower[place]);
            var goesOn = above.Length == 0 && own.Length > 0 && place > 0 && upper[place - 1].MergedFrom is null;
            group = goesOn ? group : above;

            if (Heading.IsUnit(own))
                yield return new Heading(place, "", $"{group} ({own.Trim('(', ')', '[', ']')})");
            else if (own.Length == 0 || own == group || own[0] is '(' or '[' or '°' or 'º' || own is "graus" or "meses")
                yield return new Heading(place, "", own.Length > 1 && own != group ? $"{group} ({own.Trim('(', ')', '[', ']')})" : group);
            else
                yield return new Heading(place, group, own);
        }
    }

    private static List<Heading> Named(List<Heading> headings)
    {
        var counts = headings.CountBy(heading => heading.Text).ToDictionary();
        string NameOf(Heading heading) =>
            counts[heading.Text] == 1 && heading.Text.Length > 0
                ? GridCell.Briefly(heading.Text)
                : $"{GridCell.Briefly(heading.Text)} #{Grid.LetterOf(heading.Place)}".Trim();

        return headings.ConvertAll(heading => heading with { Name = NameOf(heading) });
    }
}
