using System.IO.Compression;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>Reads the sheets of an XLSX file.</summary>
internal static partial class Workbook
{
    private const int MaxUnpackedMegabytes = 60;

    // The built-in formats that show a percentage.
    private static readonly int[] Percentages = [9, 10];

    public static List<Grid> Sheets(byte[] file)
    {
        try
        {
            RequireModestXlsx(file);
            using var workbook = new XLWorkbook(new MemoryStream(file));
            return [.. workbook.Worksheets.Select(GridOf)];
        }
        catch (Exception error) when (error is not RefusalException)
        {
            // The library throws a dozen kinds of exception for a file that is no workbook.
            throw RefusalException.Invalid("table.notWorkbook", error.Message);
        }
    }

    private static void RequireModestXlsx(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        if (zip.GetEntry("content.xml") is not null)
            throw RefusalException.Invalid("table.openDocument");

        var unpacked = zip.Entries.Sum(entry => (double)entry.Length);
        if (unpacked > MaxUnpackedMegabytes * 1024 * 1024)
            throw RefusalException.Invalid("table.unpacked", MaxUnpackedMegabytes);
    }

    private static Grid GridOf(IXLWorksheet sheet)
    {
        var builder = new SheetBuilder(sheet.Name, sheet.Visibility != XLWorksheetVisibility.Visible);
        foreach (var row in sheet.RowsUsed())
        {
            if (row.IsHidden)
                builder.Hide(row.RowNumber());
            foreach (var cell in row.CellsUsed())
                builder.Set(row.RowNumber(), cell.Address.ColumnNumber - 1, CellOf(cell, builder));
        }

        foreach (var range in sheet.MergedRanges.Select(merged => merged.RangeAddress))
            builder.Merge(
                range.FirstAddress.RowNumber,
                range.FirstAddress.ColumnNumber - 1,
                range.LastAddress.RowNumber,
                range.LastAddress.ColumnNumber - 1
            );

        return builder.ToGrid();
    }

    /// <summary>A formula gives the value that was saved with it. Nothing is calculated here.</summary>
    private static GridCell CellOf(IXLCell cell, SheetBuilder builder)
    {
        var value = cell.HasFormula ? cell.CachedValue : cell.Value;
        var isSummary = cell.HasFormula && Summary().Match(cell.FormulaA1).Groups["column"].Value == cell.Address.ColumnLetter;
        if (cell.HasFormula && WasNeverCalculated(value, cell.Worksheet.Workbook))
            return new GridCell("=" + cell.FormulaA1, CellKind.Uncalculated) { IsSummary = isSummary };

        var format = cell.Style.NumberFormat;
        var content = value.Type switch
        {
            XLDataType.Number => value.GetNumber(),
            XLDataType.DateTime => value.GetDateTime(),
            XLDataType.TimeSpan => value.GetTimeSpan(),
            _ => (object)value.ToString(System.Globalization.CultureInfo.InvariantCulture),
        };
        return builder.CellOf(content, Percentages.Contains(format.NumberFormatId) ? "0.##%" : format.Format) with
        {
            IsSummary = isSummary,
            IsStruck = cell.Style.Font.Strikethrough,
        };
    }

    /// <summary>Programs that write formulas without working them out leave no result, or leave 0 and ask the reader to calculate.</summary>
    private static bool WasNeverCalculated(XLCellValue saved, XLWorkbook workbook) =>
        saved.IsBlank || (workbook.FullCalculationOnLoad && saved.IsNumber && saved.GetNumber() == 0);

    [GeneratedRegex(
        @"(AVERAGE|STDEV[.A-Z]*|MIN|MAX|SUM|COUNTA?|MEDIAN|VAR[.A-Z]*)\(\$?(?<column>[A-Z]+)\$?[0-9]+:\$?\k<column>\$?[0-9]+\)"
    )]
    private static partial Regex Summary();
}
