using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Quality;
using GearInspect.Records.Registers;
using GearInspect.Records.Schema;

namespace GearInspect.Records.Inspecting;

/// <summary>A reading that belongs to no inspection, with its instrument's tag.</summary>
internal sealed record Stray(Reading Reading, string? Tag);

/// <summary>Takes readings: match, then one commit.</summary>
internal sealed class ReadingLog(RecordStore store, Thermometers thermometers)
{
    /// <summary>Stores a gauge's reading in the inspection that held the gauge when it arrived, or else as unassigned.</summary>
    /// <param name="tag">Null for a channel with no instrument.</param>
    public Reading Take(string? tag, Arrival arrival)
    {
        var by = arrival.By.Length > 0 ? arrival.By : tag ?? arrival.Port;
        return store.Write(by, db => StoredBefore(db, arrival) ?? store.Save(by, Placed(db, tag, arrival)));
    }

    /// <summary>Stores a value that a person typed, or that a keyboard cable sent.</summary>
    /// <param name="tag">By default, the value finds its gauge by its size.</param>
    public Reading Type(Guid inspectionId, string? tag, string? text, Unit? unit, bool byKeyboard, Person by)
    {
        var problems = new Problems();
        var line = problems.Text("field.value", text, AdmissionRules.MaxTypedLength);
        problems.Require(unit?.IsLength() != false, "instrument.unit", new Message("field.value"), unit.GetValueOrDefault());
        problems.ThrowIfAny();

        var source = byKeyboard ? ReadingSource.Keyboard : ReadingSource.Typed;
        var arrival = new Arrival(AdmissionRules.ValueOf(line, byKeyboard), unit, line, source, store.Clock.Now, By: by.UserName);
        return store.Write(by, db => store.Save(by.UserName, Typed(db, inspectionId, tag, arrival)));
    }

    /// <summary>This station's newest readings that belong to no inspection, study or check.</summary>
    public IReadOnlyList<Stray> Unassigned(int count, DateTimeOffset since = default) =>
        store.Read(db =>
            db.Readings.Where(row => row.InspectionId == null && row.StationCode == store.Station.Code && row.At >= since)
                .Where(row => !db.StudyEntries.Any(entry => entry.ReadingId == row.Id))
                .Where(row => !db.IntermediateChecks.Any(check => check.ReadingId == row.Id))
                .OrderByDescending(row => row.At)
                .Take(count)
                .Select(row => new Stray(
                    row,
                    db.Instruments.Where(gauge => gauge.Id == row.InstrumentId).Select(gauge => gauge.Tag).FirstOrDefault()
                ))
                .ToList()
        );

    /// <summary>What to say about each gauge outside an open inspection that was pressed since its start.</summary>
    public IReadOnlyList<ForeignPress> ForeignPresses(Evaluation inspection)
    {
        const int mostLookedAt = 20;
        var record = inspection.Record;
        if (record.Closure is not null || !store.Stations.IsOwn(record.Inspection.StationCode))
            return [];

        var presses = Unassigned(mostLookedAt, record.Inspection.StartedAt)
            .Where(stray => stray.Tag is not null && record.Snapshot.Find(stray.Reading.InstrumentId) is null)
            .DistinctBy(stray => stray.Tag);
        return
        [
            .. from stray in presses
            let gauge = store.Read(db => db.Instrument(stray.Tag!))
            select new ForeignPress(stray.Reading, AdmissionRules.OnForeignPress(stray.Reading, gauge, inspection)),
        ];
    }

    private static Reading? StoredBefore(RecordsDb db, Arrival arrival) =>
        arrival.MayBeStored ? db.Readings.FirstOrDefault(row => row.Id == arrival.Id) : null;

