using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>A row with its number in the file, counted from 1.</summary>
internal sealed record GridRow(int Number, GridCell[] Cells)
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

    private static ReadOnlySpan<byte> OldExcelSignature => [0xD0, 0xCF, 0x11, 0xE0];

    private static ReadOnlySpan<byte> ZipSignature => "PK\u0003\u0004"u8;

    /// <summary>The file's kind is told from its bytes, never from its name.</summary>
    public static IEnumerable<Grid> Of(byte[] file)
    {
        if (file.Length > MaxBytes)
            throw RefusalException.Invalid("input.fileSize", MaxMegabytes);
        if (file.AsSpan().StartsWith(OldExcelSignature))
            throw RefusalException.Invalid("table.oldExcel");
        if (file.AsSpan().StartsWith(ZipSignature))
            return Workbook.Sheets(file);

        var text = TextFile.Decode(file);
        return Separators.Select(separator => new Grid(Lines(text, separator), separator));
    }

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
            var cells = parser.Record!.Take(MaxColumns).Select(cell => new GridCell(cell));
            yield return new GridRow(parser.Row, [.. cells]);
        }
    }

    /// <summary>A quote that never closes swallows the rows after it into one cell.</summary>
    private static bool HasOpenQuote(string record) => record.Count('"') % 2 == 1 && record.TrimEnd().AsSpan().ContainsAny('\r', '\n');
}
