using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>Reads the sheets of an .xls file, as Excel wrote them up to 2003.</summary>
internal static class OldWorkbook
{
    private const int ColumnsOfFormat = 256;

    static OldWorkbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<Grid> Sheets(byte[] file)
    {
        try
        {
            using var reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(file));
            var limits = new WorkbookLimits();
            List<Grid> sheets = [GridOf(reader, limits)];
            while (reader.NextResult())
                sheets.Add(GridOf(reader, limits));

            return sheets;
        }
        catch (Exception error) when (error is not RefusalException)
        {
            // An XLSX file with a password comes in the same kind of container.
            var isLocked = error is InvalidPasswordException || file.AsSpan().IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0;
            throw isLocked ? RefusalException.Invalid("table.password") : RefusalException.Invalid("table.notWorkbook", error.Message);
        }
    }

    private static Grid GridOf(IExcelDataReader sheet, WorkbookLimits limits)
    {
        limits.CountSheet();
        var builder = new SheetBuilder(sheet.Name, sheet.VisibleState != "visible", limits);
        for (var row = 1; sheet.Read(); row++)
        {
            for (var place = 0; place < Math.Min(sheet.FieldCount, ColumnsOfFormat); place++)
                builder.Set(row, place, CellAt(place, sheet, limits));
            if (sheet.RowHeight == 0)
                builder.Hide(row);
        }

        foreach (var range in sheet.MergeCells ?? [])
            builder.Merge(range.FromRow + 1, range.FromColumn, range.ToRow + 1, range.ToColumn);

        return builder.ToGrid();
    }

    private static GridCell CellAt(int place, IExcelDataReader sheet, WorkbookLimits limits)
    {
        if (sheet.GetCellError(place) is { } error)
            return new GridCell(error == CellError.NA ? "#N/A" : $"#{error}!", CellKind.Error);

        GridCell Typed(double number, NumberMeaning meaning) =>
            new(number, limits.Format(meaning, sheet.GetNumberFormatString(place, CultureInfo.InvariantCulture)));

        return sheet.GetValue(place) switch
        {
            null => default,
            int whole => Typed(whole, NumberMeaning.Number),
            double number => Typed(number, NumberMeaning.Number),
            DateTime moment => Typed(moment.ToOADate(), NumberMeaning.Date),
            TimeSpan span => Typed(span.TotalDays, NumberMeaning.Duration),
            var value => GridCell.OfText(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };
    }
}
