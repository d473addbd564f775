using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>The row that names a table's columns.</summary>
/// <param name="Places">Where in a row each column stands.</param>
internal sealed record Header(Grid Grid, GridRow Row, Dictionary<Column, int> Places)
{
    private const int RowsSearched = 30;
    private const int HeadersQuoted = 12;

    /// <summary>Among the first rows of every sheet, or under every separator, the row that names the most columns.</summary>
    /// <exception cref="RefusalException">It lacks a required column, or names one twice.</exception>
    public static Header Find(byte[] file, IReadOnlyList<Column> columns)
    {
        var best = Grid.Of(file)
            .SelectMany(grid => FirstRows(grid).Select(row => new Header(grid, row, PlacesIn(row, columns))))
            .OrderByDescending(header => header.Places.Keys.Count(column => column.IsRequired))
            .ThenByDescending(header => header.Places.Count)
            .ThenByDescending(header => header.Row.Cells.Length)
            .FirstOrDefault();
        if (best is null)
            throw RefusalException.Invalid("table.empty");

        best.RequireAll(columns);
        best.RequireEachOnce();
        return best;
    }

    /// <summary>The headers that were taken for no column.</summary>
    public IEnumerable<GridCell> Unused() => Row.Cells.Where((cell, place) => !cell.IsBlank && !Places.ContainsValue(place));

    private static List<GridRow> FirstRows(Grid grid)
    {
        List<GridRow> rows = [];
        try
        {
            foreach (var row in grid.Rows.Take(RowsSearched))
                rows.Add(row);
        }
        catch (RefusalException)
        {
            // Under a wrong separator, quotes may not pair up. Under the right one, that is reported when the rows are read.
        }
        return rows;
    }

    /// <summary>Exact headers choose their columns before those that only resemble one.</summary>
    private static Dictionary<Column, int> PlacesIn(GridRow row, IReadOnlyList<Column> columns)
    {
        List<(Column Column, int Place, HeaderFit Fit)> matches = [];
        foreach (var (place, cell) in row.Cells.Index())
        {
            var text = cell.Clean();
            if (text.Length <= Problems.NameLength && text.Any(char.IsLetter))
                matches.AddRange(columns.Select(column => (column, place, column.Fit(text))));
        }

        Dictionary<Column, int> places = [];
        foreach (var match in matches.Where(each => each.Fit != HeaderFit.None).OrderByDescending(each => each.Fit))
        {
            if (!places.ContainsValue(match.Place))
                places.TryAdd(match.Column, match.Place);
        }
        return places;
    }

    private void RequireAll(IReadOnlyList<Column> columns)
    {
        var missing = columns.Where(column => column.IsRequired && !Places.ContainsKey(column)).Select(column => column.Name).ToList();
        if (missing.Count == 0)
            return;
        var found = Row.Cells.Take(HeadersQuoted).Select(cell => cell.Brief()).ToList();
        throw RefusalException.Invalid("table.noHeader", missing, found);
    }

    private void RequireEachOnce()
    {
        foreach (var (column, place) in Places)
        {
            var fit = column.Fit(Row[place].Clean());
            if (Unused().Any(other => column.Fit(other.Clean()) >= fit))
                throw RefusalException.Invalid("table.twice", Row[place].Brief());
        }
    }
}
