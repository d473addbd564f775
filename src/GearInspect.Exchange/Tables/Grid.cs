using System.Globalization;
using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using CsvHelper;
using CsvHelper.Configuration;
using GearInspect.Inspections.Input;

namespace GearInspect.Reports.Tables;

/// <param name="IsTyped">A workbook stored it as a number or a date, so <paramref name="Text"/> is in invariant form and needs no guessing.</param>
internal readonly record struct GridCell(string Text, bool IsTyped = false, bool IsFromWorkbook = false);

/// <summary>One way to see a file as rows of cells: a sheet of a workbook, or text cut at one separator.</summary>
internal sealed record Grid(IEnumerable<(int Number, GridCell[] Cells)> Rows, char? Separator = null)
{
    public const int MaxMegabytes = 10,
        MaxBytes = MaxMegabytes * 1024 * 1024,
        MaxColumns = 200,
        MaxUnpackedMegabytes = 60;

    static Grid() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The file's kind is told from its bytes, never from its name.</summary>
    public static IEnumerable<Grid> Of(byte[] file)
    {
        if (file.Length > MaxBytes)
            throw RefusalException.Invalid("input.fileSize", MaxMegabytes);
        if (file.AsSpan().StartsWith<byte>([0xD0, 0xCF, 0x11, 0xE0]))
            throw RefusalException.Invalid("table.oldExcel");
        if (file.AsSpan().StartsWith("PK\u0003\u0004"u8))
            return Sheets(file);
        var text = Decode(file);
        return ";\t,|".Select(separator => new Grid(Lines(text, separator), separator));
    }

    /// <summary>By its mark; else UTF-16 if its first letters come with zero bytes; else UTF-8 if it is valid; else Windows-1252, unless it is damaged UTF-8.</summary>
    private static string Decode(byte[] file)
    {
        var unmarked =
            file is [not 0, 0, _, 0, ..] ? Encoding.Unicode
            : file is [0, not 0, 0, ..] ? Encoding.BigEndianUnicode
            : System.Text.Unicode.Utf8.IsValid(file) ? Encoding.UTF8
            : Encoding.GetEncoding(1252);
        if (
            unmarked.CodePage == 1252
            && file is not [0xFE or 0xFF, ..]
            && Encoding.UTF8.GetString(file) is var asUtf8
            && asUtf8.Count(c => c is > '\u007F' and not '\uFFFD') > asUtf8.Count('\uFFFD')
        )
            throw RefusalException.Invalid(
                "table.mixed",
                asUtf8.AsSpan(0, asUtf8.IndexOf('\uFFFD', StringComparison.Ordinal)).Count('\n') + 1
            );
        using var reader = new StreamReader(new MemoryStream(file), unmarked, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().Replace("\uFEFF", "", StringComparison.Ordinal).TrimEnd('\u001A');
    }

    private static IEnumerable<(int, GridCell[])> Lines(string text, char separator)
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
            // A quote that never closes swallows the rows after it into one cell.
            if (parser.RawRecord.Count('"') % 2 == 1 && parser.RawRecord.TrimEnd().AsSpan().ContainsAny('\r', '\n'))
                throw RefusalException.Invalid("table.openQuote", parser.Row);
            yield return (parser.Row, [.. parser.Record!.Take(MaxColumns).Select(cell => new GridCell(cell))]);
        }
    }

    private static List<Grid> Sheets(byte[] file)
    {
        try
        {
            using (var zip = new ZipArchive(new MemoryStream(file)))
            {
                if (zip.Entries.Sum(entry => (double)entry.Length) > MaxUnpackedMegabytes * 1024 * 1024)
                    throw RefusalException.Invalid("table.unpacked", MaxUnpackedMegabytes);
            }
            using var workbook = new XLWorkbook(new MemoryStream(file));
            return
            [
                .. workbook.Worksheets.Select(sheet => new Grid([
                    .. sheet
                        .RowsUsed()
                        .Select(row =>
                            (
                                row.RowNumber(),
                                Enumerable
                                    .Range(1, Math.Min(MaxColumns, row.LastCellUsed()?.Address.ColumnNumber ?? 0))
                                    .Select(column => CellOf(row.Cell(column)))
                                    .ToArray()
                            )
                        ),
                ])),
            ];
        }
        catch (Exception error) when (error is not RefusalException)
        {
            // The library throws a dozen kinds of exception for a file that is no workbook.
            throw RefusalException.Invalid("table.notWorkbook", error.Message);
        }
    }

    /// <summary>A formula gives the value that was saved with it. Nothing is calculated here.</summary>
    private static GridCell CellOf(IXLCell cell) =>
        (cell.HasFormula ? cell.CachedValue : cell.Value) switch
        {
            { IsNumber: true } number => new GridCell(number.GetNumber().ToString("G15", CultureInfo.InvariantCulture), IsTyped: true),
            { IsDateTime: true } date => new GridCell(
                date.GetDateTime().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                IsTyped: true
            ),
            { IsBlank: true } when cell.HasFormula => new GridCell("=" + cell.FormulaA1),
            var other => new GridCell(other.ToString(CultureInfo.InvariantCulture), IsFromWorkbook: true),
        };
}
