using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Reports.Layout;

/// <summary>The customer's contact, the date of receipt and deviations from the method, each only where it was given.</summary>
internal static class ParticularsRows
{
    /// <param name="given">One report's, or those of all pieces of a lot.</param>
    public static IEnumerable<Row> Of(IReadOnlyList<Particulars> given, Translator t)
    {
        IEnumerable<Cell> CellOf(string label, double weight, IEnumerable<string> texts)
        {
            var text = string.Join("; ", texts.Where(each => each.Length > 0).Distinct());
            return text.Length == 0 ? [] : [new Cell(text, weight, t[label])];
        }

        var dates = given.Select(each => each.ReceivedOn).OfType<DateOnly>().Order().Select(day => t.Show(day));
        Cell[] job =
        [
            .. CellOf("field.customerContact", 8.1, given.Select(each => each.CustomerContact)),
            .. CellOf("field.receivedOn", 1.9, dates),
        ];
        Cell[] deviations = [.. CellOf("field.deviations", 1, given.Select(each => each.Deviations))];
        return new[] { job, deviations }.Where(cells => cells.Length > 0).Select(cells => new Row(cells));
    }
}
