using System.Collections.Concurrent;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;

namespace GearInspect.Records.Inspecting;

internal sealed record RoomValue(decimal Celsius, string Raw, DateTimeOffset At);

/// <summary>What the connected thermometers last said. Only a new lowest or highest value of an open inspection is stored.</summary>
internal sealed class Thermometers(RecordStore store)
{
    private static readonly TimeSpan Life = TimeSpan.FromMinutes(1);

    private readonly ConcurrentDictionary<Guid, RoomValue> _last = new();

    public RoomValue? Now(Guid thermometerId) =>
        _last.GetValueOrDefault(thermometerId) is { } last && store.Clock.Now - last.At < Life ? last : null;

    /// <summary>The room for a new reading. A thermometer that fell silent while out of range does not clear the room by its silence.</summary>
    public decimal? For(Inspection inspection)
    {
        var id = inspection.Snapshot.Thermometer().Instrument.Id;
        return Now(id)?.Celsius
            ?? (
                _last.GetValueOrDefault(id) is { } last && last.At >= inspection.StartedAt && !Room.IsInRange(last.Celsius)
                    ? last.Celsius
                    : null
            );
    }

    public void Take(Instrument thermometer, RoomValue value)
    {
        var thermometerId = thermometer.Id;
        var before = Now(thermometerId);
        _last[thermometerId] = value;
        if (before?.Celsius == value.Celsius || store.Read(db => Exceeded(db, thermometerId, value.Celsius)).Count == 0)
            return;
        store.Write(thermometer.Tag, db =>
        {
            db.AddRange(Exceeded(db, thermometerId, value.Celsius).Select(id => Mark(id, value)));
            return true;
        });
    }

    public static TemperatureMark Mark(Guid inspectionId, RoomValue value) =>
        new()
        {
            Id = Guid.CreateVersion7(),
            InspectionId = inspectionId,
            Celsius = value.Celsius,
            Raw = value.Raw,
            At = value.At,
        };

    private static List<Guid> Exceeded(RecordsDb db, Guid thermometerId, decimal celsius) =>
        db
            .Holds.Where(hold => hold.InstrumentId == thermometerId)
            .Select(hold => hold.InspectionId)
            .ToList()
            .FindAll(id =>
                db.TemperatureMarks.Where(mark => mark.InspectionId == id).Select(mark => mark.Celsius).ToList() is var seen
                && (seen.Count == 0 || celsius < seen.Min() || celsius > seen.Max())
            );
}
