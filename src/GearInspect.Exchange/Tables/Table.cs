using GearInspect.Gears.Drives;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Tables;

/// <summary>What the user says where a file cannot.</summary>
internal sealed record TableOptions(DecimalMark? Decimal = null, DateOrder? Dates = null);

/// <summary>
/// One row, with each cell that is not empty by its column's name: numbers with a point, dates as 2026-12-31, flags as "on".
/// </summary>
internal sealed record TableRow(int Number, IReadOnlyDictionary<string, string> Cells, bool IsBad);

/// <summary>The one reader of CSV and XLSX: it finds the header, and gives every spelling of a value the same form.</summary>
internal sealed class Table
{
    private static readonly string[] Totals = ["TOTAL", "TOTAIS", "SUM", "SOMA", "MEAN", "AVERAGE", "MEDIA"];

    private readonly List<Message> _problems = [];
    private readonly Header _header;

    /// <exception cref="RefusalException">The file is too large, unreadable, or lacks a required column.</exception>
    public Table(byte[] file, IReadOnlyList<Column> columns, TableOptions options, int maxRows)
    {
        _header = Header.Find(file, columns);
        Present = [.. _header.Places.Keys.Select(column => column.Name)];
        Ignored = [.. _header.Unused().Select(cell => cell.Brief())];

        var rows = Body(maxRows);
        var numbers = new NumberSpelling(UntypedCells(rows, ColumnType.Number), _header.Grid.Separator, options.Decimal);
        var dates = new DateSpelling(UntypedCells(rows, ColumnType.Date).SelectMany(cells => cells), options.Dates);
        var reader = new CellReader(numbers, dates);
        Rows = rows.ConvertAll(row => Read(row, reader));
    }

    public IReadOnlyList<TableRow> Rows { get; }

    /// <summary>The names of the columns that the file has.</summary>
    public IReadOnlyList<string> Present { get; }

    /// <summary>The file's headers that mean nothing here. They are reported, because one may be a misspelling.</summary>
    public IReadOnlyList<string> Ignored { get; }

    /// <summary>Every cell that could not be read, with its row and column.</summary>
    public IReadOnlyList<Message> Problems => _problems;

    private static bool IsTotal(GridRow row) => Totals.Contains(Column.KeyOf(row.Cells.First(cell => !cell.IsBlank).Text!));

    /// <summary>The rows under the header, less empty ones and a last one of totals.</summary>
    private List<GridRow> Body(int maxRows)
    {
        var rows = _header.Grid.Rows.Where(row => row.Number > _header.Row.Number && !row.IsBlank).Take(maxRows + 1).ToList();
        if (rows.Count > maxRows)
            throw RefusalException.Invalid("table.tooManyRows", maxRows);
        if (rows.Count > 1 && IsTotal(rows[^1]))
            rows.RemoveAt(rows.Count - 1);
        return rows;
    }

    /// <summary>For each column of a type, the cells whose spelling has to be worked out.</summary>
    private IEnumerable<List<string>> UntypedCells(List<GridRow> rows, ColumnType type)
    {
        foreach (var (column, place) in _header.Places)
        {
            if (column.Type != type)
                continue;
            var untyped = rows.Select(row => row[place]).Where(cell => !cell.IsTyped);
            yield return [.. untyped.Select(cell => cell.Clean()).Where(text => text.Length > 0)];
        }
    }

    private TableRow Read(GridRow row, CellReader reader)
    {
        var problemsBefore = _problems.Count;
        if (HasExtraCells(row))
            _problems.Add(new Message("table.extraCells", row.Number));

        Dictionary<string, string> cells = [];
        foreach (var (column, place) in _header.Places)
        {
            var value = reader.Read(column, row[place]);
            if (value.Complaint is not null)
                _problems.Add(new Message("table.cell", row.Number, _header.Row[place].Brief(), value.Complaint));
            else if (value.Text.Length > 0)
                cells[column.Name] = value.Text;
        }
        return new TableRow(row.Number, cells, IsBad: _problems.Count > problemsBefore);
    }

    /// <summary>In text, an unquoted separator shifts the cells after it. In a workbook, a cell beside the table is only a note.</summary>
    private bool HasExtraCells(GridRow row) =>
        _header.Grid.Separator is not null && row.Cells.Skip(_header.Row.Cells.Length).Any(cell => !cell.IsBlank);
}
