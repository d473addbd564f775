using System.Globalization;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Statistics;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Tables;

namespace GearInspect.Station.Exchange;

/// <summary>Files of measured values, for `spc`, `grr` and the import of a study. Every cell that is asked for must be there.</summary>
internal static class StudyFile
{
    public static List<(StudyRun Run, decimal Value)> Read(Table table)
    {
        RequireWhole(table);
        var (parts, appraisers, trials) = (Labels(table, "part"), Labels(table, "appraiser"), Labels(table, "trial"));
        return
        [
            .. table.Rows.Select(
                (row, at) =>
                    (new StudyRun(parts[at], appraisers[at], trials[at]), decimal.Parse(row.Cells["value"], CultureInfo.InvariantCulture))
            ),
        ];
    }

    /// <summary>Subgroups in the order in which each first appears; without a subgroup column, one for each row.</summary>
    public static List<IReadOnlyList<double>> Subgroups(Table table, string value, string? subgroup)
    {
        RequireWhole(table);
        var labels = subgroup is null ? null : Labels(table, subgroup);
        return
        [
            .. table
                .Rows.Index()
                .GroupBy(
                    row => labels?[row.Index] ?? $"{row.Index}",
                    row => double.Parse(row.Item.Cells[value], CultureInfo.InvariantCulture)
                )
                .Select(same => same.ToList()),
        ];
    }

    /// <summary>Labels that differ only in case, or as 1 and 1.0 do, are one label, in its first spelling.</summary>
    private static List<string> Labels(Table table, string column)
    {
        Dictionary<string, string> spellings = [];
        return
        [
            .. table
                .Rows.Select(row => row.Cells[column])
                .Select(text =>
                {
                    var key = Numbers.Parse(text.Fold()) is { } number && number == Math.Floor(number) ? $"{(long)number}" : text.Fold();
                    return spellings.TryAdd(key, text) ? text : spellings[key];
                }),
        ];
    }

    private static void RequireWhole(Table table)
    {
        var unfit =
            from row in table.Rows
            from column in table.Present
            where !row.IsBad && row.Cells.GetValueOrDefault(column) is not { Length: <= Problems.TagLength }
            select new Message("table.cell", row.Number, column, new Message("exchange.cell", Problems.TagLength));
        if (table.Problems.Concat(unfit).OrderBy(cause => cause.Values[0]).ToList() is { Count: > 0 } causes)
            throw new RefusalException(RefusalKind.Invalid, causes);
    }
}
