using System.Diagnostics;
using System.Text;
using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Registers;
using GearInspect.Records.Store;
using GearInspect.Station.Exchange;
using GearInspect.Station.Gauges;
using GearInspect.Station.Hosting;
using GearInspect.Station.Settings;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace GearInspect.Benchmarks;

/// <summary>A gauge is pressed again and again while the largest file is previewed, and then imported, in the same process.</summary>
internal sealed class ImportLoad(WebApplication app, Pty cable) : IDisposable
{
    private const string Gauge = "PRESSED";
    private const string Thermometer = "ROOM";
    private const int WarmUpPresses = 100;
    private const int FewestPreviewPresses = 300;

    private readonly SemaphoreSlim _changed = new(0);
    private Guid _inspection;
    private int _presses;

    public static async Task Run()
    {
        var folder = Directory.CreateTempSubdirectory("imports-");
        Environment.SetEnvironmentVariable("Backup__Keep", "0");
        Environment.SetEnvironmentVariable("Logging__LogLevel__GearInspect", "Error");
        var data = new DataFolder(Path.Combine(folder.FullName, "data"));
        data.Create();
        using (var cable = new Pty(Path.Combine(folder.FullName, "cable")))
        {
            await using var app = StationHost.Build(data, "http://127.0.0.1:0", quiet: true);
            using var load = new ImportLoad(app, cable);
            await load.Equip();
            load.Measure(Sheet.Instruments, "instruments with certificates", InstrumentFile());
            load.Measure(Sheet.Parts, "parts", PartFile());
            await app.StopAsync();
        }
        folder.Delete(recursive: true);
    }

    public void Dispose() => _changed.Dispose();

    private static byte[] InstrumentFile() =>
        FileOf("tag,kind,unit,rangeMin,rangeMax,resolution,certificate,laboratory,accreditation,calibratedOn,dueOn", row =>
            $"MIC-{row},outsideMicrometer,mm,0,25,0.001,{row}/26,Laboratory,RBC,2026-01-05,2056-01-05"
        );

    private static byte[] PartFile() =>
        FileOf("partNumber,teeth,module,allowance,characteristic", row => $"GEAR-{row},{20 + row % 100},2,cd25,span");

    private static byte[] FileOf(string header, Func<int, string> row) =>
        Encoding.UTF8.GetBytes(string.Join('\n', Enumerable.Range(1, Importer.MaxRows).Select(row).Prepend(header)));

    private T Service<T>() => app.Services.GetRequiredService<T>();

    private async Task Equip()
    {
        var store = Service<RecordStore>();
        History.Register(app.Services, Gauge, new Connection { Port = cable.Path, Protocol = "mitutoyo" });
        History.Register(app.Services, Thermometer, kind: InstrumentKind.Thermometer);
        Service<PartRegister>().Add(History.Part, History.By);
        store.Changed += () => _changed.Release();
        await app.StartAsync();
        await Wait.Until(() => Service<GaugeService>().LinkOf(Gauge) == LinkState.Connected, "the port opens");
        for (var press = 0; press < WarmUpPresses; press++)
            Press();
    }

    private void Measure(Sheet sheet, string what, byte[] file)
    {
        var request = new ImportRequest(sheet, "large.csv", Importer.LayoutOf(sheet, file, new TableOptions()), null);
        List<double> previewing = [];
        while (previewing.Count < FewestPreviewPresses)
            previewing.AddRange(PressDuring(request, isPreview: true).Select(time => time.Frame.TotalMilliseconds));
        var p99 = previewing.Percentile(99);
        Figure.Print($"Frame to stored verdict during a preview of {Importer.MaxRows:N0} {what}, p99", $"{p99:F0} ms", "100 ms", p99 < 100);

        var longest = PressDuring(request, isPreview: false).Max(time => time.WithNewPiece.TotalSeconds);
        Figure.Print("The longest wait of a press during their import", $"{longest:F1} s", "5 s", longest < 5);
    }

    private List<PressTime> PressDuring(ImportRequest request, bool isPreview)
    {
        var import = Task.Factory.StartNew(() => Service<Importer>().Run(request, isPreview, History.By), TaskCreationOptions.LongRunning);
        List<PressTime> times = [];
        while (!import.IsCompleted)
            times.Add(Press());
        Assert.True(import.Result.Lines.Count(line => line.Effect == ImportEffect.Added) >= Importer.MaxRows);
        return times;
    }

    private PressTime Press()
    {
        Thread.Sleep(5);
        var place = _presses % History.Readings;
        var value = 15.355m + _presses % 27 / 1000m;
        _presses++;

        var started = Stopwatch.GetTimestamp();
        if (place == 0)
            NextPiece();
        var sent = Stopwatch.GetTimestamp();
        cable.Send($"01A+00{value:F3}\r");

        // The import's own commit is announced too, so each announcement is checked for the reading.
        while (true)
        {
            Assert.True(_changed.Wait(TimeSpan.FromMinutes(2)), "The frame was not stored.");
            if (Service<RecordStore>().Read(db => db.Readings.Count(row => row.InspectionId == _inspection)) > place)
                return new PressTime(Stopwatch.GetElapsedTime(sent), Stopwatch.GetElapsedTime(started));
        }
    }

    private void NextPiece()
    {
        if (_inspection != Guid.Empty)
            Service<InspectionBook>().Abandon(_inspection, "Timed", History.By);
        _inspection = Service<InspectionStarter>().Start(History.Start(Gauge, Thermometer, History.Part.Number), History.By).Id;
    }

    /// <param name="WithNewPiece">Beginning a piece waits for the same turn as a press, and would otherwise hide the longest wait.</param>
    private sealed record PressTime(TimeSpan Frame, TimeSpan WithNewPiece);
}
