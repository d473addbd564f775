using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Quality;
using GearInspect.Records.Schema;

namespace GearInspect.Records.Inspecting;

/// <summary>A value on its way into the records.</summary>
/// <param name="Unit">Null where the frame has none; the instrument's is then taken.</param>
internal sealed record Arrival(
    decimal Value,
    Unit? Unit,
    string Raw,
    ReadingSource Source,
    DateTimeOffset At,
    string Port = "",
    bool IsSimulated = false,
    bool IsLate = false,
    string By = ""
);

/// <summary>Takes readings: match, then one commit.</summary>
internal sealed class ReadingLog(RecordStore store, Thermometers thermometers)
{
    /// <summary>Held readings beyond this many come from a gauge that sends by itself. They are stored as unassigned.</summary>
    public const int MaxHeld = 1000;

    public const int MaxReadings = 15_000,
        MaxTypedLength = 40;

    private readonly OpenRecords _open = new();

    /// <summary>Stores a gauge's reading in the inspection that holds the gauge, or else as unassigned.</summary>
    /// <param name="tag">Null for a channel with no instrument.</param>
    public Reading Take(string? tag, Arrival arrival) => store.Write(arrival.By.Length > 0 ? arrival.By : tag ?? arrival.Port, db =>
        {
            var tally = tag is null ? null : Tally.For(db, tag);

            // A port stays open for a few seconds after its gauge was moved to another station.
            var instrument =
                tag is not null && _open.Gauge(db, tally, tag) is { } found && !store.Stations.IsElsewhere(found) ? found : null;
            var reading = Unassigned(instrument, arrival);
            if (
                instrument is not null
                && tally is not null
                && _open.Record(db, tally) is var record
                && reading.At >= record.Inspection.StartedAt
                && record.Readings.Count < MaxReadings
                && Placed(reading, new Evaluation(record), instrument, arrival.IsLate) is var placed
                && (placed.Hold is null || record.Readings.Count(other => other.Hold is not null) < MaxHeld)
            )
            {
                reading = placed;
                store.AfterCommit(() => _open.Keep(tally, record, instrument, placed));
            }
            else if (instrument is not null && !arrival.IsLate && tally is null)
            {
                Studies.Offer(db, reading, instrument);
            }
            return db.Add(reading).Entity;
        });

    /// <summary>Stores a value that a person typed, or that a keyboard cable sent. A cable's press after the end is unassigned, as any gauge's is.</summary>
    /// <param name="tag">By default, the instrument of the current step.</param>
    public Reading Type(Guid inspectionId, string? tag, string? text, Unit? unit, bool byKeyboard, Person by) => store.Write(by, db =>
        {
            var problems = new Problems();
            var raw = problems.Text("field.value", text, MaxTypedLength);
            problems.Require(unit?.IsLength() != false, "instrument.unit", new Message("field.value"), unit.GetValueOrDefault());
            problems.ThrowIfAny();

            // A gauge always sends its decimal mark. Bare digits are a barcode, or a value that lost its point to Num Lock.
            var value =
                Numbers.Parse(raw) is { } number && (number.Scale > 0 || !byKeyboard)
                    ? number
                    : throw (
                        byKeyboard
                            ? RefusalException.Invalid("reading.garbled", raw)
                            : RefusalException.Invalid("input.notNumber", new Message("field.value"), raw)
                    );
            problems.Number("field.value", value);
            problems.ThrowIfAny();

            var arrival = new Arrival(
                value,
                unit,
                raw,
                byKeyboard ? ReadingSource.Keyboard : ReadingSource.Typed,
                store.Clock.Now,
                By: by.UserName
            );
            if (byKeyboard && db.Closures.Any(row => row.InspectionId == inspectionId))
                return db.Add(Unassigned(null, arrival)).Entity;

            var inspection = new Evaluation(db.OpenRecord(inspectionId));
            if (!store.Stations.IsOwn(inspection.Record.Inspection.StationCode))
                throw RefusalException.Conflict("inspection.elsewhere", inspection.Record.Inspection.StationCode);
            if (inspection.Readings.Count >= MaxReadings)
                throw RefusalException.Conflict("inspection.full", MaxReadings);
            var instrument = InstrumentFor(inspection, tag);
            return db.Add(Placed(Unassigned(instrument, arrival), inspection, instrument, isLate: false)).Entity;
        });

    /// <summary>This station's newest readings that belong to no inspection and no study, with their instruments' tags.</summary>
    public IReadOnlyList<(Reading Reading, string? Tag)> Unassigned(int count, DateTimeOffset since = default) =>
        store.Read(db =>
            db.Readings.Where(row =>
                    row.InspectionId == null
                    && row.StationCode == store.Station.Code
                    && row.At >= since
                    && !db.StudyEntries.Any(entry => entry.ReadingId == row.Id)
                )
                .OrderByDescending(row => row.At)
                .Take(count)
                .Select(row => new
                {
                    row,
                    Tag = db
                        .Instruments.Where(instrument => instrument.Id == row.InstrumentId)
                        .Select(instrument => instrument.Tag)
                        .FirstOrDefault(),
                })
                .AsEnumerable()
                .Select(found => (found.row, found.Tag))
                .ToList()
        );

    private static Instrument InstrumentFor(Evaluation inspection, string? tag)
    {
        if (!string.IsNullOrWhiteSpace(tag))
        {
            return inspection
                .Record.Snapshot.Kit.Select(item => item.Instrument)
                .FirstOrDefault(own => own.TakesReadings() && RecordsDb.KeyOf(own.Tag) == RecordsDb.KeyOf(tag))
                ?? throw RefusalException.Invalid("inspection.notInKit", tag);
        }
        // After the last step, one more press is still the last gauge's, and is held like any other extra reading.
        return inspection.Current?.Instruments.MinBy(own => own.Connection is not null) ?? inspection.Readings[^1].Instrument;
    }

    private Reading Unassigned(Instrument? instrument, Arrival arrival) =>
        new()
        {
            Id = Guid.CreateVersion7(),
            StationCode = store.Station.Code,
            InstrumentId = instrument?.Id,
            Source = arrival.Source,
            IsSimulated = arrival.IsSimulated,
            Port = arrival.Port,
            Raw = arrival.Raw,
            Value = arrival.Value,
            Unit = arrival.Unit ?? instrument?.Unit,
            Millimetres = (arrival.Unit ?? instrument?.Unit)?.ToMm(arrival.Value),
            At = StationClock.Whole(arrival.At),
            By = arrival.By,
        };

    private Reading Placed(Reading reading, Evaluation inspection, Instrument instrument, bool isLate) =>
        new Matcher(inspection).Place(
            reading,
            instrument,
            store.Clock.DayOf(reading.At),
            thermometers.For(inspection.Record.Inspection),
            isLate
        );
}
