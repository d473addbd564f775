using System.Collections.Concurrent;
using System.Globalization;
using GearInspect.Gauges;
using GearInspect.Gauges.Listening;
using GearInspect.Gauges.Simulation;
using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Inspecting;
using GearInspect.Station.Web;

namespace GearInspect.Station.Gauges;

/// <summary>Carries what the ports deliver into the records. What cannot be stored becomes an alarm, never a silence.</summary>
internal sealed partial class GaugeSink(
    ReadingLog readings,
    Corrections corrections,
    Thermometers thermometers,
    Alarms alarms,
    LiveEvents events,
    TimeProvider time,
    ILogger<GaugeSink> log
) : IGaugeSink
{
    private readonly RateLimit _failures = new(30, TimeSpan.FromMinutes(1), time);
    private readonly ConcurrentDictionary<object, (string Gauge, Frame Frame)> _storing = [];

    /// <summary>The connected instruments, by tag.</summary>
    public IReadOnlyDictionary<string, Instrument> Instruments { get; set; } = new Dictionary<string, Instrument>();

    public bool Take(GaugeReading reading) => Guard(reading.Tag ?? reading.Port, reading.Frame, () => Store(reading, by: ""));

    public Reading Store(GaugeReading reading, string by)
    {
        var source = reading.Trigger switch
        {
            Trigger.Button => ReadingSource.Button,
            Trigger.Capture => ReadingSource.Capture,
            _ => ReadingSource.Request,
        };
        var unit = UnitOf(reading.Frame);
        GaugeException.Unless(unit?.IsLength() != false, "gauge.wrongUnit", Escapes.Show(reading.Frame.Raw));
        return readings.Take(
            reading.Tag,
            new Arrival(
                ValueOf(reading.Frame),
                unit,
                Escapes.Show(reading.Frame.Raw),
                source,
                reading.At,
                reading.Port,
                Simulator.Owns(reading.Port),
                reading.Trigger == Trigger.Late,
                by
            )
        );
    }

    public void TakeTemperature(GaugeReading reading) => Guard(reading.Tag ?? reading.Port, reading.Frame, () =>
        {
            if (Instruments.GetValueOrDefault(reading.Tag ?? "") is not { } thermometer)
                return;
            var unit = UnitOf(reading.Frame) ?? thermometer.Unit;
            GaugeException.Unless(!unit.IsLength(), "gauge.wrongUnit", Escapes.Show(reading.Frame.Raw));
            thermometers.Take(
                thermometer,
                new RoomValue(unit.ToCelsius(ValueOf(reading.Frame)), Escapes.Show(reading.Frame.Raw), StationClock.Whole(reading.At))
            );
        });

    public void Cancel(string tag, Frame frame) => Guard(tag, frame, () => corrections.Cancel(tag, Escapes.Show(frame.Raw)));

    public void Notice(string port, string? tag, GaugeNote note) => LogNotice(tag ?? port, Texts.English[note.ToMessage()]);

    public void Changed() => events.Raise();

    /// <summary>At shutdown. A port that still waits for the database has not even read the presses behind this one.</summary>
    public void GiveUp()
    {
        foreach (var (gauge, frame) in _storing.Values)
            alarms.Raise(
                new Message("alarm.stopped", gauge, frame.Value is null ? Escapes.Show(frame.Raw) : ValueOf(frame), time.GetUtcNow())
            );
    }

    public static Unit? UnitOf(Frame frame) => frame.Unit is { } unit ? Enum.Parse<Unit>(unit, ignoreCase: true) : null;

    public static decimal ValueOf(Frame frame) =>
        decimal.Parse(frame.Value!, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture);

    /// <summary>Whatever goes wrong, the port's thread must live on.</summary>
    private bool Guard(string gauge, Frame frame, Action store)
    {
        var ticket = new object();
        _storing[ticket] = (gauge, frame);
        try
        {
            store();
            return true;
        }
        catch (Exception error)
        {
            var cause = error is GaugeException known ? known.Note.ToMessage() : (object)error.GetBaseException().Message;
            alarms.Raise(
                new Message(
                    "alarm.notStored",
                    gauge,
                    frame.Value is null ? Escapes.Show(frame.Raw) : ValueOf(frame),
                    time.GetUtcNow(),
                    cause
                )
            );
            lock (_failures)
            {
                if (_failures.Allows())
                    LogNotStored(error, gauge, Escapes.Show(frame.Raw));
            }
            return false;
        }
        finally
        {
            _storing.TryRemove(ticket, out _);
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Gauge}: {Text}")]
    private partial void LogNotice(string gauge, string text);

    [LoggerMessage(LogLevel.Error, "{Gauge}: the frame {Frame} was NOT stored")]
    private partial void LogNotStored(Exception error, string gauge, string frame);
}
