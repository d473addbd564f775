using System.Globalization;
using System.IO.Compression;
using ClosedXML.Excel;
using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>Reads the sheets of an XLSX file.</summary>
internal static class Workbook
{
    private const int MaxUnpackedMegabytes = 60;

    public static List<Grid> Sheets(byte[] file)
    {
        try
        {
            RequireModestSize(file);
            using var workbook = new XLWorkbook(new MemoryStream(file));
            return [.. workbook.Worksheets.Select(GridOf)];
        }
        catch (Exception error) when (error is not RefusalException)
        {
            // The library throws a dozen kinds of exception for a file that is no workbook.
            throw RefusalException.Invalid("table.notWorkbook", error.Message);
        }
    }

    private static void RequireModestSize(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        var unpacked = zip.Entries.Sum(entry => (double)entry.Length);
        if (unpacked > MaxUnpackedMegabytes * 1024 * 1024)
            throw RefusalException.Invalid("table.unpacked", MaxUnpackedMegabytes);
    }

    private static Grid GridOf(IXLWorksheet sheet) => new([.. sheet.RowsUsed().Select(RowOf)]);

    private static GridRow RowOf(IXLRow row)
    {
        var lastColumn = row.LastCellUsed()?.Address.ColumnNumber ?? 0;
        var columns = Enumerable.Range(1, Math.Min(Grid.MaxColumns, lastColumn));
        return new GridRow(row.RowNumber(), [.. columns.Select(column => CellOf(row.Cell(column)))]);
    }

    /// <summary>A formula gives the value that was saved with it. Nothing is calculated here.</summary>
    private static GridCell CellOf(IXLCell cell)
    {
        var value = cell.HasFormula ? cell.CachedValue : cell.Value;
        if (value.IsNumber)
            return new GridCell(value.GetNumber().ToString("G15", CultureInfo.InvariantCulture), IsTyped: true);
        if (value.IsDateTime)
            return new GridCell(value.GetDateTime().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), IsTyped: true);
        if (value.IsBlank && cell.HasFormula)
            return new GridCell("=" + cell.FormulaA1);
        return new GridCell(value.ToString(CultureInfo.InvariantCulture), IsFromWorkbook: true);
    }
}
