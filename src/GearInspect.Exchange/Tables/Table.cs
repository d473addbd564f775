using System.Globalization;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;

namespace GearInspect.Reports.Tables;

/// <summary>What the user says where a file cannot.</summary>
internal sealed record TableOptions(DecimalMark? Decimal = null, DateOrder? Dates = null);

/// <summary>One row, with each cell that is not empty by its column's name: numbers with a point, dates as 2026-12-31, flags as "on".</summary>
internal sealed record TableRow(int Number, IReadOnlyDictionary<string, string> Cells, bool IsBad);

/// <summary>The one reader of CSV and XLSX: it finds the header, and gives every spelling of a value the same form.</summary>
internal sealed class Table
{
    private const int HeaderSearch = 30;
    private static readonly string[] Totals = ["TOTAL", "TOTAIS", "SUM", "SOMA", "MEAN", "AVERAGE", "MEDIA"];
    private static readonly string[] Yes = ["ON", "TRUE", "YES", "Y", "SIM", "S", "VERDADEIRO", "1", "X"],
        No = ["OFF", "FALSE", "NO", "N", "NAO", "FALSO", "0"];

    private readonly List<Message> _problems = [];

    /// <exception cref="RefusalException">The file is too large, unreadable, or lacks a required column.</exception>
    public Table(byte[] file, IReadOnlyList<Column> columns, TableOptions options, int maxRows)
    {
        var (grid, header, places) = FindHeader(file, columns);
        var rows = grid
            .Rows.Where(row => row.Number > header.Number && row.Cells.Any(cell => !string.IsNullOrWhiteSpace(cell.Text)))
            .Take(maxRows + 1)
            .ToList();
        if (rows.Count > maxRows)
            throw RefusalException.Invalid("table.tooManyRows", maxRows);
        if (
            rows is [_, .., var last]
            && Totals.Contains(Column.KeyOf(last.Cells.First(cell => !string.IsNullOrWhiteSpace(cell.Text)).Text))
        )
            rows.RemoveAt(rows.Count - 1);

        Present = [.. places.Keys.Select(column => column.Name)];
        Ignored =
        [
            .. header
                .Cells.Where((cell, at) => !places.ContainsValue(at) && !string.IsNullOrWhiteSpace(cell.Text))
                .Select(cell => Brief(cell.Text)),
        ];
        List<List<string>> Untyped(ColumnType type) =>
            [
                .. places
                    .Where(place => place.Key.Type == type)
                    .Select(place =>
                        rows.Select(row => row.Cells.ElementAtOrDefault(place.Value))
                            .Where(cell => !cell.IsTyped)
                            .Select(cell => Clean(cell.Text))
                            .Where(text => text.Length > 0)
                            .ToList()
                    ),
            ];
        var (numbers, dates) = (
            new NumberSpelling(Untyped(ColumnType.Number), grid.Separator, options.Decimal),
            new DateSpelling(Untyped(ColumnType.Date).SelectMany(cells => cells), options.Dates)
        );

        Rows =
        [
            .. rows.Select(row =>
            {
                var (before, cells) = (_problems.Count, new Dictionary<string, string>());
                if (grid.Separator is not null && row.Cells.Skip(header.Cells.Length).Any(cell => !string.IsNullOrWhiteSpace(cell.Text)))
                    _problems.Add(new Message("table.extraCells", row.Number));
                foreach (var (column, at) in places)
                {
                    var (value, complaint) = Read(column, row.Cells.ElementAtOrDefault(at), numbers, dates);
                    if (complaint is not null)
                        _problems.Add(new Message("table.cell", row.Number, Brief(header.Cells[at].Text), complaint));
                    else if (value.Length > 0)
                        cells[column.Name] = value;
                }
                return new TableRow(row.Number, cells, _problems.Count > before);
            }),
        ];
    }

    public IReadOnlyList<TableRow> Rows { get; }

    /// <summary>The names of the columns that the file has.</summary>
    public IReadOnlyList<string> Present { get; }

    /// <summary>The file's headers that mean nothing here. They are reported, because one may be a misspelling.</summary>
    public IReadOnlyList<string> Ignored { get; }

    /// <summary>Every cell that could not be read, with its row and column.</summary>
    public IReadOnlyList<Message> Problems => _problems;

