using System.Globalization;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Imports;

/// <summary>Brings the quantities of a row into one unit.</summary>
internal static class Quantities
{
    // Only these are temperatures rather than differences of temperature.
    private static readonly string[] Absolute = ["rangeMin", "rangeMax"];

    /// <param name="usualName">The unit of those that have none of their own. Where it is empty, they are in the wanted unit.</param>
    public static void Convert(Table table, TableRow row, Unit wanted, Func<string, string> usualName)
    {
        foreach (
            var name in table
                .Layout.Columns.Where(column => column.Type == ColumnType.Quantity)
                .Select(column => column.Name)
                .Where(row.Cells.ContainsKey)
        )
        {
            var written = new WrittenQuantity(NumberOf(row.Cells[name]), row.Units.GetValueOrDefault(name) ?? usualName(name));
            if (written.In(wanted, isDifference: !Absolute.Contains(name)) is not { } value)
            {
                table.Findings.Refuse(row, name, new Message("exchange.otherUnit", written.UnitName, wanted));
                continue;
            }

            if (value != written.Number)
                table.Findings.Note(
                    row.Place,
                    new Message("exchange.converted", row.Header.HeadingOf(name)?.Name ?? name, written.UnitName, wanted)
                );

            row.Cells[name] = TextOf(value);
            row.Units.Remove(name);
        }
    }

    public static decimal NumberOf(string cell) => decimal.Parse(cell, CultureInfo.InvariantCulture);

    public static string TextOf(decimal number) => Units.Trim(number).ToString(CultureInfo.InvariantCulture);
}
