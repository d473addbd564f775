using GearInspect.Tests;

namespace GearInspect.Station.Tests;

public class CrashTests
{
    [Fact]
    public async Task Twenty_kills_in_mid_stream_lose_and_double_no_shown_reading_and_leave_no_half_report()
    {
        await using var station = await RunningStation.StartProcess();
        var shop = await Workshop.Equip(station);
        await shop.Add("TYPED", "caliper", 0, 150, 0.01);
        await shop.AddLongPart();
        await station.Post(
            "/api/parts",
            new
            {
                number = "SHORT",
                gear = new { teeth = 24, module = 2 },
                checks = Workshop.Checks[..1],
            }
        );
        var id = await shop.Begin(part: "LONG", instruments: ["MEN"]);
        async Task<string[]> Stored() =>
            [.. (await shop.Inspection(id))["readings"].AsArray().Select(reading => $"{reading["shown"]} {reading["id"]}")];

        var (random, sent, announced) = (new Random(20), 0, new List<string>());
        async Task Stream(CancellationToken stop)
        {
            // Every frame has a value of its own, in rising order.
            for (; !stop.IsCancellationRequested; await Task.Delay(15, CancellationToken.None))
                shop.Bridge.TrySend($"FFFF0{150_000 + ++sent}40\r\n");
        }
        async Task IssueReports()
        {
            for (; ; )
            {
                var piece = await shop.Begin(part: "SHORT", instruments: ["TYPED"]);
                await station.Post($"/api/inspections/{piece}/readings", new { value = "51.96" });
                var number = (string)(await station.Post($"/api/inspections/{piece}/report"))["number"];
                lock (announced)
                    announced.Add(number);
            }
        }

        for (var kill = 0; kill < 20; kill++)
        {
            await shop.Link("MEN", "connected");
            var (reportsBefore, readingsBefore) = (announced.Count, (await Stored()).Length);
            var issuing = IssueReports();
            await Wait.Until(() => announced.Count > reportsBefore || issuing.IsFaulted, "a report is issued");
            using var stop = new CancellationTokenSource();
            var streaming = Stream(stop.Token);
            await Task.Delay(random.Next(20, 200));
            string[] shown = [];
            await Wait.Until(async () => (shown = await Stored()).Length > readingsBefore, "readings are shown");

            await station.Kill();
            await stop.CancelAsync();
            await streaming;
            Assert.IsType<HttpRequestException>(await Record.ExceptionAsync(() => issuing), exactMatch: false);
            await station.ServeProcess();
            Assert.Equal(shown, (await Stored()).Take(shown.Length));
        }

        var values = (await Stored()).Select(reading => reading.Split(' ')[0]).ToList();
        Assert.Equal(values.Distinct().Order(StringComparer.Ordinal), values);
        var reports = (long)station.Sql("SELECT count(*) FROM Reports");
        Assert.All(["SELECT max(Sequence) FROM Reports", "SELECT count(*) FROM ReportFiles", "SELECT count(*) FROM Closures"], query =>
            Assert.Equal(reports, station.Sql(query))
        );
        Assert.Equal(announced, announced.Distinct());
        foreach (var number in announced)
            Assert.Contains(number, await shop.PdfTextOf(number), StringComparison.Ordinal);
        Assert.Equal(0, (await station.CommandHere("verify")).Status);
    }
}
