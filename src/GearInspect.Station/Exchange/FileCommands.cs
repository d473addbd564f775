using System.CommandLine;
using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Statistics;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Quality;
using GearInspect.Station.Commands;
using GearInspect.Station.Hosting;
using GearInspect.Station.Reporting;
using GearInspect.Station.Web;

namespace GearInspect.Station.Exchange;

/// <summary>The commands that read or write a table.</summary>
internal static class FileCommands
{
    private const int MaxValues = 200_000;

    public static Command Import(Cli cli)
    {
        var kind = new Argument<string>("KIND") { Description = "instruments | parts | study" };
        return Reading(
            cli,
            new Command("import", cli.T["cli.import"])
            {
                kind,
                cli.Text("instrument", "TAG", "cli.instrument"),
                cli.Flag("preview", "cli.preview"),
            },
            (parsed, fields, name, file) =>
            {
                var request = fields.Checked(
                    new ImportRequest(SheetOf(parsed.GetValue(kind)), name, file, OptionsOf(fields), fields["instrument"])
                );
                using var services = StationServices.Open(cli.FolderOf(parsed));
                var result = services.GetRequiredService<Importer>().Run(request, fields.IsOn("preview"), Cli.Caller);
                return cli.Print(parsed, result, () =>
                    [
                        .. result
                            .Lines.Where(line => line.Effect != ImportEffect.Unchanged)
                            .Select(line => $"{cli.T.Show(line.Effect)}: {line.Name}"),
                        cli.T[result.Summary()],
                        .. result.Ignored.Count > 0 ? new[] { cli.T["exchange.ignored", result.Ignored] } : [],
                        .. fields.IsOn("preview") ? new[] { cli.T["exchange.previewOnly"] } : [],
                    ]
                );
            }
        );
    }

    public static Command Export(Cli cli)
    {
        var kind = new Argument<string>("KIND") { Description = "instruments | parts | readings" };
        Command command = new("export", cli.T["cli.export"])
        {
            kind,
            cli.Text("format", "csv|xlsx|dfq", "cli.format"),
            cli.Text("out", "FILE", "cli.exportOut"),
            cli.Flag("template", "cli.template"),
        };
        foreach (var name in SearchForm.Texts.Concat(["verdict", "from", "to"]))
            command.Add(cli.Text(name, name is "from" or "to" ? "YYYY-MM-DD" : "TEXT"));
        command.SetAction(parsed =>
        {
            var fields = Cli.FieldsOf(parsed);
            var data = cli.FolderOf(parsed);
            var language = Language.Find(parsed.GetValue<string>("--lang"));
            var byName = Enum.GetValues<FileFormat>()
                .FirstOrDefault(each => fields["out"]?.EndsWith("." + each, StringComparison.OrdinalIgnoreCase) == true);
            var sheet = SheetOf(parsed.GetValue(kind));
            var format = fields.Choice<FileFormat>("format") ?? byName;
            var filter = SearchForm.Read(fields);
            using var services = fields.IsOn("template") ? null : StationServices.OpenExisting(data);
            ConsoleProgress.While(cli.T["progress.export"], progress =>
            {
                var write = services?.GetRequiredService<Exporter>().Prepare(sheet, format, filter, language, progress)
                    ?? (output => Exporter.Template(sheet, format, output, language ?? Language.Portuguese));
                return Cli.WithFile(fields["out"] ?? "-", () =>
                {
                    using var output = fields["out"] is { } path ? File.Create(path) : Console.OpenStandardOutput();
                    write(output);
                    return true;
                });
            });
        });
        return command;
    }

    public static Command Spc(Cli cli) =>
        Reading(
            cli,
            new Command("spc", cli.T["cli.spc"])
            {
                cli.Text("value", "COLUMN", "cli.value"),
                cli.Text("subgroup", "COLUMN", "cli.subgroup"),
                cli.Text("lower", "L"),
                cli.Text("upper", "U"),
            },
            (parsed, fields, _, file) =>
            {
                var t = cli.T;
                var value = fields["value"] ?? throw RefusalException.Invalid("input.required", "--value");
                var subgroup = fields["subgroup"];
                var lower = fields.Number("lower");
                var upper = fields.Number("upper");
                var options = fields.Checked(OptionsOf(fields));

                List<Column> columns = [new Column(value, ColumnType.Number, IsRequired: true)];
                if (subgroup is not null)
                    columns.Add(new Column(subgroup, IsRequired: true));
                var table = new Table(file, columns, options, MaxValues);
                var chart = new ControlChart(StudyFile.Subgroups(table, value, subgroup), (double?)lower, (double?)upper);
                var signals = chart
                    .Points.Index()
                    .Where(point => point.Item.Signal is not null)
                    .Select(point => new { Point = point.Index + 1, Rule = point.Item.Signal })
                    .ToList();
                var warnings = chart.Warnings().Select(warning => t[warning]).ToList();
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
                    Signals = signals,
                    Warnings = warnings,
                };
                return cli.Print(parsed, reply, () =>
                    [
                        .. Cli.Table([.. Figures.Of(chart, t).Select(figure => new[] { figure.Label, figure.Value })]),
                        .. signals.Select(each => $"{each.Point}: {t.Show(each.Rule)}"),
                        .. warnings.Select(text => t["cli.warning", text]),
                    ]
                );
            }
        );

    public static Command Grr(Cli cli) => Reading(cli, new Command("grr", cli.T["cli.grr"]), (parsed, fields, _, file) =>
        {
            var study = new GaugeStudy([
                .. StudyFile
                    .Read(new Table(file, Columns.Study, fields.Checked(OptionsOf(fields)), MaxValues))
                    .Select(each => (each.Run, (double)each.Value)),
            ]);
            return cli.Print(
                parsed,
                new
                {
                    study.Anova,
                    study.Range,
                    InteractionPooled = study.IsPooled,
                },
                () => [.. Cli.Table(Figures.Of(study, null, cli.T)), "", cli.T[study.Assessment]]
            );
        });

    public static TableOptions OptionsOf(Fields fields) => new(fields.Choice<DecimalMark>("decimal"), fields.Choice<DateOrder>("dates"));

    public static Sheet SheetOf(string? name)
    {
        var fields = new Fields { ["sheet"] = name };
        return fields.Checked(fields.Problems.Required("field.sheet", fields.Choice<Sheet>("sheet")));
    }

    /// <summary>
    /// Gives a command its FILE, read no further than one byte past the limit, and the options that settle what a file cannot.
    /// </summary>
    private static Command Reading(Cli cli, Command command, Func<ParseResult, Fields, string, byte[], int> action)
    {
        var file = new Argument<string>("FILE") { Description = cli.T["field.file"] };
        command.Add(file);
        command.Add(cli.Text("decimal", "point|comma"));
        command.Add(cli.Text("dates", "dmy|mdy"));
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(file);
            var bytes = new byte[Grid.MaxBytes + 1];
            var length = Cli.WithFile(path, () =>
            {
                using var input =
                    path == "-" ? Console.OpenStandardInput() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
                return input.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            });
            return action(parsed, Cli.FieldsOf(parsed), Path.GetFileName(path), bytes[..length]);
        });
        return command;
    }
}
