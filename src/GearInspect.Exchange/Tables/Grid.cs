using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>A row with its number in the file, counted from 1.</summary>
internal sealed record GridRow(int Number, GridCell[] Cells, bool IsHidden = false)
{
    public bool IsBlank => Array.TrueForAll(Cells, cell => cell.IsBlank);

    /// <summary>A row that ends early has blank cells from there on.</summary>
    public GridCell this[int place] => Cells.ElementAtOrDefault(place);
}

/// <summary>One way to see a file as rows of cells: a sheet of a workbook, or text cut at one separator.</summary>
internal sealed record Grid(IEnumerable<GridRow> Rows, char? Separator = null)
{
    public const int MaxMegabytes = 10;
    public const int MaxBytes = MaxMegabytes * 1024 * 1024;
    public const int MaxColumns = 200;

    private const string Separators = ";\t,|";

    /// <summary>It is null for text.</summary>
    public string? Sheet { get; init; }

    public bool IsHidden { get; init; }

    private static ReadOnlySpan<byte> OldExcelSignature => [0xD0, 0xCF, 0x11, 0xE0];

    private static ReadOnlySpan<byte> ZipSignature => "PK\u0003\u0004"u8;

    /// <summary>The file's kind is told from its bytes, never from its name.</summary>
    public static IReadOnlyList<Grid> Of(byte[] file)
    {
        if (file.Length > MaxBytes)
            throw RefusalException.Invalid("input.fileSize", MaxMegabytes);
        if (file.AsSpan().StartsWith(OldExcelSignature))
            return OldWorkbook.Sheets(file);
        if (file.AsSpan().StartsWith(ZipSignature))
            return Workbook.Sheets(file);

        var text = TextFile.Decode(file);
        return [.. Separators.Select(separator => new Grid(Lines(text, separator), separator))];
    }

    /// <summary>A place as a spreadsheet names its column: 0 is A, and 26 is AA.</summary>
    public static string LetterOf(int place) => (place >= 26 ? LetterOf(place / 26 - 1) : "") + (char)('A' + place % 26);

    private static IEnumerable<GridRow> Lines(string text, char separator)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = $"{separator}",
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        while (parser.Read())
        {
            if (HasOpenQuote(parser.RawRecord))
                throw RefusalException.Invalid("table.openQuote", parser.Row);

            // What lies beyond the limit is kept as one more cell, so that the table can refuse it.
            var cells = parser.Record!.Take(MaxColumns).Concat(parser.Record!.Skip(MaxColumns).Where(cell => cell.Length > 0).Take(1));
            yield return new GridRow(parser.Row, [.. cells.Select(TableWriter.Unguard).Select(GridCell.OfText)]);
        }
    }

    /// <summary>A quote that never closes swallows the rows after it into one cell. An inch mark, as in 0-1", opens none.</summary>
    private static bool HasOpenQuote(string record) => record.Count('"') % 2 == 1 && record.TrimEnd().AsSpan().ContainsAny('\r', '\n');
}
