using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>Puts a workbook's sheet together as it looks, whatever the file's format. Rows count from 1, and places from 0.</summary>
internal sealed class SheetBuilder(string name, bool isHidden, WorkbookLimits limits)
{
    private readonly Dictionary<int, GridRow> _rows = [];

    // Only the row that is being filled has a place for every column.
    private readonly GridCell[] _openCells = new GridCell[Grid.MaxColumns + 1];
    private int _openRow;
    private int _openWidth;

    /// <summary>What lies beyond the last column that is read is kept as one more cell, so that the table can refuse it.</summary>
    public void Set(int row, int place, GridCell cell)
    {
        if (cell.IsEmpty)
            return;

        limits.CountCell(cell);
        if (row != _openRow || _openWidth == 0)
            Open(row);

        place = Math.Min(place, Grid.MaxColumns);
        _openCells[place] = cell;
        _openWidth = Math.Max(_openWidth, place + 1);
    }

    /// <summary>Marks a row whose cells have been set.</summary>
    public void Hide(int row)
    {
        CloseRow();
        _rows.GetValueOrDefault(row)?.IsHidden = true;
    }

    /// <summary>Every cell of a merged range gets the value that the range shows.</summary>
    public void Merge(int firstRow, int firstPlace, int lastRow, int lastPlace)
    {
        limits.CountDefinition();
        CloseRow();
        var shown = _rows.GetValueOrDefault(firstRow)?[firstPlace] ?? default;
        lastPlace = Math.Min(lastPlace, Grid.MaxColumns - 1);
        if (shown.IsBlank || lastPlace < firstPlace)
            return;
        if (!limits.HasRoomFor((lastRow - firstRow + 1L) * (lastPlace - firstPlace + 1)))
            throw RefusalException.Invalid("table.merges", GridCell.Briefly(name));

        for (var row = firstRow; row <= lastRow; row++)
        {
            for (var place = firstPlace; place <= lastPlace; place++)
                Set(row, place, shown with { MergedFrom = (firstRow, firstPlace) });
        }
    }

    public Grid ToGrid()
    {
        CloseRow();
        return new Grid(_rows.Values.OrderBy(row => row.Number).ToList()) { Sheet = GridCell.Briefly(name), IsHidden = isHidden };
    }

    private void Open(int row)
    {
        CloseRow();
        _openRow = row;
        if (!_rows.TryGetValue(row, out var earlier))
        {
            limits.CountRow();
            return;
        }

        _openWidth = earlier.Width;
        for (var place = 0; place < earlier.Width; place++)
            _openCells[place] = earlier[place];
    }

    private void CloseRow()
    {
        if (_openWidth == 0)
            return;

        var cells = _openCells.AsSpan(0, _openWidth);
        _rows[_openRow] = new GridRow(_openRow, cells) { IsHidden = _rows.GetValueOrDefault(_openRow)?.IsHidden ?? false };
        cells.Clear();
        _openWidth = 0;
    }
}
