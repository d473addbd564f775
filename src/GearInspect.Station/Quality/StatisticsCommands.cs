using System.CommandLine;
using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Statistics;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Quality;
using GearInspect.Station.Commands;
using GearInspect.Station.Exchange;
using GearInspect.Station.Web;

namespace GearInspect.Station.Quality;

/// <summary>The statistics of a file: `spc` and `grr`.</summary>
internal static class StatisticsCommands
{
    private const int MaxRows = 200_000;

    public static Command Spc(Cli cli)
    {
        var values = cli.Many("value", "COLUMN", "cli.value");
        Command command = new("spc", cli.T["cli.spc"])
        {
            values,
            cli.Text("subgroup", "COLUMN", "cli.subgroup"),
            cli.Text("lower", "L"),
            cli.Text("upper", "U"),
        };
        return TableCommand.Reading(cli, command, call => Chart(cli, call, [.. (call.Parsed.GetValue(values) ?? []).Distinct()]));
    }

    public static Command Grr(Cli cli) =>
        TableCommand.Reading(cli, new Command("grr", cli.T["cli.grr"]) { cli.Text("tolerance", "T", "cli.grrTolerance") }, call =>
            Study(cli, call)
        );

    private static int Chart(Cli cli, TableArguments call, List<string> values)
    {
        var subgroup = call.Fields["subgroup"];
        var lower = LimitOf(call.Fields, "lower");
        var upper = LimitOf(call.Fields, "upper");
        call.Fields.Problems.Require(values.Count > 0, "input.required", "--value");
        call.Fields.Problems.ThrowIfAny();

        var columns = values.ConvertAll(name => new Column(name, ColumnType.Quantity, IsRequired: true));
        if (subgroup is not null)
            columns.Add(new Column(subgroup, IsRequired: true));

        var table = new Table(new Layout(call.File, columns, call.Options), MaxRows, isOfMeasurements: true);
        var chart = new ControlChart(new MeasuredValues(table).Subgroups(values, subgroup), (double?)lower, (double?)upper);
        return Print(cli, call, chart, Said(cli, [.. table.Findings.Notes(), .. MixedRows.Warnings(table), .. chart.Warnings()]));
    }

    /// <summary>A limit of values in per cent may say so too.</summary>
    private static decimal? LimitOf(Fields fields, string name)
    {
        fields[name] = fields[name]?.TrimEnd('%', ' ');
        return fields.Number(name);
    }

    private static int Print(Cli cli, TableArguments call, ControlChart chart, List<string> warnings)
    {
        var signals = chart
            .Points.Select((point, index) => new { Point = index + 1, Rule = point.Signal })
            .Where(each => each.Rule is not null)
            .ToList();
        var reply = new
        {
            chart.Values.Count,
            chart.Mean,
            chart.SigmaWithin,
            chart.SigmaOverall,
            chart.Typical.Lcl,
            chart.Typical.Ucl,
            chart.Cp,
            chart.Cpk,
            chart.Pp,
            chart.Ppk,
            chart.CpkInterval,
            chart.PpkInterval,
            Signals = signals,
            Warnings = warnings,
        };
        IEnumerable<string> Lines() =>
            [
                .. Cli.Table([.. StatisticsRows.Of(chart, cli.T).Select(figure => new[] { figure.Label, figure.Value })]),
                .. signals.Select(each => $"{each.Point}: {cli.T.Show(each.Rule)}"),
                .. warnings.Select(text => cli.T["cli.warning", text]),
            ];

        return cli.Print(call.Parsed, reply, Lines);
    }

    private static int Study(Cli cli, TableArguments call)
    {
        var tolerance = call.Fields.Number("tolerance");
        call.Fields.Problems.Require(tolerance is not <= 0, "input.positive", new Message("field.tolerance"));
        call.Fields.Problems.ThrowIfAny();

        var layout = new Layout(call.File, RowFields.Columns.Study, call.Options);
        var file = new StudyFile(layout, MaxRows);
        var study = new GaugeStudy([.. file.Results.Select(each => (each.Run, (double)each.Value))], (double?)tolerance);
        Message[] ignored = layout.Ignored.Count > 0 ? [new Message("exchange.ignored", layout.Ignored)] : [];
        var warnings = Said(cli, [.. file.Table.Findings.Notes(), .. ignored, .. study.Warnings()]);
        var reply = new
        {
            study.Anova,
            study.Range,
            InteractionPooled = study.IsPooled,
            Assessment = cli.T[study.Assessment],
            Warnings = warnings,
        };
        return cli.Print(call.Parsed, reply, () =>
            [.. Cli.Table(StatisticsRows.Of(study, cli.T)), "", reply.Assessment, .. warnings.Select(text => cli.T["cli.warning", text])]
        );
    }

    private static List<string> Said(Cli cli, IEnumerable<Message> messages) => [.. messages.Select(message => cli.T[message])];
}
