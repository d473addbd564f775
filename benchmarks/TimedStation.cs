using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Registers;
using GearInspect.Records.Store;
using GearInspect.Station.Gauges;
using GearInspect.Station.Hosting;
using GearInspect.Station.Settings;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace GearInspect.Benchmarks;

/// <summary>A station in this process with one gauge, so that one clock times a frame and its commit.</summary>
/// <param name="name">The tag of its gauge, and the number of its part.</param>
internal sealed class TimedStation(WebApplication app, FrameProbe probe, string name) : IAsyncDisposable
{
    private Guid _piece;

    public FrameProbe Probe => probe;

    public static async Task<TimedStation> Start(string data, string cable)
    {
        Environment.SetEnvironmentVariable("Backup__Keep", "0");
        Environment.SetEnvironmentVariable("Logging__LogLevel__GearInspect", "Error");
        var folder = new DataFolder(data);
        folder.Create();
        var app = StationHost.Build(folder, "http://127.0.0.1:0", quiet: true);
        var probe = new FrameProbe(cable);
        var name = $"{Random.Shared.Next()}";

        var store = app.Services.GetRequiredService<RecordStore>();
        History.Register(app.Services, name, new Connection { Port = cable, Protocol = "mitutoyo" });
        History.Register(app.Services, "T" + name, kind: InstrumentKind.Thermometer);
        app.Services.GetRequiredService<PartRegister>().Add(History.Part with { Number = name }, History.By);
        store.Changed += probe.Stored;
        await app.StartAsync();
        await Wait.Until(() => app.Services.GetRequiredService<GaugeService>().LinkOf(name) == LinkState.Connected, "the port opens");
        return new TimedStation(app, probe, name);
    }

    public void MeasurePiece(bool keep)
    {
        BeginPiece();
        probe.MeasurePiece(keep);
        EndPiece();
    }

    public void BeginPiece() =>
        _piece = app.Services.GetRequiredService<InspectionStarter>().Start(History.Start(name, "T" + name, name), History.By).Id;

    public void EndPiece()
    {
        var book = app.Services.GetRequiredService<InspectionBook>();
        Assert.Equal(Verdict.Pass, book.Get(_piece).Verdict);
        book.Abandon(_piece, "Timed", History.By);
    }

    /// <summary>The gauge loses its connection, since the data may be kept for another run.</summary>
    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        var unplugged = new InstrumentInput(
            name,
            InstrumentKind.GearMicrometer,
            Unit: Unit.Mm,
            RangeMin: 0,
            RangeMax: 25,
            Resolution: 0.001m
        );
        app.Services.GetRequiredService<InstrumentRegister>().Update(name, unplugged with { Reason = "Unplugged" }, History.By);
        await app.DisposeAsync();
        probe.Dispose();
    }
}
