using System.Text.Json.Nodes;
using GearInspect.Tests;

namespace GearInspect.Station.Tests;

public sealed class CommandTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("commands-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task Calc_prints_unrounded_JSON_with_null_for_what_does_not_apply_under_a_decimal_comma_too()
    {
        var json = (
            await Executable.Run(
                "calc --teeth 25 --module 0,75 --pressure-angle 30°00' --internal --shift -0.28333333 --pin 1.5 --allowance -0.01:-0.03 --json".Split(
                    ' '
                ),
                "",
                ("LC_ALL", "pt_BR.UTF-8")
            )
        ).Json;
        Assert.Equal(16.652, (double)json["pins"]["nominal"], 0.002);
        Assert.True((double)json["pins"]["upper"] > (double)json["pins"]["lower"]);
        Assert.Equal(("mm", null, null, null), ((string)json["unit"], json["span"], json["chordal"], json["nearBalls"]));
    }

    [Fact]
    public async Task Calc_prints_a_table_in_inches_for_a_diametral_pitch_and_in_the_language_asked_for()
    {
        Assert.Matches(@"Over two pins \(Mdr\), Ø 0.43200 in +8.6032[05] in", (await Executable.Run("calc --teeth 32 --dp 4")).Output);
        Assert.Matches(
            @"Medida sobre 6 dentes \(Wk\) +33,146 mm[^$]*fora do flanco[^$]*k = 3",
            (await Executable.Run("calc --teeth 24 --module 2 --k 6 --lang pt-BR")).Output
        );
    }

    [Theory]
    [
        InlineData("calc --teeth 0 --module 2", "teeth (z)"),
        InlineData("calc --teeth 24", "module or the diametral pitch"),
        InlineData("calc --teeth 24 --module NaN", "\"NaN\" is not a number")
    ]
    [
        InlineData("calc --teeth 24 --module 2 --pin 0.5", "too small"),
        InlineData("calc --teeth 24 --module 2 --bogus", "--bogus"),
        InlineData("identify --teeth 24 --tip-diameter 52 --span 3", "K=MM")
    ]
    [InlineData("decode --protocol nope", "no protocol nope")]
    public async Task Bad_input_is_one_line_and_status_2(string commandLine, string cause) =>
        (await Executable.Run(commandLine)).IsRefusal(cause);

    [Fact]
    public async Task Identify_names_the_pitch_and_the_angle()
    {
        // 24 teeth of 10 dp at 20°: 7.716462 and 10.668593 modules over 3 and 4 teeth.
        var json = (await Executable.Run("identify --teeth 24 --tip-diameter 66.02 --span 3=19.600 --span 4=27,098 --json")).Json;
        var best = json["candidates"][0];
        Assert.Equal((null, 10, 20, false), (best["module"], (int)best["dp"], (int)best["pressureAngle"], (bool)json["ambiguous"]));
    }

    [Fact]
    public async Task Decode_prints_a_line_for_each_frame_and_takes_a_profile_file()
    {
        var lines = (await Executable.Run(["decode", "--protocol", "mitutoyo"], "02A+0015.370\r911\r01A+00"))
            .Output.TrimEnd()
            .Split('\n')
            .Select(line => JsonNode.Parse(line))
            .ToList();
        Assert.Equal(
            [("reading", "15.370", 2), ("fault", null, 1), ("malformed", null, (int?)null)],
            lines.Select(line => ((string)line["kind"], (string)line["value"], (int?)line["channel"]))
        );
        Assert.Equal(
            "C",
            (string)
                (
                    await Executable.Run(
                        ["decode", "--protocol", Repository.PathOf("firmware-protocols", "profiles", "fluke-1521.json")],
                        "t: 21.407 C\r\n"
                    )
                ).Json["unit"]
        );
    }

    [Fact]
    public async Task A_real_station_is_safe_from_the_demo_from_a_second_service_and_from_wrong_settings()
    {
        await using var station = await RunningStation.Start();
        (await station.Command("demo --exit")).IsRefusal("real station's records");
        (await station.Command("serve --urls http://127.0.0.1:0")).IsRefusal("already serving");
        (await Executable.Run(["serve", "--data", _folder.FullName, "--urls", station.Url])).IsRefusal("Cannot listen");
        (await Executable.Run(["serve", "--data", Path.Combine(station.Data, "gearinspect.db", "below")])).IsRefusal("cannot be written");
        (await Executable.Run(["serve", "--data", _folder.FullName], "", ("Station__Code", "A/B"))).IsRefusal("Station:Code");
    }

    [Fact]
    public async Task Accounts_and_tokens_are_kept_from_the_command_line_while_the_station_runs()
    {
        await using var station = await RunningStation.Start();
        (await station.Command("user add nova --role manager --full-name Conta --password-stdin", "short\n")).IsRefusal("10 to 200");
        Assert.Equal(
            0,
            (
                await station.Command("user add nova --role manager --full-name Conta --password-stdin", RunningStation.Password + "\r\n")
            ).Status
        );
        var token = Assert.Single((await station.Command("token create nova")).Output.TrimEnd().Split('\n'));
        async Task<int> Status() => (int)(await station.Send("GET", "/api/parts", role: token)).Status;

        Assert.Equal(200, await Status());
        Assert.Equal(0L, station.Sql($"SELECT count(*) FROM Tokens WHERE Sha256 = '{token}'"));
        await station.Command("user disable nova");
        Assert.Equal(401, await Status());
        await station.CommandHere("user enable nova");
        Assert.Equal(200, await Status());
        await station.Command("token revoke nova");
        Assert.Equal(401, await Status());
        (await station.CommandHere("user disable admin")).IsRefusal("at least one active admin");
    }
}
