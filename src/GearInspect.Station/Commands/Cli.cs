using System.CommandLine;
using System.Text.Json;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Settings;
using GearInspect.Station.Web;

namespace GearInspect.Station.Commands;

/// <summary>What all commands share: the language, --data and --json, and options that are read as a form's fields are.</summary>
/// <param name="openRecords">Builds the services over a data folder's records.</param>
internal sealed class Cli(Translator t, Func<DataFolder, ServiceProvider> openRecords)
{
    public Translator T => t;

    public Option<string> Data { get; } =
        new("--data")
        {
            Description = t["cli.data"],
            HelpName = "DIR",
            Recursive = true,
        };

    public Option<bool> Json { get; } = new("--json") { Description = t["cli.json"], Recursive = true };

    /// <summary>Who a record names for a change made at the command line.</summary>
    public static Person Caller { get; } = new("(command line)", Environment.UserName);

    /// <summary>The option --pressure-angle for the field pressureAngle.</summary>
    public Option<string> Text(string field, string valueName, string? help = null) =>
        new(OptionName(field)) { Description = t[help ?? Fields.LabelOf(field)], HelpName = valueName };

    /// <summary>An option that may be given several times.</summary>
    public Option<string[]> Many(string field, string valueName, string help) =>
        new(OptionName(field)) { Description = t[help], HelpName = valueName };

    public Option<bool> Flag(string field, string? help = null) =>
        new(OptionName(field)) { Description = t[help ?? Fields.LabelOf(field)] };

    public static Fields FieldsOf(ParseResult parsed)
    {
        var fields = new Fields();
        foreach (var option in parsed.CommandResult.Command.Options)
        {
            fields[FieldName(option)] = option switch
            {
                Option<string> text => parsed.GetValue(text),
                Option<bool> flag when parsed.GetValue(flag) => "on",
                _ => null,
            };
        }
        return fields;
    }

    public DataFolder FolderOf(ParseResult parsed) => new(parsed.GetValue(Data));

    public ServiceProvider OpenRecords(DataFolder data) => openRecords(data);

    /// <summary>
    /// For a command that only reads: an empty station would verify and export, and a mistyped folder must not look like one.
    /// </summary>
    public ServiceProvider OpenExistingRecords(DataFolder data) =>
        File.Exists(data.Database) || data.IsShared || StationSettings.Of(data).Postgres is not null
            ? openRecords(data)
            : throw RefusalException.Invalid("data.noRecords", data.Root);

    /// <summary>Prints the JSON if it was asked for, else the text.</summary>
    public int Print<TReply>(ParseResult parsed, TReply reply, Func<IEnumerable<string>> lines)
    {
        foreach (var line in parsed.GetValue(Json) ? [JsonSerializer.Serialize(reply, PublicJson.Indented)] : lines())
            Console.WriteLine(line);
        return ExitStatus.Done;
    }

    /// <summary>Lines with their columns aligned: the first to the left, the others to the right.</summary>
    public static IEnumerable<string> Table(IReadOnlyList<string[]> rows) =>
        rows.Select(row =>
            string.Join(
                    "   ",
                    row.Select(
                        (cell, column) =>
                            rows.Max(each => each.ElementAtOrDefault(column)?.Length ?? 0) is var width && column == 0
                                ? cell.PadRight(width)
                                : cell.PadLeft(width)
                    )
                )
                .TrimEnd()
        );

    /// <summary>Runs something that opens a file of the user's choice, and names the file if that fails.</summary>
    public static TResult WithFile<TResult>(string path, Func<TResult> use)
    {
        try
        {
            return use();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw RefusalException.Invalid("exchange.file", path, error.Message);
        }
    }

    public static string FieldName(Option option) =>
        Translator.Camel(
            string.Concat(
                option.Name.Split('-', StringSplitOptions.RemoveEmptyEntries).Select(word => char.ToUpperInvariant(word[0]) + word[1..])
            )
        );

    public static string OptionName(string field) => "--" + JsonNamingPolicy.KebabCaseLower.ConvertName(field);
}
