using System.Diagnostics;
using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Runs;
using GearInspect.Records;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Registers;
using GearInspect.Station.Gauges;
using GearInspect.Station.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;

namespace GearInspect.Benchmarks;

/// <summary>
/// From writing a frame into a pseudo-terminal to the end of its commit. The stations run in this process, so that one clock times both.
/// The floor, an empty station and a full one take turns, piece by piece, so that each meets the same disk.
/// </summary>
internal static class FrameLatency
{
    private const int WarmUpPieces = 40,
        Pieces = 200;

    public static async Task Run(History history)
    {
        var folder = Directory.CreateDirectory(Path.Combine(Path.GetDirectoryName(history.Folder), $"frames-{Guid.NewGuid():N}"));
        Environment.SetEnvironmentVariable("Backup__Keep", "0");
        Environment.SetEnvironmentVariable("Logging__LogLevel__GearInspect", "Error");
        using (var floor = new Floor(folder.FullName))
        {
            await using var empty = await Host.Start(Path.Combine(folder.FullName, "empty"), Path.Combine(folder.FullName, "a"));
            await using var full = await Host.Start(history.Folder, Path.Combine(folder.FullName, "b"));
            for (var piece = -WarmUpPieces; piece < Pieces; piece++)
            {
                floor.Probe.Measure(keep: piece >= 0);
                empty.Piece(keep: piece >= 0);
                full.Piece(keep: piece >= 0);
            }

            var (least, median, p99, later) = (
                floor.Probe.Times.Percentile(50),
                empty.Probe.Times.Percentile(50),
                empty.Probe.Times.Percentile(99),
                full.Probe.Times.Percentile(50)
            );
            Figure.Print(
                "Frame to stored verdict, median",
                $"{median:F2} ms, {median / least:F1} times the floor's {least:F2} ms",
                "3 times",
                median <= 3 * least
            );
            Figure.Print("The same, p99", $"{p99:F1} ms", "20 ms", p99 < 20);
            Figure.Print(
                $"The same on {history.Pieces:N0} pieces, median",
                $"{later:F2} ms, {later / median:F2} times the empty one",
                "1.2 times",
                later <= 1.2 * median
            );
        }
        folder.Delete(recursive: true);
    }

    private sealed class Probe(string path) : IDisposable
    {
        private readonly SemaphoreSlim _stored = new(0);
        private long _storedAt;

        public Pty Cable { get; } = new(path);

        public List<double> Times { get; } = [];

        public void Stored()
        {
            _storedAt = Stopwatch.GetTimestamp();
            _stored.Release();
        }

        public void Measure(bool keep)
        {
            for (var i = 0; i < History.Readings; i++)
            {
                Thread.Sleep(5);
                while (_stored.Wait(0)) { }
                var sent = Stopwatch.GetTimestamp();
                Cable.Send("01A+0015.368\r");
                Assert.True(_stored.Wait(TimeSpan.FromSeconds(20)), "The frame was not stored.");
                if (keep)
                    Times.Add(Stopwatch.GetElapsedTime(sent, _storedAt).TotalMilliseconds);
            }
        }

        public void Dispose()
        {
            Cable.Dispose();
            _stored.Dispose();
        }
    }

    /// <summary>A blocking read, and one prepared insert into a table with no index.</summary>
    private sealed class Floor : IDisposable
    {
        private readonly Thread _loop;

        public Floor(string folder)
        {
            Probe = new Probe(Path.Combine(folder, "floor"));
            (_loop = new Thread(() => Loop(Path.Combine(folder, "floor.db")))).Start();
        }

        public Probe Probe { get; }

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
            var (raw, frame) = (insert.Parameters.Add("$raw", SqliteType.Blob), new byte[64]);
            while (Probe.Cable.ReadAtStation(frame) is > 1 and var length)
            {
                raw.Value = frame[..length];
                insert.ExecuteNonQuery();
                Probe.Stored();
            }
        }
    }

    private sealed class Host(WebApplication app, Probe probe, string name) : IAsyncDisposable
    {
        public Probe Probe => probe;

        public static async Task<Host> Start(string data, string cable)
        {
            var folder = new DataFolder(data);
            folder.Create();
            var (app, probe, name) = (
                StationHost.Build(folder, "http://127.0.0.1:0", quiet: true),
                new Probe(cable),
                $"{Random.Shared.Next()}"
            );
            var store = app.Services.GetRequiredService<RecordStore>();
            History.Register(store, name, new Connection { Port = cable, Protocol = "mitutoyo" });
            History.Register(store, "T" + name, kind: InstrumentKind.Thermometer);
            new PartRegister(store).Add(History.Part with { Number = name }, History.By);
            store.Changed += probe.Stored;
            await app.StartAsync();
            await Wait.Until(() => app.Services.GetRequiredService<GaugeService>().LinkOf(name) == LinkState.Connected, "the port opens");
            return new Host(app, probe, name);
        }

        public void Piece(bool keep)
        {
            var id = app.Services.GetRequiredService<InspectionStarter>().Start(History.Start(name, "T" + name, name), History.By).Id;
            probe.Measure(keep);
            var book = app.Services.GetRequiredService<InspectionBook>();
            Assert.Equal(Verdict.Pass, book.Get(id).Verdict);
            book.Abandon(id, "Timed", History.By);
        }

        public async ValueTask DisposeAsync()
        {
            await app.StopAsync();
            app.Services.GetRequiredService<InstrumentRegister>()
                .Update(
                    name,
                    new InstrumentInput(
                        name,
                        InstrumentKind.GearMicrometer,
                        Unit: Unit.Mm,
                        RangeMin: 0,
                        RangeMax: 25,
                        Resolution: 0.001m,
                        Reason: "Unplugged"
                    ),
                    History.By
                );
            await app.DisposeAsync();
            probe.Dispose();
        }
    }
}
