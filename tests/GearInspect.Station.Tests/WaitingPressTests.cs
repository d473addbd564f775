using System.Net;
using GearInspect.Inspections.Readings;
using GearInspect.Station.Gauges;
using GearInspect.Station.Hosting;
using GearInspect.Station.Settings;
using GearInspect.Tests;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;

namespace GearInspect.Station.Tests;

/// <summary>Presses that arrive while the database takes none.</summary>
public class WaitingPressTests
{
    [Fact]
    public async Task Presses_keep_the_time_of_their_arrival_and_join_no_inspection_that_began_after_them()
    {
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station);
        List<DateTimeOffset> keptBy = [];
        Task<string> beginning;
        using (Occupy(station))
        {
            foreach (var value in new[] { "15.361", "15.362", "15.363" })
            {
                await PressAndSeeKept(station, shop, value);
                keptBy.Add(DateTimeOffset.UtcNow);
            }

            await Wait.Until(async () => (await station.Send("GET", "/health")).Status != HttpStatusCode.OK, "health tells of the wait");
            beginning = shop.Begin();
        }

        var id = await beginning;
        await Wait.Until(async () => (await station.Get("/api/readings/unassigned")).AsArray().Count == 3, "all are stored");
        var stored = (await station.Get("/api/readings/unassigned")).AsArray().OrderBy(reading => (string)reading["shown"]);
        Assert.All(stored.Zip(keptBy), pair => Assert.True((DateTimeOffset)pair.First["at"] < pair.Second));
        Assert.Empty(await shop.Readings(id));
        await Wait.Until(async () => (await station.Send("GET", "/health")).Status == HttpStatusCode.OK, "health is good again");
        await Wait.Until(() => station.Spool.Length == 0, "the spool is emptied");
    }

    [Fact]
    public async Task Presses_outlive_the_server_and_a_kill_and_are_held_until_they_are_confirmed_together()
    {
        using var server = new Postgres();
        await using var station = await RunningStation.StartProcess(true, ("ConnectionStrings__Postgres", server.NewDatabase()));
        var shop = await Workshop.Equip(station);
        await shop.AddLongPart(readings: 46);
        var id = await shop.Begin(part: "LONG", instruments: ["MEN"]);
        var values = Enumerable.Range(350, 46).Select(digits => $"15.{digits}").ToArray();

        server.Stop();
        foreach (var value in values)
            await PressAndSeeKept(station, shop, value);
        await station.Kill();
        server.Start();
        await station.Serve();

        await Wait.Until(async () => (await shop.Readings(id)).Length >= 46, "all reach the inspection");
        Assert.Equal(values, await shop.Readings(id));
        Assert.All(await shop.Readings(id, "holdReason"), reason => Assert.Equal("delayed", reason));
        Assert.Equal(HttpStatusCode.Conflict, (await station.Send("POST", $"/api/inspections/{id}/report")).Status);
        Assert.Equal("pass", (string)(await station.Post($"/api/inspections/{id}/delayed/confirm"))["verdict"]);
        Assert.Equal(0, (await station.CommandHere("verify")).Status);
    }

    [Fact]
    public async Task A_bad_press_that_waited_blocks_the_pass_and_leaves_a_remark_when_it_is_voided()
    {
        await using var station = await RunningStation.StartProcess();
        var shop = await Workshop.Equip(station);
        var id = await shop.Begin();
        await KeepThroughAKill(station, shop, "15.300");
        await station.Serve();
        await Wait.Until(async () => (await shop.Readings(id)).Length == 1, "the press is stored");
        foreach (var value in new[] { "51.96", "15.368", "15.370" })
            await station.Post($"/api/inspections/{id}/readings", new { value });

        Assert.Contains("15.300", (await station.Send("POST", $"/api/inspections/{id}/report")).Text, StringComparison.Ordinal);
        var voided = await station.Post($"/api/inspections/{id}/delayed/void");
        Assert.Equal("pass", (string)voided["verdict"]);
        Assert.Single(voided["warnings"].AsArray());
    }

    [Fact]
    public async Task A_spool_that_is_read_twice_or_is_damaged_doubles_nothing_and_the_bench_tells_of_the_damage()
    {
        await using var station = await RunningStation.StartProcess();
        var shop = await Workshop.Equip(station);
        var id = await shop.Begin();
        await KeepThroughAKill(station, shop, "15.361", "15.362");
        var lines = station.Spool;
        await station.ServeProcess();
        await Wait.Until(async () => (await shop.Readings(id)).Length == 2, "both are stored");
        await station.Kill();

        File.WriteAllText(Path.Combine(station.Data, PressSpool.FileName), "not a press\n" + lines + lines[..40]);
        await station.Serve();
        await Wait.Until(() => station.Spool.Length == 0, "the spool is emptied");
        Assert.Equal(["15.361", "15.362"], await shop.Readings(id));
        var browser = await FormSession.SignIn(station, "operator");
        Assert.Contains("podem ser lidas: 2.", await browser.Html("/bench/" + id), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_press_beyond_the_bound_is_refused_aloud()
    {
        var data = new DataFolder(Directory.CreateTempSubdirectory("queue-").FullName);
        data.Create();
        await using (var station = StationHost.Build(data, "http://127.0.0.1:0", quiet: true))
        {
            // The station is not started, so nothing leaves its queue.
            var queue = station.Services.GetRequiredService<PressQueue>();
            bool Add() => queue.Add(new Press("MEN", new Arrival(15.368m, null, "frame", ReadingSource.Button, DateTimeOffset.UtcNow)));

            Assert.Equal(10_000, Enumerable.Range(0, 10_001).Count(_ => Add()));
            Assert.Equal("alarm.notStored", Assert.Single(station.Services.GetRequiredService<Alarms>().All).Message.Code);
        }

        Directory.Delete(data.Root, recursive: true);
    }

    private static async Task KeepThroughAKill(RunningStation station, Workshop shop, params string[] values)
    {
        using (Occupy(station))
        {
            foreach (var value in values)
                await PressAndSeeKept(station, shop, value);
            await station.Kill();
        }
    }

    private static Task PressAndSeeKept(RunningStation station, Workshop shop, string value)
    {
        shop.Span(value);
        return Wait.Until(() => station.Spool.Contains($":{value},", StringComparison.Ordinal), value + " is kept");
    }

    /// <summary>Takes SQLite's write lock, as another program might, until the connection is closed.</summary>
    private static SqliteConnection Occupy(RunningStation station)
    {
        var other = new SqliteConnection($"Data Source={Path.Combine(station.Data, DataFolder.DatabaseName)};Pooling=False");
        other.Open();
        using var begin = new SqliteCommand("BEGIN IMMEDIATE", other);
        begin.ExecuteNonQuery();
        return other;
    }
}
