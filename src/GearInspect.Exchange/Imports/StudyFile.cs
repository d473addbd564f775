using System.Text.RegularExpressions;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Statistics;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Imports;

/// <summary>A gauge study in any of its usual layouts: a value on each row, or the parts, the trials, or appraisers and trials as columns.</summary>
internal sealed partial class StudyFile
{
    private const int MaxValues = GaugeStudy.MaxParts * GaugeStudy.MaxAppraisers * GaugeStudy.MaxTrials;

    private readonly Dictionary<string, Heading> _spread = [];
    private readonly MeasuredValues _values;

    /// <param name="unit">That of the instrument, if the study is for one.</param>
    /// <exception cref="RefusalException">The layout is none of those, or a value is missing.</exception>
    public StudyFile(Layout layout, int maxRows, Unit? unit = null)
    {
        foreach (var header in layout.Headers)
            Spread(header, layout);

        Table = new Table(layout, maxRows, isOfMeasurements: true);
        if (Table.Rows.Sum(row => ValueColumns(row).Count()) > MaxValues)
            throw RefusalException.Invalid("table.tooManyValues", MaxValues);

        _values = new MeasuredValues(Table, unit);
        Results = Read();
        Table.Findings.ThrowIfAny();
    }

    public Table Table { get; }

    public IReadOnlyList<(StudyRun Run, decimal Value)> Results { get; }

    /// <summary>Without a column of values, every numbered column holds some.</summary>
    private void Spread(Header header, Layout layout)
    {
        bool Has(string name) => header.HeadingOf(name) is not null || layout.Given.Keys.Any(column => column.Name == name);

        var numbered = header
            .Unused.Where(heading => !header.IsDeclined(heading) && Numbered().IsMatch(Heading.WithoutUnit(heading.Text)))
            .ToList();
        var isLong = Has("value") && Has("part") && Has("appraiser");
        var isWide = !Has("value") && numbered.Count > 1 && (Has("part") || Has("appraiser"));
        if (!isLong && !isWide)
            throw RefusalException.Invalid(
                "table.noHeader",
                layout.Columns.Where(column => column.Name != "trial" && !Has(column.Name)).Select(column => column.Name).ToList(),
                header.Headings.Take(12).Select(heading => heading.Name).ToList()
            );

        foreach (var heading in isWide ? numbered : [])
        {
            var column = new Column(heading.Name, ColumnType.Quantity) { Label = new Message("field.value") };
            header.Take(heading, column);
            _spread[column.Name] = heading;
        }
    }

    private IEnumerable<string> ValueColumns(TableRow row) => row.Present.Where(name => name == "value" || _spread.ContainsKey(name));

    private List<(StudyRun, decimal)> Read()
    {
        var parts = _values.Labels("part");
        var appraisers = _values.Labels("appraiser");
        var trials = _values.Labels("trial");
        Dictionary<(string, string), int> counts = [];
        List<(StudyRun, decimal)> results = [];
        foreach (var (index, row) in Table.Rows.Index())
        {
            foreach (var column in ValueColumns(row))
            {
                var label = _spread.TryGetValue(column, out var heading)
                    ? Numbered().Match(Heading.WithoutUnit(heading.Text))
                    : Match.Empty;
                var part = parts[index] ?? label.Groups["number"].Value;
                var appraiser = appraisers[index] ?? AppraiserIn(label);
                var count = counts[(part, appraiser)] = counts.GetValueOrDefault((part, appraiser)) + 1;
                var trial = (heading is null || !row.Present.Contains("part") ? trials[index] : null)
                    ?? FormattableString.Invariant($"{count}");

                if (_values.Of(row, column) is { } value && part.Length > 0 && appraiser.Length > 0)
                    results.Add((new StudyRun(part, appraiser, trial), value));
                else if (!row.IsBad)
                    Table.Findings.Refuse(row, column, new Message("exchange.studyGap"));
            }
        }

        return results;
    }

    /// <summary>What stands before a column's number, as the A of "A 2". Where all say the same, as "Medição 2" does, there is one appraiser.</summary>
    private static string AppraiserIn(Match label) =>
        label.Success ? GridCell.Briefly(label.Groups["name"].Value.Trim() is { Length: > 0 } name ? name : "A") : "";

    [GeneratedRegex(@"^(?<name>.*?)[\s#º°.\-]*(?<number>[0-9]{1,3})[ªº°]?(\s+\p{L}+)?\z")]
    private static partial Regex Numbered();
}
