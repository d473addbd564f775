using System.Text;
using GearInspect.Exchange.Imports;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Queries;
using GearInspect.Station.Exchange;
using GearInspect.Station.Hosting;
using GearInspect.Station.Settings;
using GearInspect.Station.Web;
using GearInspect.Tests;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace GearInspect.Station.Tests;

/// <summary>Whatever a release had stays. The lists may be outgrown, but no line of them may go.</summary>
public sealed class ReleasedNamesTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("released-names-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task Every_released_route_is_served_with_its_method() => AssertKept("routes.txt", await Surface.Routes(_folder.FullName));

    [Fact]
    public void Every_released_command_has_its_arguments_and_flags() => AssertKept("commands.txt", Surface.Commands());

    [Fact]
    public void Every_released_member_of_Gears_has_its_signature() => AssertKept("gears.txt", Surface.GearsMembers());

    [Fact]
    public void Every_released_setting_is_in_the_shipped_file() =>
        AssertKept("appsettings.txt", Configuration(Repository.PathOf("appsettings.json")).AsEnumerable().Select(setting => setting.Key));

    [Fact]
    public void Every_released_setting_is_accepted_and_takes_effect()
    {
        var usual = SettingsWith([]);

        // The host reads the address itself, which the next test shows.
        AssertKept(
            "settings.txt",
            Released("settings.txt").Where(line => line.StartsWith("urls=", StringComparison.Ordinal) || SettingsWith([line]) != usual)
        );
    }

    [Fact]
    public async Task The_address_can_still_be_set()
    {
        var outcome = await Executable.Run(["serve", "--data", _folder.FullName], "", ("urls", "no-scheme://127.0.0.1:0"));
        outcome.IsRefusal("no-scheme");
    }

    [Fact]
    public async Task The_data_folder_can_still_be_set()
    {
        var outcome = await Executable.Run(["verify"], "", ("Station__Data", _folder.FullName));
        outcome.IsRefusal(_folder.FullName);
    }

    /// <summary>A column keeps its place too, because spreadsheets refer to it by that.</summary>
    [Fact]
    public void Every_released_export_column_is_in_its_place()
    {
        using var station = StationServices.Open(new DataFolder(_folder.FullName));
        var exporter = station.GetRequiredService<Exporter>();
        List<string> columns = [];
        foreach (var sheet in Enum.GetValues<Sheet>())
        {
            using var file = new MemoryStream();
            if (sheet == Sheet.Study)
                Exporter.Template(sheet, FileFormat.Csv, file, Language.English);
            else
                exporter.Prepare(sheet, FileFormat.Csv, new ReportFilter(), Language.English)(file);

            var header = Encoding.UTF8.GetString(file.ToArray()).TrimStart('\uFEFF').Split("\r\n")[0];
            columns.AddRange(header.Split(',').Select((name, index) => $"{Fields.NameOf(sheet)} {index + 1} {name}"));
        }
        AssertKept("columns.txt", columns);
    }

    private static string[] Released(string list) =>
        File.ReadAllLines(Repository.PathOf("tests", "GearInspect.Station.Tests", "Released", "Names", list));

    private static void AssertKept(string list, IEnumerable<string> present)
    {
        var released = Released(list);
        Assert.NotEmpty(released);
        var gone = released.Except(present).ToList();
        Assert.True(gone.Count == 0, $"Released, but gone ({list}):\n{string.Join('\n', gone)}");
    }

    private static IConfiguration Configuration(string path) => new ConfigurationBuilder().AddJsonFile(path).Build();

    /// <summary>The settings in force as text, given some lines of NAME=VALUE.</summary>
    private static string SettingsWith(string[] lines)
    {
        var values = lines.Select(line => line.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]);
        var settings = StationSettings.From(new ConfigurationBuilder().AddInMemoryCollection(values).Build(), isDemo: false);
        return $"{settings} {settings.Zone.Id} {string.Join(',', settings.Profile.Accreditations)}";
    }
}
