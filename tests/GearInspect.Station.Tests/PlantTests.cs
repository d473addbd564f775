using System.Net;
using System.Text.Json.Nodes;
using GearInspect.Station.Audit;
using GearInspect.Station.Settings;
using GearInspect.Tests;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

/// <summary>Stations on one PostgreSQL database.</summary>
public class PlantTests
{
    private const string Setting = "ConnectionStrings__Postgres";

    private static async Task<string> Measure(RunningStation station, Workshop shop, Pty cable, string gauge, string serial, string span)
    {
        var id = await shop.Begin(serial, instruments: ["PAQ", gauge]);
        await station.Post($"/api/inspections/{id}/readings", new { value = "51.96" });
        foreach (var value in new[] { span, span[..^1] + "1" })
            Assert.Equal(gauge, (string)(await shop.Press(id, cable, $"FFFF00{value}30\r\n"))["instrument"]);
        return (string)(await station.Post($"/api/inspections/{id}/report"))["number"];
    }

    [Fact]
    public async Task Two_stations_work_at_once_each_with_its_own_ports_numbers_and_chain_and_either_shows_both()
    {
        await using var first = await RunningStation.Start(true, (Setting, Postgres.Shared.NewDatabase()));
        await using var second = await first.Beside("B2");
        var (one, two) = (await Workshop.Equip(first, cables: false), new Workshop(second));
        var (cable1, cable2) = (first.Cable("a"), second.Cable("b"));
        await one.Add("G1", "gearMicrometer", 0, 25, 0.001, new { port = cable1.Path, protocol = "digimatic" });
        await two.Add("G2", "gearMicrometer", 0, 25, 0.001, new { port = cable2.Path, protocol = "digimatic" });

        async Task<string> Lot(RunningStation station, Workshop shop, Pty cable, string gauge, string span)
        {
            List<string> numbers = [];
            for (var piece = 1; piece <= 4; piece++)
                numbers.Add(await Measure(station, shop, cable, gauge, $"{gauge}-{piece}", span));
            return string.Join(' ', numbers.Select(number => number[..3] + number[^1]));
        }
        Assert.Equal(
            ["B1-1 B1-2 B1-3 B1-4", "B2-1 B2-2 B2-3 B2-4"],
            await Task.WhenAll(Lot(first, one, cable1, "G1", "15370"), Lot(second, two, cable2, "G2", "15300"))
        );

        var elsewhere = await first.Get("/api/instruments/G2");
        Assert.Equal(("B2", "none"), ((string)elsewhere["station"], (string)elsewhere["link"]));
        var failed = (await first.Get("/api/reports?verdict=fail&q=g2-")).AsArray();
        Assert.Equal(4, failed.Count);
        Assert.Contains("Reprovado", await one.PdfTextOf((string)failed[0]["number"]), StringComparison.OrdinalIgnoreCase);
        foreach (var station in new[] { first, second })
            Assert.Equal(
                ["B1", "B2"],
                (await station.CommandHere("verify --json")).Json["heads"].AsArray().Select(head => (string)head["stationCode"])
            );
        Assert.Equal(1 + 8 * 3, (await second.Command("export readings")).Output.TrimEnd().Split('\n').Length);

        (await Executable.Run(["serve", "--data", first.PathOf("third"), "--urls", "http://127.0.0.1:0"], "", first.Settings)).IsRefusal(
            "its own Station:Code"
        );
        (await Executable.Run(["verify", "--data", first.Data], "", (Setting, ""))).IsRefusal("ConnectionStrings:Postgres is not set");
    }

