using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>Reads the sheets of an .xls file, as Excel wrote them up to 2003.</summary>
internal static class OldWorkbook
{
    static OldWorkbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<Grid> Sheets(byte[] file)
    {
        try
        {
            using var reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(file));
            List<Grid> sheets = [GridOf(reader)];
            while (reader.NextResult())
                sheets.Add(GridOf(reader));

            return sheets;
        }
        catch (Exception error) when (error is not RefusalException)
        {
            // An XLSX file with a password comes in the same kind of container.
            var isLocked = error is InvalidPasswordException || file.AsSpan().IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0;
            throw isLocked ? RefusalException.Invalid("table.password") : RefusalException.Invalid("table.notWorkbook", error.Message);
        }
    }

    private static Grid GridOf(IExcelDataReader sheet)
    {
        var builder = new SheetBuilder(sheet.Name, sheet.VisibleState != "visible");
        for (var row = 1; sheet.Read(); row++)
        {
            if (sheet.RowHeight == 0)
                builder.Hide(row);
            for (var place = 0; place < sheet.FieldCount; place++)
            {
                if (CellAt(place, sheet, builder) is { } cell)
                    builder.Set(row, place, cell);
            }
        }

        foreach (var range in sheet.MergeCells ?? [])
            builder.Merge(range.FromRow + 1, range.FromColumn, range.ToRow + 1, range.ToColumn);

        return builder.ToGrid();
    }

    private static GridCell? CellAt(int place, IExcelDataReader sheet, SheetBuilder builder)
    {
        if (sheet.GetCellError(place) is { } error)
            return new GridCell(error == CellError.NA ? "#N/A" : $"#{error}!", CellKind.Error);

        return sheet.GetValue(place) switch
        {
            null => null,
            int whole => builder.CellOf((double)whole, sheet.GetNumberFormatString(place, CultureInfo.InvariantCulture)),
            var value => builder.CellOf(value, sheet.GetNumberFormatString(place, CultureInfo.InvariantCulture)),
        };
    }
}
