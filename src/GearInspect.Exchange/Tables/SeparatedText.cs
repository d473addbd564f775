using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>Reads the rows of a CSV file.</summary>
internal static class SeparatedText
{
    public const int MaxRowLength = 1_000_000;

    private const string Separators = ";\t,|";

    /// <summary>The text as each of the separators cuts it.</summary>
    public static List<Grid> Grids(string text)
    {
        var number = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            number++;
            if (line.Length > MaxRowLength)
                throw RefusalException.Invalid("table.rowTooLong", number, MaxRowLength);
        }

        return [.. Separators.Select(separator => new Grid(Rows(text, separator), separator))];
    }

    private static IEnumerable<GridRow> Rows(string text, char separator)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = $"{separator}",
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
        };
        using var source = new RowLimitedReader(text);
        using var parser = new CsvParser(source, settings);
        var cells = new GridCell[Grid.MaxColumns + 1];
        while (parser.Read())
        {
            if (HasOpenQuote(parser.RawRecord))
                throw RefusalException.Invalid("table.openQuote", parser.Row);

            source.BeginRow(parser.Row + 1);
            var width = Fill(cells, parser);
            yield return new GridRow(parser.Row, cells.AsSpan(0, width));
        }
    }

    /// <summary>What lies beyond the last column that is read is kept as one more cell, so that the table can refuse it.</summary>
    /// <returns>The row's width.</returns>
    private static int Fill(GridCell[] cells, CsvParser parser)
    {
        var width = 0;
        for (var place = 0; place < parser.Count && width < cells.Length; place++)
        {
            var text = parser[place];
            if (place < Grid.MaxColumns || text.Length > 0)
                cells[width++] = GridCell.OfText(TableWriter.Unguard(text));
        }

        return width;
    }

    /// <summary>A quote that never closes swallows the rows after it into one cell. An inch mark, as in 0-1", opens none.</summary>
    private static bool HasOpenQuote(string record) => record.Count('"') % 2 == 1 && record.TrimEnd().AsSpan().ContainsAny('\r', '\n');

    /// <summary>Stops the parser in a row that quotation marks carry on over line after line, since it holds a whole row in memory.</summary>
    private sealed class RowLimitedReader(string text) : StringReader(text)
    {
        private int _row = 1;
        private int _readInRow;

        public void BeginRow(int number)
        {
            _row = number;
            _readInRow = 0;
        }

        public override int Read(char[] buffer, int index, int count)
        {
            // The parser asks for more only when it has used up what it was given.
            if (_readInRow > MaxRowLength && Peek() >= 0)
                throw RefusalException.Invalid("table.openQuote", _row);

            var read = base.Read(buffer, index, count);
            _readInRow += read;
            return read;
        }
    }
}
