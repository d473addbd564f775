using System.Globalization;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Statistics;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Imports;

/// <summary>Files of measured values, for `spc`, `grr` and the import of a study. Every cell that is asked for must be there.</summary>
internal static class StudyFile
{
    public static List<(StudyRun Run, decimal Value)> Read(Table table)
    {
        RequireWhole(table);
        var parts = Labels(table, "part");
        var appraisers = Labels(table, "appraiser");
        var trials = Labels(table, "trial");

        List<(StudyRun, decimal)> results = [];
        foreach (var (index, row) in table.Rows.Index())
        {
            var run = new StudyRun(parts[index], appraisers[index], trials[index]);
            results.Add((run, decimal.Parse(row.Cells["value"], CultureInfo.InvariantCulture)));
        }
        return results;
    }

    /// <summary>Subgroups in the order in which each first appears; without a subgroup column, one for each row.</summary>
    public static List<IReadOnlyList<double>> Subgroups(Table table, string value, string? subgroup)
    {
        RequireWhole(table);
        var values = table.Rows.Select(row => double.Parse(row.Cells[value], CultureInfo.InvariantCulture));
        if (subgroup is null)
            return [.. values.Select(single => new[] { single })];

        var labelled = Labels(table, subgroup).Zip(values);
        return [.. labelled.GroupBy(each => each.First, each => each.Second).Select(same => same.ToList())];
    }

    /// <summary>Labels that differ only in case, or as 1 and 1.0 do, are one label, in its first spelling.</summary>
    private static List<string> Labels(Table table, string column)
    {
        Dictionary<string, string> firstSpellings = [];
        List<string> labels = [];
        foreach (var row in table.Rows)
        {
            var key = KeyOf(row.Cells[column]);
            firstSpellings.TryAdd(key, row.Cells[column]);
            labels.Add(firstSpellings[key]);
        }
        return labels;
    }

    private static string KeyOf(string label)
    {
        var folded = label.Fold();
        var number = Numbers.Parse(folded);
        return number is not null && decimal.IsInteger(number.Value) ? $"{(long)number}" : folded;
    }

    private static void RequireWhole(Table table)
    {
        var causes = table.Problems.ToList();
        foreach (var row in table.Rows.Where(row => !row.IsBad))
        {
            foreach (var column in table.Present)
            {
                if (!row.Cells.TryGetValue(column, out var text) || text.Length > Problems.TagLength)
                    causes.Add(new Message("table.cell", row.Number, column, new Message("exchange.cell", Problems.TagLength)));
            }
        }
        if (causes.Count > 0)
            throw new RefusalException(RefusalKind.Invalid, [.. causes.OrderBy(cause => cause.Values[0])]);
    }
}
