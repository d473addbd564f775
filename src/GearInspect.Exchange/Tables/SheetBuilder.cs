using System.Globalization;
using ExcelNumberFormat;
using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>Puts a workbook's sheet together as it looks, whichever library has read it. Rows count from 1, and places from 0.</summary>
internal sealed class SheetBuilder(string name, bool isHidden)
{
    // A few bytes can declare a merged range of any size.
    private const int MostMergedCells = 2_000_000;

    private readonly SortedDictionary<int, List<GridCell>> _rows = [];
    private readonly HashSet<int> _hiddenRows = [];
    private readonly Dictionary<string, NumberFormat> _formats = [];
    private long _mergedCells;

    /// <param name="value">A double, a DateTime, a TimeSpan, or anything that is shown as text.</param>
    public GridCell CellOf(object value, string? format)
    {
        var invariant = CultureInfo.InvariantCulture;
        return value switch
        {
            double number => new GridCell(number.ToString("G15", invariant), CellKind.Number) { Shown = Shown(value, format) },
            DateTime { Year: <= 1900 } time => new GridCell(time.ToString("HH:mm:ss", invariant), CellKind.Moment)
            {
                Shown = Shown(value, format),
            },
            DateTime moment => new GridCell(
                moment.ToString(moment == moment.Date ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", invariant),
                CellKind.Moment
            )
            {
                Shown = Shown(value, format),
            },
            TimeSpan span => new GridCell(TimeSpan.FromSeconds(Math.Round(span.TotalSeconds)).ToString("c"), CellKind.Moment)
            {
                Shown = Shown(value, format),
            },
            _ => GridCell.OfText(Convert.ToString(value, invariant) ?? ""),
        };
    }

    /// <summary>What lies beyond the last column that is read is kept as one more cell, so that the table can refuse it.</summary>
    public void Set(int row, int place, GridCell cell)
    {
        _rows.TryAdd(row, []);
        var cells = _rows[row];
        place = Math.Min(place, Grid.MaxColumns);
        while (cells.Count <= place)
            cells.Add(default);

        cells[place] = cell;
    }

    public void Hide(int row) => _hiddenRows.Add(row);

    /// <summary>Every cell of a merged range gets the value that the range shows.</summary>
    public void Merge(int firstRow, int firstPlace, int lastRow, int lastPlace)
    {
        var shown = _rows.GetValueOrDefault(firstRow)?.ElementAtOrDefault(firstPlace) ?? default;
        if (shown.IsBlank)
            return;

        lastPlace = Math.Min(lastPlace, Grid.MaxColumns - 1);
        _mergedCells += (lastRow - firstRow + 1L) * (lastPlace - firstPlace + 1);
        if (_mergedCells > MostMergedCells)
            throw RefusalException.Invalid("table.merges", name);

        for (var row = firstRow; row <= lastRow; row++)
        {
            for (var place = firstPlace; place <= lastPlace; place++)
                Set(row, place, shown with { MergedFrom = (firstRow, firstPlace) });
        }
    }

    public Grid ToGrid()
    {
        var rows = _rows.Select(row => new GridRow(row.Key, [.. row.Value], _hiddenRows.Contains(row.Key))).ToList();
        return new Grid(rows) { Sheet = GridCell.Briefly(name), IsHidden = isHidden };
    }

    private string? Shown(object value, string? format)
    {
        if (string.IsNullOrEmpty(format) || format is "General" or "@")
            return null;
        if (!_formats.TryGetValue(format, out var parsed))
            parsed = _formats[format] = new NumberFormat(format);

        return parsed.IsValid ? parsed.Format(value, CultureInfo.InvariantCulture).Trim() : null;
    }
}
