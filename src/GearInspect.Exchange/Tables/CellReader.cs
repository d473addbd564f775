using System.Globalization;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Tables;

/// <summary>A cell's value in its one form, or why it has none.</summary>
internal readonly record struct CellValue(string Text, Message? Complaint = null);

/// <summary>Gives every spelling of a value the same form.</summary>
internal sealed class CellReader(NumberSpelling numbers, DateSpelling dates)
{
    private static readonly string[] Yes = ["ON", "TRUE", "YES", "Y", "SIM", "S", "VERDADEIRO", "1", "X"];
    private static readonly string[] No = ["OFF", "FALSE", "NO", "N", "NAO", "FALSO", "0"];

    public CellValue Read(Column column, GridCell cell)
    {
        var text = cell.Clean();
        if (text.Length == 0)
            return new CellValue("");
        if (column.Choices is not null)
            return Choice(cell, text, column.Choices);

        return column.Type switch
        {
            ColumnType.Number => Number(cell, text),
            ColumnType.Date => Date(cell, text),
            ColumnType.Flag => Flag(cell, text),
            _ => new CellValue(cell.IsFromWorkbook ? text : TableWriter.Unguard(text)),
        };
    }

    private static CellValue Choice(GridCell cell, string text, IReadOnlyDictionary<string, string> choices)
    {
        if (choices.TryGetValue(Column.KeyOf(text), out var word))
            return new CellValue(word);
        return Refused("table.notChoice", cell.Brief(), choices.Values.Distinct().ToList());
    }

    private static CellValue Flag(GridCell cell, string text)
    {
        var key = IsTooLong(text) ? "" : Column.KeyOf(text);
        if (Yes.Contains(key))
            return new CellValue("on");
        if (No.Contains(key))
            return new CellValue("");
        return Refused("table.notChoice", cell.Brief(), new List<string> { "true", "false" });
    }

    private CellValue Number(GridCell cell, string text)
    {
        if (IsTooLong(text))
            return Refused("table.notNumber", cell.Brief());

        var isAmbiguous = false;
        var number = cell.IsTyped ? NumberSpelling.Invariant(text) : numbers.Read(text, out isAmbiguous);
        if (number is null)
            return Refused(isAmbiguous ? "table.whichNumber" : "table.notNumber", cell.Brief());
        return new CellValue(Units.Trim(number.Value).ToString(CultureInfo.InvariantCulture));
    }

    private CellValue Date(GridCell cell, string text)
    {
        if (IsTooLong(text))
            return Refused("table.notDate", cell.Brief());

        var date = dates.Read(text, out var isAmbiguous);
        if (date is null)
            return Refused(isAmbiguous ? "table.whichDate" : "table.notDate", cell.Brief());
        return new CellValue(date.Value.ToString("O", CultureInfo.InvariantCulture));
    }

    private static bool IsTooLong(string text) => text.Length > Problems.NameLength;

    private static CellValue Refused(string code, params object[] values) => new("", new Message(code, values));
}
