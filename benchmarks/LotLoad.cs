using GearInspect.Station.Tests;

namespace GearInspect.Benchmarks;

/// <summary>The manager's first page, a lot of 500 pieces and its certificate, on ten years of records.</summary>
internal static class LotLoad
{
    private const int WarmUp = 30;
    private const int Tries = 100;
    private const int Certificates = 5;

    public static async Task Run(History full)
    {
        await using var station = await BenchLoad.Serve(full.Folder);
        var manager = await FormSession.SignIn(station, "manager");
        var lot = (string)(await station.Get("/api/lots?q=" + History.LargeLot))[0]["id"];

        await TimePage("The manager's first page", manager, "/quality", "GEAR-", targetMs: 200);
        await TimePage("The page of a lot of 500 pieces", manager, "/lots/" + lot, "500 de 500", targetMs: 100);

        List<double> times = [];
        for (var issue = 0; issue < Certificates; issue++)
            times.Add(await Figure.Milliseconds(() => station.Post($"/api/lots/{lot}/certificate", new { reason = "Timed" })));

        Figure.Print(
            "Its certificate",
            $"Median {times.Percentile(50):F0} ms; the first after a start {times[0]:F0} ms",
            "1 s",
            times.Percentile(50) < 1000
        );
    }

    private static async Task TimePage(string name, FormSession session, string path, string expected, int targetMs)
    {
        List<double> times = [];
        for (var asked = 0; asked < WarmUp + Tries; asked++)
            times.Add(await Figure.Milliseconds(async () => Assert.Contains(expected, await session.Html(path), StringComparison.Ordinal)));

        var p95 = times[WarmUp..].Percentile(95);
        Figure.Print(name, $"p95 {p95:F0} ms", $"{targetMs} ms", p95 < targetMs);
    }
}