    [Fact]
    public async Task While_the_server_is_away_the_bench_says_so_and_then_goes_on_by_itself()
    {
        await using var chromium = await Chromium.Launch();
        using var server = new Postgres();
        await using var station = await RunningStation.StartProcess(true, (Setting, server.NewDatabase()));
        var shop = await Workshop.Equip(station);
        var page = await chromium.Open(station.Url, "operator");
        await page.GotoAsync("/bench/" + await shop.Begin());

        server.Stop();
        await page.Shows("#away", "estão sendo guardadas, mas NÃO avaliadas");
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await station.Send("GET", "/health")).Status);
        shop.Span("15.368");
        await Wait.Until(() => station.Spool.Contains("15.368", StringComparison.Ordinal), "the press is kept");
        server.Start();
        await Expect(page.Locator("#away")).ToBeHiddenAsync();
        await page.Shows("#last .value", "15,368");

        // After a power cut, the bench is up before the server.
        server.Stop();
        shop.Span("15.300");
        await Wait.Until(() => station.Spool.Contains("15.300", StringComparison.Ordinal), "the press is kept");
        await station.Kill();
        await station.Serve();
        await page.ReloadAsync();
        await page.Shows("main", "NÃO avaliadas");
        server.Start();
        await page.Shows("#last .value", "15,300");
        await Expect(page.Locator("#confirm-delayed")).ToBeVisibleAsync();
        await page.IsAccessible();
        await page.Keyboard.PressAsync("F4");
        await Expect(page.Locator("#confirm-delayed")).ToHaveCountAsync(0);
        await shop.Link("PAQ", "connected");
        shop.Tip("51.96");
        await page.Shows("#last .value", "51,96");
        Assert.Equal(HttpStatusCode.OK, (await station.Send("GET", "/health")).Status);
    }

    [Fact]
    public async Task Stations_move_in_whole_and_go_on_with_their_numbers()
    {
        var plant = (Setting, Postgres.Shared.NewDatabase());
        await using var first = await RunningStation.StartProcess();
        await using var second = await RunningStation.Start(true, ("Station__Code", "B2"));
        var (one, two) = (await Workshop.Equip(first, cables: false), await Workshop.Equip(second, cables: false));
        var (number, other) = (await one.Report(), await two.Report("002", "15.300"));
        var (pdf, open) = ((await first.Send("GET", $"/api/reports/{number}/pdf")).Bytes, await one.Begin("003"));
        var (before, readings) = ((await first.CommandHere("verify --json")).Json, (await first.Command("export readings")).Output);

        (await first.CommandHere("move")).IsRefusal("Set ConnectionStrings:Postgres");
        (first.Settings, second.Settings) = ([plant], [.. second.Settings, plant]);
        (await first.CommandHere("move")).IsRefusal("already serving");
        await Task.WhenAll(first.Kill(), second.Stop());
        first.Sql("UPDATE Readings SET Raw = Raw || '!'");
        (await first.CommandHere("move")).IsRefusal("do not verify");
        first.Sql("UPDATE Readings SET Raw = rtrim(Raw, '!')");
        (await first.Command("serve")).IsRefusal("gearinspect move");

        Assert.True(JsonNode.DeepEquals(before, (await first.Command("move --json")).Json));
        Assert.Equal(readings, (await first.Command("export readings")).Output);

        // As if the command had died between its commit and putting the file away.
        File.Move(Path.Combine(first.Data, MoveCommand.KeptName), Path.Combine(first.Data, DataFolder.DatabaseName));
        Assert.True(JsonNode.DeepEquals(before, (await first.CommandHere("move --json")).Json));

        (await second.CommandHere("move")).IsRefusal("ENG-24");
        var moved = await second.CommandHere("move --rename");
        Assert.Equal(0, moved.Status);
        Assert.Contains("MEN is now MEN.B2", moved.Output, StringComparison.Ordinal);

        await Task.WhenAll(first.Serve(), second.Serve());
        Assert.Equal(pdf, (await second.Send("GET", $"/api/reports/{number}/pdf")).Bytes);
        Assert.Equal("pending", (string)(await one.Inspection(open))["verdict"]);
        Assert.Single((await second.Get("/api/parts")).AsArray());
        Assert.Equal(other, (string)(await first.Get("/api/instruments/MEN.B2/recall?error=0.1"))["reports"].AsArray().Single()["number"]);
        var last = (string)(await second.Get("/api/reports/" + other))["inspection"];
        Assert.Contains(
            "shared one stays in force",
            (await second.Send("POST", $"/api/inspections/{last}/next", new { cleaned = true, visual = new { } })).Text,
            StringComparison.Ordinal
        );
        Assert.Equal(other[..^1] + "2", await two.Report("004"));
        Assert.Equal(0, (await first.CommandHere("verify")).Status);
    }

    [Fact]
    public async Task A_dump_of_the_database_and_a_stations_backup_bring_it_back()
    {
        var (server, address) = (Postgres.Shared, Postgres.Shared.NewDatabase());
        await using var station = await RunningStation.Start(true, (Setting, address));
        var shop = await Workshop.Equip(station, cables: false);
        var number = await shop.Report();
        Assert.Contains(
            "does NOT hold the records",
            (await station.Command("backup " + station.PathOf("keys.zip"))).Output,
            StringComparison.Ordinal
        );
        await station.Stop();

        var (fresh, dump) = (server.NewDatabase(), Path.Combine(Path.GetTempPath(), Path.GetRandomFileName()));
        string Uri(string of) => $"postgresql://bench@127.0.0.1:{server.Port}/{Postgres.Sql(of, "SELECT current_database()")}";
        Postgres.Run("pg_dump", "--format=custom", "--file", dump, "--dbname", Uri(address));
        Postgres.Run("pg_restore", "--no-owner", "--single-transaction", "--dbname", Uri(fresh), dump);
        File.Delete(dump);

        (station.Data, station.Settings) = (station.PathOf("new"), [(Setting, fresh)]);
        Assert.Equal(0, (await station.Command("restore " + station.PathOf("keys.zip"))).Status);
        await station.Serve();
        Assert.Equal(number[..^1] + "2", await shop.Report("002"));
    }

    [Theory]
    [InlineData(Setting, "postgres://bench:secret@server/plant", "must look like Host=")]
    [InlineData("ConnectionStrings__Postgress", "Host=server;Password=secret", "no setting ConnectionStrings:Postgress")]
    [InlineData("Reports__RequireAproval", "true", "no setting Reports:RequireAproval")]
    public async Task A_wrong_setting_stops_the_start_and_shows_no_password(string name, string value, string cause)
    {
        var folder = Directory.CreateTempSubdirectory("settings-");
        var outcome = await Executable.Run(["serve", "--data", folder.FullName], "", (name, value));
        folder.Delete(recursive: true);
        outcome.IsRefusal(cause);
        Assert.DoesNotContain("secret", outcome.Error, StringComparison.Ordinal);
    }
}
