using System.Text.Json;

namespace GearInspect.Benchmarks;

/// <summary>Eight stations on one PostgreSQL server that flushes each commit. All eight gauges are pressed at the same instant.</summary>
internal static class PlantLatency
{
    private const int Stations = 8;
    private const int WarmUpPieces = 15;
    private const int Pieces = 30;

    public static async Task Run()
    {
        var folder = Directory.CreateTempSubdirectory("plant-");
        using var server = new Postgres(isDurable: true);
        var address = server.NewDatabase();
        List<TimedStation> stations = [];
        for (var number = 1; number <= Stations; number++)
            stations.Add(await Join(folder.CreateSubdirectory($"B{number}"), address));

        for (var piece = -WarmUpPieces; piece < Pieces; piece++)
            MeasureTogether(stations, keep: piece >= 0);

        var times = stations.SelectMany(station => station.Probe.Times).ToList();
        var p99 = times.Percentile(99);
        var measure = $"Frame to stored verdict on PostgreSQL, with {Stations} stations pressing at once";
        Figure.Print(measure, $"Median {times.Percentile(50):F0} ms, p99 {p99:F0} ms", "p99 50 ms", p99 < 50);

        foreach (var station in stations)
            await station.DisposeAsync();
        folder.Delete(recursive: true);
    }

    private static Task<TimedStation> Join(DirectoryInfo data, string address)
    {
        var settings = new { Station = new { Code = data.Name }, ConnectionStrings = new { Postgres = address } };
        File.WriteAllText(Path.Combine(data.FullName, "appsettings.json"), JsonSerializer.Serialize(settings));
        return TimedStation.Start(data.FullName, data.FullName + ".cable");
    }

    private static void MeasureTogether(List<TimedStation> stations, bool keep)
    {
        stations.ForEach(station => station.BeginPiece());
        for (var place = 0; place < History.Readings; place++)
        {
            Thread.Sleep(20);
            foreach (var station in stations)
                station.Probe.Send(place);
            foreach (var station in stations)
                station.Probe.Await(keep);
        }

        stations.ForEach(station => station.EndPiece());
    }
}