    private Reading Placed(RecordsDb db, string? tag, Arrival arrival)
    {
        var tally = tag is null ? null : Tally.For(db, tag);
        var gauge = tag is null ? null : store.OpenRecords.Gauge(db, tally, tag);

        // A port stays open for a few seconds after its gauge was moved to another station.
        if (gauge is null || store.Stations.IsElsewhere(gauge))
            return Unplaced(null, arrival);

        var reading = Unplaced(gauge, arrival);
        var lateness = LatenessOf(arrival);
        if (tally is null)
        {
            if (lateness is null && !new GaugeChecks(store).Offer(db, reading, gauge))
                Studies.Offer(db, reading, gauge, study => store.Presses.Preceded(db, study.Id, study.At, arrival));

            return reading;
        }

        var record = store.OpenRecords.Record(db, tally);
        if (!store.Presses.HadBegun(db, record.Inspection, arrival) || AdmissionRules.IsFull(record))
            return reading;

        var placed = Match(db, reading, new Evaluation(record), gauge, lateness);
        if (!AdmissionRules.HasRoomFor(placed, record))
            return reading;

        store.AfterCommit(() => store.OpenRecords.Keep(tally, record, gauge, placed));
        return placed;
    }

    private Reading Typed(RecordsDb db, Guid inspectionId, string? tag, Arrival arrival)
    {
        // A cable types into the page, which may still show the last piece when the next has been started.
        var byKeyboard = arrival.Source == ReadingSource.Keyboard;
        var open = byKeyboard ? db.OpenOrNext(inspectionId) : inspectionId;
        if (open is null)
            return Unplaced(null, arrival);

        var inspection = new Evaluation(db.OpenRecord(open.Value));
        var station = inspection.Record.Inspection.StationCode;
        if (!store.Stations.IsOwn(station))
            throw RefusalException.Conflict("inspection.elsewhere", station);
        if (AdmissionRules.IsFull(inspection.Record))
            throw RefusalException.Conflict("inspection.full", AdmissionRules.MaxReadings);

        var gauge = AdmissionRules.NamedGauge(inspection, tag, byKeyboard);
        return Match(db, Unplaced(gauge, arrival), inspection, gauge, lateness: null);
    }

    private HoldReason? LatenessOf(Arrival arrival)
    {
        if (arrival.IsLate)
            return HoldReason.Late;

        var hasWaited = arrival.Stamp is { } stamp && store.Clock.Since(stamp) > AdmissionRules.LongestWait;
        return hasWaited || arrival.IsRecovered ? HoldReason.Delayed : null;
    }

    private Reading Unplaced(Instrument? gauge, Arrival arrival)
    {
        var reading = new Reading
        {
            Id = arrival.Id,
            StationCode = store.Station.Code,
            InstrumentId = gauge?.Id,
            Source = arrival.Source,
            IsSimulated = arrival.IsSimulated,
            Port = arrival.Port,
            Raw = arrival.Raw,
            Value = arrival.Value,
            Unit = arrival.Unit,
            Millimetres = Reading.MillimetresOf(arrival.Value, arrival.Unit),
            At = StationClock.Whole(arrival.At),
            By = arrival.By,
        };
        return reading.ShownBy(gauge);
    }

    /// <summary>A voiding changes the tally, so a record that is kept in memory without it is never used.</summary>
    private Reading Match(RecordsDb db, Reading reading, Evaluation inspection, Instrument? gauge, HoldReason? lateness)
    {
        var placed = Match(reading, inspection, gauge, lateness);
        if (lateness is not null)
            return placed;

        var voidings = KeptPins.ReplacedBy(placed, inspection, reading.By.Length > 0 ? reading.By : gauge?.Tag ?? reading.Port);
        if (voidings.Count == 0)
            return placed;

        db.AddRange(voidings);
        var record = inspection.Record with { Amendments = [.. inspection.Record.Amendments, .. voidings] };
        return Match(reading, new Evaluation(record), gauge, lateness);
    }

    private Reading Match(Reading reading, Evaluation inspection, Instrument? gauge, HoldReason? lateness)
    {
        var room = thermometers.At(inspection.Record.Snapshot.Thermometer().Instrument.Id, reading.At);
        return new Matcher(inspection).Place(reading, gauge, store.Clock.DayOf(reading.At), room?.Celsius, lateness);
    }
}

/// <summary>A press of a gauge that an open inspection does not have, and what to do instead.</summary>
internal sealed record ForeignPress(Reading Reading, Message Advice);
