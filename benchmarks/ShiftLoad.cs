using System.Diagnostics;
using GearInspect.Records.Store;
using Microsoft.Extensions.DependencyInjection;

namespace GearInspect.Benchmarks;

/// <summary>The soak test's shift, with each press timed from its frame to its commit.</summary>
internal static class ShiftLoad
{
    private const int WarmUpPresses = 500;
    private const int Presses = 3000;

    public static async Task Run()
    {
        await Measure("SQLite", "");
        using var server = new Postgres(isDurable: true);
        await Measure("PostgreSQL", server.NewDatabase());
    }

    private static async Task Measure(string engine, string address)
    {
        await using var station = await RunningStation.StartHosted(("ConnectionStrings__Postgres", address), ("Backup__Keep", "0"));
        var shift = await Shift.Begin(station, seed: 3);
        List<double> times = [];
        long pressedAt = 0;
        shift.Pressing += () => Interlocked.Exchange(ref pressedAt, Stopwatch.GetTimestamp());
        station.Services.GetRequiredService<RecordStore>().Changed += () =>
        {
            var since = Interlocked.Exchange(ref pressedAt, 0);
            if (since != 0)
                times.Add(Stopwatch.GetElapsedTime(since).TotalMilliseconds);
        };

        await shift.WorkUntil(() => times.Count == WarmUpPresses + Presses);
        await shift.AssertEachPieceHasItsValues();

        var median = times[WarmUpPresses..].Percentile(50);
        var slow = times[WarmUpPresses..].Percentile(99.9);
        Figure.Print(
            $"Frame to stored verdict in a mixed shift on {engine}, p99.9",
            $"{slow:F0} ms, {slow / median:F0} times the median's {median:F1} ms",
            "100 times",
            slow <= 100 * median
        );
    }
}
