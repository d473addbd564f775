using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GearInspect.Tests;

namespace GearInspect.Station.Tests;

public class ServerCrashTests
{
    [Fact]
    public async Task Twenty_kills_of_the_station_and_the_server_leave_each_kept_or_shown_press_stored_once()
    {
        using var server = new Postgres();
        await using var station = await RunningStation.StartProcess(true, ("ConnectionStrings__Postgres", server.NewDatabase()));
        var shop = await Workshop.Equip(station);
        await shop.AddLongPart();
        var id = await shop.Begin(part: "LONG", instruments: ["MEN"]);
        var random = new Random(14);
        var sent = 0;
        HashSet<string> shown = [];
        HashSet<string> kept = [];

        async Task<string[]> Stored() =>
            [.. (await Answer(station, "/api/inspections/" + id))["readings"].AsArray().Select(reading => (string)reading["shown"])];

        // Every frame has a value of its own, in rising order.
        async Task Stream(int frames)
        {
            for (var frame = 0; frame < frames; frame++)
            {
                shop.Bridge.TrySend($"FFFF0{150_000 + ++sent}40\r\n");
                await Task.Delay(random.Next(5, 40));
            }
        }

        for (var round = 0; round < 20; round++)
        {
            await Answer(station, "/api/instruments/MEN", gauge => (string)gauge["link"] == "connected");
            await Stream(random.Next(1, 6));
            shown.UnionWith(await Stored());

            var victims = (Victims)random.Next(1, 4);
            var pause = random.Next(0, 150);
            var streaming = Stream(20);
            await Task.Delay(pause);
            if (victims.HasFlag(Victims.Server))
            {
                server.Stop();
                await Task.Delay(3 * pause);
            }
            if (victims.HasFlag(Victims.Station))
                await station.Kill();

            await streaming;
            kept.UnionWith(Regex.Matches(station.Spool, @":(15\.\d{4}),").Select(match => match.Groups[1].Value));
            if (victims.HasFlag(Victims.Server))
                server.Start();
            if (victims.HasFlag(Victims.Station))
                await station.ServeProcess();
        }

        await Wait.Until(() => station.Spool.Length == 0, "the spool is emptied");
        var stored = await Stored();
        Assert.NotEmpty(kept);
        Assert.NotEmpty(shown);
        Assert.Empty(kept.Union(shown).Except(stored));
        Assert.Equal(stored.Distinct().Order(StringComparer.Ordinal), stored);
        Assert.Empty((await Answer(station, "/api/readings/unassigned")).AsArray());
        Assert.Equal(0, (await station.CommandHere("verify")).Status);
    }

    /// <summary>For a moment after the server is back, a request may still meet a dead connection.</summary>
    private static async Task<JsonNode> Answer(RunningStation station, string path, Func<JsonNode, bool> holds = null)
    {
        Reply reply = null;
        await Wait.Until(
            async () =>
            {
                reply = await station.Send("GET", path);
                return reply.Message.IsSuccessStatusCode && holds?.Invoke(reply.Json) != false;
            },
            path + " answers"
        );
        return reply.Json;
    }

    [Flags]
    private enum Victims
    {
        Station = 1,
        Server = 2,
    }
}
