using GearInspect.Gauges.Links;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Inspecting;

namespace GearInspect.Station.Gauges;

/// <summary>Stores one press, and tells the operator of whatever does not reach its inspection.</summary>
internal sealed partial class PressWriter(
    ReadingLog readings,
    Corrections corrections,
    Alarms alarms,
    TimeProvider time,
    ILogger<PressWriter> log,
    PressOrder presses
)
{
    private readonly RateLimit _failures = new(30, TimeSpan.FromMinutes(1), time);

    /// <returns>The reading, or null for a cancel.</returns>
    public Reading? Store(Press press)
    {
        var arrival = press.Arrival;
        if (!press.IsCancel)
            return readings.Take(press.Tag, arrival);

        corrections.Cancel(press.Tag!, arrival, press.Follows);
        return null;
    }

    /// <summary>Another station cannot know that presses wait here, and may have ended their inspection meanwhile.</summary>
    public void WarnIfOvertaken(Press press, Reading? stored)
    {
        if (stored is { InspectionId: null, InstrumentId: { } gauge } && presses.EndedAheadOf(press.Arrival, gauge) is { } ended)
            alarms.Raise(new Message("alarm.overtaken", press.Tag!, stored.Value, stored.At, ended.PartNumber, ended.Serial));
    }

    /// <param name="shown">The value, or the frame if it has none.</param>
    public void ReportLoss(string gauge, object shown, object cause, Exception? error = null)
    {
        alarms.Raise(new Message("alarm.notStored", gauge, shown, time.GetUtcNow(), cause));
        lock (_failures)
        {
            if (_failures.Allows())
                LogNotStored(error, gauge, shown);
        }
    }

    public void ReportLoss(Press press, object cause, Exception? error = null) =>
        ReportLoss(press.Tag ?? press.Arrival.Port, press.IsCancel ? press.Arrival.Raw : press.Arrival.Value, cause, error);

    [LoggerMessage(LogLevel.Error, "{Gauge}: {Shown} was NOT stored")]
    private partial void LogNotStored(Exception? error, string gauge, object shown);
}
