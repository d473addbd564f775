using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Tables;

/// <summary>The one reader of CSV and workbooks: it gives every spelling of a value the same form, and says what it left out.</summary>
internal sealed class Table
{
    /// <summary>The most rows times columns that are read. Columns that are left out do not count.</summary>
    public const int MaxValues = 1_200_000;

    private readonly List<TableRow> _rows = [];
    private readonly bool _isOfMeasurements;

    /// <param name="isOfMeasurements">Summary rows may stand anywhere, and #N/A is a missing value.</param>
    /// <exception cref="RefusalException">The file has too many rows or columns, or lacks a required column.</exception>
    public Table(Layout layout, int maxRows, bool isOfMeasurements = false)
    {
        layout.RequireWhole();
        Layout = layout;
        _isOfMeasurements = isOfMeasurements;
        Findings = new TableProblems(layout);

        var bodies = Bodies(maxRows);
        var numbers = new NumberSpelling(
            UntypedCells(bodies, ColumnType.Number, ColumnType.Quantity),
            layout.Headers[0].Grid.Separator,
            layout.Options.Decimal
        );
        var dates = new DateSpelling(UntypedCells(bodies, ColumnType.Date).SelectMany(cells => cells), layout.Options.Dates);
        var reader = new CellReader(numbers, dates);
        var given = GivenValues(reader);
        foreach (var (header, rows) in bodies)
        {
            foreach (var row in rows)
                Add(Read(header, row, reader, given));
        }
    }

    public Layout Layout { get; }

    public IReadOnlyList<TableRow> Rows => _rows;

    /// <summary>What is wrong with its rows, and what was left out or assumed.</summary>
    public TableProblems Findings { get; }

    /// <summary>For each column of some types, the cells whose spelling has to be worked out.</summary>
    private static IEnumerable<IEnumerable<string>> UntypedCells(Dictionary<Header, List<GridRow>> bodies, params ColumnType[] types) =>
        from body in bodies
        from place in body.Key.Places
        where types.Contains(place.Key.Type)
        select body
            .Value.Select(row => row[place.Value.Place])
            .Where(cell => cell is { Kind: CellKind.Text, IsBlank: false })
            .Select(cell => cell.Clean())
            .Where(text => text.Length <= Problems.NameLength);

    /// <summary>In text, an unquoted separator shifts the cells after it. In a workbook, a cell beside the table is only a note.</summary>
    private static bool HasExtraCells(Header header, GridRow row) =>
        header.Grid.Separator is not null && row.Cells.Skip(header.Rows.Max(own => own.Width)).Any(cell => !cell.IsBlank);

    /// <summary>One number that is merged across two columns, such as a lower and an upper limit, says nothing of either.</summary>
    private static bool IsSharedWithAnother(Header header, GridRow row, Column column)
    {
        var cell = row[header.Places[column].Place];
        return cell.MergedFrom is not null
            && column.Type == ColumnType.Quantity
            && !cell.Clean().StartsWith('±')
            && header.Places.Any(other => other.Key != column && row[other.Value.Place].MergedFrom == cell.MergedFrom);
    }

    /// <summary>Rows of measurements are only read, while an import rewrites its rows.</summary>
    private void Add(TableRow row)
    {
        if (_isOfMeasurements && _rows.Count > 0)
            row.ShareWith(_rows[^1]);

        _rows.Add(row);
    }

    private RowPlace PlaceOf(Header header, GridRow row) =>
        new(Layout.Headers.ToList().IndexOf(header), row.Number, Layout.Headers.Count > 1 ? header.Grid.Sheet : null);

    private Dictionary<Header, List<GridRow>> Bodies(int maxRows)
    {
        Dictionary<Header, List<GridRow>> bodies = [];
        var room = maxRows;
        var values = 0;
        foreach (var header in Layout.Headers)
        {
            var rows = header.Body.Take(room + 1).ToList();
            room -= rows.Count;
            if (room < 0)
                throw RefusalException.Invalid("table.tooManyRows", maxRows);
            if (rows.Concat(header.Rows).Any(row => row.Width > Grid.MaxColumns))
                throw RefusalException.Invalid("table.tooManyColumns", Grid.MaxColumns);

            values += rows.Count * header.Places.Count;
            if (values > MaxValues)
                throw RefusalException.Invalid("table.tooManyValues", MaxValues);

            bodies[header] = rows.FindAll(row => IsData(header, row, isLast: rows.Count > 1 && ReferenceEquals(row, rows[^1])));
            foreach (var row in _isOfMeasurements ? NonDataRows.BelowNumbered(header, bodies[header]) : [])
            {
                Findings.Note(PlaceOf(header, row), new Message("table.summaryRow"));
                bodies[header].Remove(row);
            }
        }

        return bodies;
    }

    private bool IsData(Header header, GridRow row, bool isLast)
    {
        var whyNot = NonDataRows.Why(header, row, isLast, _isOfMeasurements);
        if (whyNot is not null)
            Findings.Note(PlaceOf(header, row), new Message(whyNot));
        else if (row.IsHidden)
            Findings.Note(PlaceOf(header, row), new Message("table.hiddenRow"));

        return whyNot is null;
    }

    private Dictionary<Column, CellValue> GivenValues(CellReader reader)
    {
        var values = Layout.Given.ToDictionary(each => each.Key, each => reader.ReadTyped(each.Key, each.Value));
        foreach (var (column, value) in values.Where(each => each.Value.Complaint is not null))
            throw RefusalException.Invalid("table.given", column.Label, value.Complaint!);

        return values;
    }

    private TableRow Read(Header header, GridRow source, CellReader reader, Dictionary<Column, CellValue> given)
    {
        var row = new TableRow(PlaceOf(header, source), header, source);
        if (HasExtraCells(header, source))
            Findings.Refuse(row, null, new Message("table.extraCells"));

        foreach (var (column, heading) in header.Places)
        {
            var cell = source[heading.Place];
            var isMissing = _isOfMeasurements && column.Type == ColumnType.Quantity && NonDataRows.IsMissingValue(cell);
            var value = isMissing ? new CellValue("") : reader.Read(column, cell);
            row.Present.Add(column.Name);
            if (IsSharedWithAnother(header, source, column))
                Findings.Refuse(row, column.Name, new Message("table.mergedAcross", cell.Brief()));
            else if (value.Complaint is not null)
                Findings.Refuse(row, column.Name, value.Complaint);
            else if (value.Text.Length > 0)
                row.Put(column.Name, value.Text, value.Unit.Length > 0 ? value.Unit : heading.UnitName);
        }

        foreach (var (column, value) in given.Where(each => row.Raw(each.Key.Name).Trim('-').Length == 0))
        {
            row.Present.Add(column.Name);
            row.Given.Add(column.Name);
            if (value.Text.Length > 0)
                row.Put(column.Name, value.Text, value.Unit);
        }

        return row;
    }
}
