using System.Threading.Channels;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Inspecting;
using GearInspect.Station.Texts;

namespace GearInspect.Station.Gauges;

/// <summary>Takes thermometers' values at once, and stores the notable ones without holding up their ports.</summary>
internal sealed class RoomRecorder(Thermometers thermometers, TimeProvider time) : BackgroundService
{
    // Each reading carries its own temperature, so the oldest of these can be spared while the database is away.
    private const int MostWaiting = 2000;

    private static readonly TimeSpan RetryPeriod = TimeSpan.FromSeconds(1);

    private readonly Channel<Heard> _heard = Channel.CreateBounded<Heard>(
        new BoundedChannelOptions(MostWaiting) { FullMode = BoundedChannelFullMode.DropOldest }
    );

    public void Take(Instrument thermometer, TemperatureReading value)
    {
        thermometers.Hear(thermometer, value);
        _heard.Writer.TryWrite(new Heard(thermometer, value));
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var heard in _heard.Reader.ReadAllAsync(stoppingToken))
        {
            // A database that hangs must not hold up the station's stop.
            while (!await Task.Run(() => TryToMark(heard), stoppingToken).WaitAsync(stoppingToken))
                await Task.Delay(RetryPeriod, time, stoppingToken);
        }
    }

    /// <returns>Whether the value is done with.</returns>
    private bool TryToMark(Heard heard)
    {
        try
        {
            thermometers.Mark(heard.Thermometer, heard.Value);
            return true;
        }
        catch (Exception error)
        {
            // Only a database that is failing is worth another try. Nothing here may end the station.
            return error.AsRefusal() is null;
        }
    }

    private sealed record Heard(Instrument Thermometer, TemperatureReading Value);
}
