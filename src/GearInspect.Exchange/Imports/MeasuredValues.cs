using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Imports;

/// <summary>The values and the labels of a table of measurements.</summary>
/// <param name="wanted">By default, values stay in the unit of the first that names one.</param>
internal sealed class MeasuredValues(Table table, Unit? wanted = null)
{
    private readonly Quantity? _common = wanted is { } unit
        ? new Quantity(1, unit)
        : table.Rows.SelectMany(row => row.Units.Values).Select(WrittenQuantity.UnitNamed).FirstOrDefault(named => named is not null);

    /// <summary>The result is null for a missing value.</summary>
    public decimal? Of(TableRow row, string column)
    {
        if (!row.Cells.TryGetValue(column, out var text))
            return null;

        var written = new WrittenQuantity(Quantities.NumberOf(text), row.Units.GetValueOrDefault(column, ""));
        if (written.UnitName.Length == 0 || _common is not { } common)
            return written.Number;

        var value = written.In(common.Unit) / common.Value;
        if (value is null)
            table.Findings.Refuse(row, column, new Message("exchange.otherUnit", written.UnitName, common.Unit));

        return value;
    }

    /// <summary>A label holds until the next. Labels that differ only in case, or as 1 and 1.0 do, are one label, in its first spelling.</summary>
    /// <returns>One label for each row, or null where there is none yet.</returns>
    public List<string?> Labels(string column)
    {
        Dictionary<string, string> firstSpellings = [];
        List<string?> labels = [];
        foreach (var row in table.Rows)
        {
            if (!row.Cells.TryGetValue(column, out var label))
            {
                labels.Add(row.Present.Contains(column) ? labels.LastOrDefault() ?? "" : null);
                continue;
            }

            if (label.Length > Problems.TagLength)
            {
                label = GridCell.Briefly(label);
                table.Findings.Refuse(row, column, new Message("table.tooLong", label, Problems.TagLength));
            }

            firstSpellings.TryAdd(KeyOf(label), label);
            labels.Add(firstSpellings[KeyOf(label)]);
        }

        return labels;
    }

    /// <summary>Subgroups in the file's order. One is a run of rows with the same label, or else one row. Missing values are left out, and named.</summary>
    /// <exception cref="RefusalException">A value cannot be read.</exception>
    public List<IReadOnlyList<double>> Subgroups(IReadOnlyList<string> columns, string? labelColumn)
    {
        var labels = Labels(labelColumn ?? "");
        List<List<double>> subgroups = [];
        foreach (var (index, row) in table.Rows.Index())
        {
            if (index == 0 || labels[index] is null || labels[index] != labels[index - 1] || row.Header != table.Rows[index - 1].Header)
                subgroups.Add([]);

            var values = columns.Select(column => Of(row, column)).OfType<decimal>().ToList();
            subgroups[^1].AddRange(values.Select(value => (double)value));
            if (values.Count < columns.Count)
                table.Findings.Note(row.Place, new Message("exchange.missingValue"));
        }

        table.Findings.ThrowIfAny();
        return [.. subgroups.Where(subgroup => subgroup.Count > 0)];
    }

    private static string KeyOf(string label)
    {
        var folded = label.Fold();
        var number = Numbers.Parse(folded);
        return number is not null && decimal.IsInteger(number.Value) ? $"{(long)number}" : folded;
    }
}
