using System.CommandLine;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Input;
using GearInspect.Station.Commands;
using GearInspect.Station.Web;

namespace GearInspect.Station.Exchange;

/// <summary>What a command that reads a table was given.</summary>
internal sealed record TableArguments(ParseResult Parsed, Fields Fields, string FileName, byte[] File, TableOptions Options);

/// <summary>Gives a command its FILE, and the options that settle what a file cannot.</summary>
internal static class TableCommand
{
    public static Command Reading(Cli cli, Command command, Func<TableArguments, int> action)
    {
        var file = new Argument<string>("FILE") { Description = cli.T["field.file"] };
        var map = cli.Many("map", "HEADER=COLUMN", "cli.map");
        var set = cli.Many("set", "COLUMN=VALUE", "cli.set");
        command.Add(file);
        command.Add(cli.Text("decimal", "point|comma"));
        command.Add(cli.Text("dates", "dmy|mdy"));
        command.Add(map);
        command.Add(set);
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(file);
            var fields = Cli.FieldsOf(parsed);

            // A heading may hold an equals sign, as "U (k=2)" does, and so may a value. A column's name never does.
            var options = fields.Checked(OptionsOf(fields)) with
            {
                Map = Pairs(parsed.GetValue(map), text => text.LastIndexOf('=')),
                Set = Pairs(parsed.GetValue(set), text => text.IndexOf('=', StringComparison.Ordinal)),
            };
            return action(new TableArguments(parsed, fields, Path.GetFileName(path), Cli.WithFile(path, () => Read(path)), options));
        });
        return command;
    }

    public static TableOptions OptionsOf(Fields fields) => new(fields.Choice<DecimalMark>("decimal"), fields.Choice<DateOrder>("dates"));

    private static List<KeyValuePair<string, string>> Pairs(string[]? texts, Func<string, int> placeOfSign)
    {
        List<KeyValuePair<string, string>> pairs = [];
        foreach (var text in texts ?? [])
        {
            var place = placeOfSign(text);
            if (place < 1)
                throw RefusalException.Invalid("cli.notPair", GridCell.Briefly(text));

            pairs.Add(KeyValuePair.Create(text[..place].Trim(), text[(place + 1)..].Trim()));
        }

        return pairs;
    }

    /// <summary>It reads no further than one byte past the limit.</summary>
    private static byte[] Read(string path)
    {
        using var input =
            path == "-" ? Console.OpenStandardInput() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        var bytes = new byte[Grid.MaxBytes + 1];
        return bytes[..input.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
    }
}
