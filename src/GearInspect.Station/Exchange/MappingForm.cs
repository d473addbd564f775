using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using GearInspect.Station.Web;

namespace GearInspect.Station.Exchange;

/// <summary>One of a file's columns on the page.</summary>
/// <param name="Field">The name of its list of choices.</param>
/// <param name="IsUnsure">It was not understood, and could matter, so the user must choose.</param>
internal sealed record MappedHeading(string Field, string Name, string Samples, bool IsUnsure);

/// <summary>What a file's columns are taken for, and the values for those that it lacks, to and from their fields.</summary>
internal static class MappingForm
{
    public const string LeaveOut = "-";

    private const int MostSamples = 3;

    private static readonly string[] OftenLacking =
    [
        "kind",
        "laboratory",
        "accreditation",
        "characteristic",
        "pressureAngle",
        "readings",
        "appraiser",
    ];

    /// <summary>Only what the user changed is passed on, so that the rest is still matched on each sheet by its own words.</summary>
    public static TableOptions Read(Fields fields, IReadOnlyList<Column> columns)
    {
        var map =
            from place in Enumerable.Range(0, 2 * Grid.MaxColumns)
            let heading = fields[$"heading{place}"]
            let column = fields[$"map{place}"]
            where heading is not null && column is not null && column != fields[$"guess{place}"]
            select KeyValuePair.Create(heading, column);
        var set = columns
            .Where(column => fields.IsOn(FieldOf(column)))
            .Select(column => KeyValuePair.Create(column.Name, fields[FieldOf(column)]!));
        return TableCommand.OptionsOf(fields) with { Map = [.. map], Set = [.. set] };
    }

    public static string FieldOf(Column column) => "set." + column.Name;

    /// <summary>Lists the file's columns, and fills their fields with what each is taken for.</summary>
    public static List<MappedHeading> Fill(Fields fields, Layout layout, Sheet sheet)
    {
        var shown = layout
            .Headers.SelectMany(header => header.Headings.Select(heading => (Header: header, Heading: heading)))
            .Where(each => each.Heading.Text.Length > 0 || SamplesOf(each.Header, each.Heading).Length > 0)
            .DistinctBy(each => each.Heading.Name)
            .Take(2 * Grid.MaxColumns);

        List<MappedHeading> headings = [];
        foreach (var (place, (header, heading)) in shown.Index())
        {
            var column = header.ColumnOf(heading);
            var wasChosen = layout.Options.Map.Any(each => heading.Answers(each.Key));
            var isUnsure =
                sheet == Sheet.Parts && column is null && !wasChosen && UnreadColumns.CouldMatter(heading, header, header.Samples);
            var choice = column is null ? LeaveOut : ChoiceOf(column, layout);

            fields[$"heading{place}"] = heading.Name;
            fields[$"map{place}"] = isUnsure ? null : choice;
            fields[$"guess{place}"] = isUnsure || wasChosen ? null : choice;
            headings.Add(new MappedHeading($"{place}", heading.Name, SamplesOf(header, heading), isUnsure));
        }

        return headings;
    }

    /// <summary>The columns that some sheet lacks, by whether they are shown at once.</summary>
    public static ILookup<bool, Column> Lacking(Fields fields, Layout layout) =>
        layout
            .Columns.Where(column => fields.IsOn(FieldOf(column)) || layout.Headers.Any(header => !header.Places.ContainsKey(column)))
            .ToLookup(column => OftenLacking.Contains(column.Name) || fields.IsOn(FieldOf(column)));

    /// <summary>The numbered columns of a study all hold values.</summary>
    private static string ChoiceOf(Column column, Layout layout) => layout.Columns.Contains(column) ? column.Name : "value";

    private static string SamplesOf(Header header, Heading heading)
    {
        var cells = header.Samples.Select(row => row[heading.Place]).Where(cell => !cell.IsBlank);
        return string.Join(" · ", cells.Select(cell => GridCell.Briefly(cell.Shown ?? cell.Clean())).Distinct().Take(MostSamples));
    }
}
