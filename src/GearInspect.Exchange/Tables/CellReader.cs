using System.Globalization;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Tables;

/// <summary>A cell's value in its one form, or why it has none.</summary>
/// <param name="Unit">The unit that was written with a quantity.</param>
internal readonly record struct CellValue(string Text, Message? Complaint = null, string Unit = "");

/// <summary>Gives every spelling of a value the same form.</summary>
internal sealed class CellReader(NumberSpelling numbers, DateSpelling dates)
{
    private static readonly string[] Yes = ["ON", "TRUE", "YES", "Y", "SIM", "S", "VERDADEIRO", "1", "X"];
    private static readonly string[] No = ["OFF", "FALSE", "NO", "N", "NAO", "FALSO", "0"];

    public CellValue Read(Column column, GridCell cell)
    {
        if (cell.Kind is CellKind.Error or CellKind.Uncalculated)
            return Refused(cell.Kind == CellKind.Error ? "table.errorValue" : "table.uncalculated", cell.Brief());

        var text = cell.Clean();
        if (cell.IsBlank || text.Length == 0)
            return new CellValue("");
        if (column.Type == ColumnType.Text && column.Choices is null)
            return new CellValue(AsText(cell, text));
        if (text.Length > Problems.NameLength)
            return Refused("table.tooLong", cell.Brief(), Problems.NameLength);

        return column.Type switch
        {
            ColumnType.Number or ColumnType.Quantity => Number(cell, text, column.Type),
            ColumnType.Date => Date(cell, text),
            ColumnType.Flag => Flag(cell, text, column),
            _ => Choice(cell, text, column),
        };
    }

    /// <summary>A value that a person typed. It has no thousands separator, whatever the file has.</summary>
    public CellValue ReadTyped(Column column, string text)
    {
        var quantity = column.Type is ColumnType.Number or ColumnType.Quantity ? WrittenQuantity.Parse(text) : null;
        return quantity is null
            ? Read(column, new GridCell(text))
            : Checked(new GridCell(text), quantity.Number, quantity.UnitName, column.Type);
    }

    /// <summary>A format may add to an identifier, as 000 does to 7, and is then what people know it by. It never rounds one.</summary>
    private static string AsText(GridCell cell, string text)
    {
        var isRounded = cell.Kind == CellKind.Number && NumberSpelling.Invariant(text) is { } number && !decimal.IsInteger(number);
        if (cell.Shown is null || isRounded)
            return cell.IsTyped ? $"{text} {UnitOfFormat(cell)}".Trim() : text;

        // A day number with an angle's or a label's format is shown whole. A time keeps its seconds, so that two labels stay two.
        return cell.Kind == CellKind.Moment && text.Contains(':') && !cell.Shown.Contains('°') ? text : cell.Shown;
    }

    /// <summary>The unit that a format such as 0.0 "µm" shows behind a number.</summary>
    private static string UnitOfFormat(GridCell cell) =>
        cell is { Kind: CellKind.Number, Shown: { } shown } ? WrittenQuantity.Split(shown).UnitName.Trim(')', ' ', '-') : "";

    private static CellValue Choice(GridCell cell, string text, Column column)
    {
        if (column.Choices!.Find(text) is { } word)
            return new CellValue(word);

        var labels = column.Choices.Labels.Values.ToList();
        return column.Advice is { } advice
            ? Refused("table.notChoiceAdvised", cell.Brief(), labels, advice)
            : Refused("table.notChoice", cell.Brief(), labels);
    }

    private static CellValue Flag(GridCell cell, string text, Column column)
    {
        var key = Words.KeyOf(column.Choices?.Find(text) ?? text);
        if (Yes.Contains(key))
            return new CellValue("on");
        if (No.Contains(key))
            return new CellValue("");

        return Refused("table.notChoice", cell.Brief(), new List<Message> { new("table.yes"), new("table.no") });
    }

    private static CellValue Checked(GridCell cell, decimal number, string unit, ColumnType type)
    {
        // A module is in millimetres, and often says so.
        var isAllowed = type == ColumnType.Quantity ? unit == "%" || WrittenQuantity.UnitNamed(unit) is not null : unit == "mm";
        if (unit.Length > 0 && !isAllowed)
            return Refused("table.notNumber", cell.Shown ?? cell.Brief());

        return new CellValue(Units.Trim(number).ToString(CultureInfo.InvariantCulture), Unit: type == ColumnType.Quantity ? unit : "");
    }

    private static CellValue Refused(string code, params object[] values) => new("", new Message(code, values));

    private CellValue Number(GridCell cell, string text, ColumnType type)
    {
        if (cell.Kind == CellKind.Moment)
            return Refused("table.dateForNumber", cell.Brief());
        if (cell.Kind == CellKind.Number)
            return NumberSpelling.Invariant(text) is { } typed
                ? Checked(cell, typed, UnitOfFormat(cell), type)
                : Refused("table.notNumber", cell.Brief());

        var (digits, unit) = WrittenQuantity.Split(text);
        var number = numbers.Read(digits, out var isAmbiguous);
        if (number is null)
            return Refused(isAmbiguous ? "table.whichNumber" : "table.notNumber", cell.Brief());

        return Checked(cell, number.Value, unit, type);
    }

    private CellValue Date(GridCell cell, string text)
    {
        var date = dates.Read(text, out var isAmbiguous);
        if (date is null)
            return Refused(isAmbiguous ? "table.whichDate" : "table.notDate", cell.Brief());

        return new CellValue(date.Value.ToString("O", CultureInfo.InvariantCulture));
    }
}
