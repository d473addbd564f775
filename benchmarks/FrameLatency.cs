using Microsoft.Data.Sqlite;

namespace GearInspect.Benchmarks;

/// <summary>
/// From writing a frame into a pseudo-terminal to the end of its commit. The floor, an empty station and a full one take turns, piece by
/// piece, so that each meets the same disk.
/// </summary>
internal static class FrameLatency
{
    private const int WarmUpPieces = 40;
    private const int Pieces = 200;

    public static async Task Run(History history)
    {
        var folder = Directory.CreateDirectory(Path.Combine(Path.GetDirectoryName(history.Folder), $"frames-{Guid.NewGuid():N}"));
        using (var floor = new Floor(folder.FullName))
        {
            await using var empty = await TimedStation.Start(Path.Combine(folder.FullName, "empty"), Path.Combine(folder.FullName, "a"));
            await using var full = await TimedStation.Start(history.Folder, Path.Combine(folder.FullName, "b"));
            for (var piece = -WarmUpPieces; piece < Pieces; piece++)
            {
                floor.Probe.MeasurePiece(keep: piece >= 0);
                empty.MeasurePiece(keep: piece >= 0);
                full.MeasurePiece(keep: piece >= 0);
            }

            Print(floor.Probe.Times, empty.Probe.Times, full.Probe.Times, history.Pieces);
        }

        folder.Delete(recursive: true);
    }

    private static void Print(List<double> floor, List<double> empty, List<double> full, int pieces)
    {
        var least = floor.Percentile(50);
        var median = empty.Percentile(50);
        var ratio = median / least;
        Figure.Print(
            "Frame to stored verdict, median",
            $"{median:F2} ms, {ratio:F1} times the floor's {least:F2} ms",
            "5 times",
            ratio <= 5
        );

        var p99 = empty.Percentile(99);
        Figure.Print("The same, p99", $"{p99:F1} ms", "20 ms", p99 < 20);

        var later = full.Percentile(50);
        var growth = later / median;
        Figure.Print(
            $"The same on {pieces:N0} pieces, median",
            $"{later:F2} ms, {growth:F2} times the empty one",
            "1.2 times",
            growth <= 1.2
        );
    }

    /// <summary>A blocking read, and one prepared insert into a table with no index.</summary>
    private sealed class Floor : IDisposable
    {
        private readonly Thread _loop;

        public Floor(string folder)
        {
            Probe = new FrameProbe(Path.Combine(folder, "floor"));
            _loop = new Thread(() => Loop(Path.Combine(folder, "floor.db")));
            _loop.Start();
        }

        public FrameProbe Probe { get; }

        public void Dispose()
        {
            Probe.Cable.Send("!");
            _loop.Join();
            Probe.Dispose();
        }

        private void Loop(string path)
        {
            using var db = new SqliteConnection($"Data Source={path};Pooling=False");
            db.Open();
            using (var create = new SqliteCommand("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE Frames (Raw)", db))
                create.ExecuteNonQuery();

            using var insert = new SqliteCommand("INSERT INTO Frames VALUES ($raw)", db);
            var raw = insert.Parameters.Add("$raw", SqliteType.Blob);
            var frame = new byte[64];
            for (var length = Probe.Cable.ReadAtStation(frame); length > 1; length = Probe.Cable.ReadAtStation(frame))
            {
                raw.Value = frame[..length];
                insert.ExecuteNonQuery();
                Probe.Stored();
            }
        }
    }
}