    /// <summary>Among the first rows of every sheet, or under every separator, the row that names the most columns.</summary>
    private static (Grid, (int Number, GridCell[] Cells), Dictionary<Column, int>) FindHeader(byte[] file, IReadOnlyList<Column> columns)
    {
        var candidates =
            from grid in Grid.Of(file)
            from row in FirstRows(grid)
            let places = Places(row.Cells, columns)
            select (
                Grid: grid,
                Row: row,
                Places: places,
                Rank: (places.Keys.Count(column => column.IsRequired), places.Count, row.Cells.Length)
            );
        var best = candidates.OrderByDescending(candidate => candidate.Rank).FirstOrDefault();
        if (best.Grid is null)
            throw RefusalException.Invalid("table.empty");
        if (
            columns.Where(column => column.IsRequired && !best.Places.ContainsKey(column)).Select(column => column.Name).ToList() is
            { Count: > 0 } missing
        )
            throw RefusalException.Invalid("table.noHeader", missing, best.Row.Cells.Take(12).Select(cell => Brief(cell.Text)).ToList());
        foreach (var (column, at) in best.Places)
        {
            if (
                best
                    .Row.Cells.Where(
                        (cell, other) =>
                            other != at
                            && !best.Places.ContainsValue(other)
                            && column.Fit(Clean(cell.Text)) >= column.Fit(Clean(best.Row.Cells[at].Text))
                    )
                    .Any()
            )
                throw RefusalException.Invalid("table.twice", Brief(best.Row.Cells[at].Text));
        }
        return (best.Grid, best.Row, best.Places);
    }

    /// <summary>Under a wrong separator, quotes may not pair up. Under the right one, that is reported when the rows are read.</summary>
    private static List<(int Number, GridCell[] Cells)> FirstRows(Grid grid)
    {
        List<(int, GridCell[])> rows = [];
        new Problems().Try(() =>
        {
            foreach (var row in grid.Rows.Take(HeaderSearch))
                rows.Add(row);
            return rows;
        });
        return rows;
    }

    private static Dictionary<Column, int> Places(GridCell[] cells, IReadOnlyList<Column> columns)
    {
        Dictionary<Column, int> places = [];
        var fits = cells
            .Select((cell, at) => (Header: Clean(cell.Text), At: at))
            .Where(cell => cell.Header.Length is > 0 and <= Inspections.Input.Problems.NameLength && cell.Header.Any(char.IsLetter))
            .SelectMany(cell => columns.Select(column => (column, cell.At, Fit: column.Fit(cell.Header))));
        foreach (var (column, at, _) in fits.Where(each => each.Fit > 0).OrderByDescending(each => each.Fit))
        {
            if (!places.ContainsValue(at))
                places.TryAdd(column, at);
        }
        return places;
    }

    private static (string Value, Message? Complaint) Read(Column column, GridCell cell, NumberSpelling numbers, DateSpelling dates)
    {
        var (text, isAmbiguous) = (Clean(cell.Text), false);
        if (text.Length == 0)
            return ("", null);
        var value = column switch
        {
            { Choices: { } choices } => choices.GetValueOrDefault(Column.KeyOf(text)),
            { Type: ColumnType.Text } => cell.IsFromWorkbook ? text : TableWriter.Unguard(text),
            _ when text.Length > Inspections.Input.Problems.NameLength => null,
            { Type: ColumnType.Number } => (cell.IsTyped ? NumberSpelling.Invariant(text) : numbers.Read(text, out isAmbiguous))
                is { } number
                ? Units.Trim(number).ToString(CultureInfo.InvariantCulture)
                : null,
            { Type: ColumnType.Date } => dates.Read(text, out isAmbiguous)?.ToString("O", CultureInfo.InvariantCulture),
            _ => Yes.Contains(Column.KeyOf(text)) ? "on"
            : No.Contains(Column.KeyOf(text)) ? ""
            : null,
        };
        return (
            value ?? "",
            value is not null
                ? null
                : column.Type switch
                {
                    ColumnType.Number => new Message(isAmbiguous ? "table.whichNumber" : "table.notNumber", Brief(text)),
                    ColumnType.Date => new Message(isAmbiguous ? "table.whichDate" : "table.notDate", Brief(text)),
                    _ => new Message("table.notChoice", Brief(text), column.Choices?.Values.Distinct().ToList() ?? ["true", "false"]),
                }
        );
    }

    private static string Clean(string? text) =>
        string.Concat((text ?? "").Replace('\u00A0', ' ').EnumerateRunes().Where(rune => rune.Value is not (0x200B or 0xFFFE or 0xFFFF)))
            .Trim();

    private static string Brief(string text) =>
        string.Concat(Clean(text).EnumerateRunes().Where(rune => !System.Text.Rune.IsControl(rune)).Take(Inspections.Input.Problems.TagLength));
}
