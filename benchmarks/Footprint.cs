using System.Diagnostics;

namespace GearInspect.Benchmarks;

internal static class Footprint
{
    /// <summary>After one piece, so that all that a working station loads is in memory. No page is open.</summary>
    public static async Task Idle()
    {
        await using var station = await BenchLoad.Serve();
        var shop = await Workshop.Equip(station);
        foreach (var tag in new[] { "C", "D" })
            await shop.Add(tag, "caliper", 0, 150, 0.01, new { port = station.Cable(tag).Path, protocol = "mitutoyo" });
        await shop.Report();
        await (await FormSession.SignIn(station, "manager")).Html("/quality");
        await Task.Delay(TimeSpan.FromSeconds(10));

        var (before, period) = (station.Process.TotalProcessorTime, TimeSpan.FromSeconds(30));
        await Task.Delay(period);
        station.Process.Refresh();
        var (share, memory) = (100 * (station.Process.TotalProcessorTime - before) / period, Megabytes(station.Process, "VmRSS"));
        Figure.Print("Idle with four open ports", $"{share:F1} % of a core, {memory} MB", "6 %, 250 MB", share < 6 && memory < 250);
    }

    /// <summary>Medians of whole processes.</summary>
    public static async Task Start(History full)
    {
        List<double> times = [];
        for (var i = 0; i < 21; i++)
            times.Add(
                await Figure.Milliseconds(async () => Assert.Equal(0, (await Executable.Run("calc --teeth 24 --module 2")).Status)) / 1000
            );
        Figure.Print("`calc`", $"{times.Percentile(50):F2} s", "0.2 s", times.Percentile(50) < 0.2);

        var (empty, filled) = (await FirstPage(null), await FirstPage(full.Folder));
        Figure.Print(
            $"Start to first page, empty and on {full.Pieces:N0} pieces",
            $"{empty:F1} s and {filled:F1} s",
            "3 s",
            Math.Max(empty, filled) < 3
        );
    }

    /// <summary>0 once the process has ended.</summary>
    public static long Megabytes(Process process, string line)
    {
        try
        {
            return File.ReadLines($"/proc/{process.Id}/status")
                .Where(each => each.StartsWith(line, StringComparison.Ordinal))
                .Sum(each => long.Parse(each[(line.Length + 1)..^3], null) / 1024);
        }
        catch (IOException)
        {
            return 0;
        }
    }

    private static async Task<double> FirstPage(string data)
    {
        await using var station = await BenchLoad.Serve(data);
        List<double> times = [];
        for (var i = 0; i < 5; i++)
        {
            await station.Kill();
            times.Add(
                await Figure.Milliseconds(async () =>
                {
                    await station.ServeProcess();
                    Assert.Contains("password", (await station.Send("GET", "/sign-in", role: null)).Text, StringComparison.Ordinal);
                })
            );
        }
        return times.Percentile(50) / 1000;
    }
}
