using System.Diagnostics;

namespace GearInspect.Benchmarks;

/// <summary>What grows with the records, on ten years of them and on the last year alone.</summary>
internal static class Archive
{
    private const int WarmUp = 40,
        Tries = 100;

    /// <summary>Each try asks about other pieces of the last year, so both stations give answers of the same size.</summary>
    public static async Task Queries(History tenth, History full)
    {
        (string Name, Func<int, string> Path)[] queries =
        [
            ("Search for a serial number", i => "/reports?q=" + History.Serial(71 * i)),
            ("Search for part of a customer's name", i => $"/reports?customer=urgica+{i % 23:D2}"),
            ("Search for a part's failures in a year", i =>
                $"/reports?part=gear-{i % History.Parts:D3}&verdict=fail&from={History.DayBeforeEnd(360)}"
            ),
            ("Control chart of 200 pieces", i => $"/charts?part=GEAR-{i % History.Parts:D3}"),
            ("Control chart of one lot", i => $"/charts?part=GEAR-{i % History.Parts:D3}&lot=L{i:D5}"),
            ("Recall of a gauge over a month", i =>
                $"/instruments/DISC-{i % History.Gauges}/recall?foundError=0.01&since={History.DayBeforeEnd(29)}"
            ),
        ];
        await using var small = await BenchLoad.Serve(tenth.Folder);
        await using var large = await BenchLoad.Serve(full.Folder);
        FormSession onSmall = await FormSession.SignIn(small, "manager"),
            onLarge = await FormSession.SignIn(large, "manager");
        foreach (var (name, path) in queries)
        {
            List<double> less = [],
                more = [],
                rows = [];
            for (var i = 0; i < WarmUp + Tries; i++)
            {
                string one = null,
                    other = null;
                less.Add(await Figure.Milliseconds(async () => one = await onSmall.Html(path(i))));
                more.Add(await Figure.Milliseconds(async () => other = await onLarge.Html(path(i))));
                rows.Add(ReportsOn(other));
                Assert.Equal(ReportsOn(one), rows[^1]);
            }
            var (p95, ratio) = (more[WarmUp..].Percentile(95), more[WarmUp..].Percentile(50) / less[WarmUp..].Percentile(50));
            Assert.True(rows.Average() >= 1, name + " found nothing.");
            Figure.Print(
                $"{name} ({rows.Average():F0} found)",
                $"p95 {p95:F0} ms; median {ratio:F1} times that on a tenth",
                "100 ms; 2 times",
                p95 < 100 && ratio <= 2
            );
        }
    }

    public static async Task Streams(History tenth, History full)
    {
        foreach (var command in new[] { "verify", "export readings" })
        {
            var (less, more) = (await Watch(command, tenth), await Watch(command, full));
            Figure.Print(
                $"`{command}`, on a tenth and on all",
                $"{less.Seconds:F1} s and {more.Seconds:F0} s; {less.Megabytes} MB and {more.Megabytes} MB; {more.ProgressLines} lines of progress",
                "Linear, flat, shown",
                more.Seconds <= 12 * less.Seconds && more.Megabytes <= 1.25 * less.Megabytes && more.ProgressLines > 1
            );
        }
    }

    private static int ReportsOn(string page) => page.Split("href=\"/reports/B1").Skip(1).Select(rest => rest[..11]).Distinct().Count();

    private static async Task<(double Seconds, long Megabytes, int ProgressLines)> Watch(string command, History history)
    {
        string[] arguments = [.. command.Split(' '), "--data", history.Folder];
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Executable.Start(arguments);
        var (progress, output) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.BaseStream.CopyToAsync(Stream.Null));
        for (; !output.IsCompleted; await Task.WhenAny(output, Task.Delay(100)))
            peak = Math.Max(peak, Footprint.Megabytes(process, "VmHWM"));
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, $"{command} failed: {await progress}");
        return (clock.Elapsed.TotalSeconds, peak, (await progress).Count('%'));
    }
}
