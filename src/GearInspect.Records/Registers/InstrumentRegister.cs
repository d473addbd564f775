using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Schema;

namespace GearInspect.Records.Registers;

/// <summary>Checks an instrument's connection against the other instruments of the station.</summary>
internal delegate void CheckConnection(Instrument instrument, IReadOnlyList<Instrument> others, Problems problems);

/// <summary>Instruments, and their history.</summary>
internal sealed class InstrumentRegister(RecordStore store, CheckConnection checkConnection)
{
    /// <summary>Raised after a commit that may have changed a connection.</summary>
    public event Action? ConnectionsChanged;

    public IReadOnlyList<RegisterEntry> All() =>
        store.Read(db =>
        {
            var calibrations = db.Calibrations.ToLookup(row => row.InstrumentId);
            return db
                .Instruments.OrderBy(row => EF.Property<string>(row, RecordsDb.Key))
                .AsEnumerable()
                .Select(row => Entry(row, calibrations[row.Id]))
                .ToList();
        });

    public RegisterEntry Get(string tag) =>
        store.Read(db =>
        {
            var instrument = db.Instrument(tag);
            return Entry(instrument, db.CalibrationsOf(instrument.Id));
        });

    public Instrument? Find(string? tag) => store.Read(db => db.FindInstrument(tag));

    public string? TagOf(Guid id) => store.Read(db => db.Instruments.Where(row => row.Id == id).Select(row => row.Tag).FirstOrDefault());

    /// <summary>Those whose ports are this station's to open.</summary>
    public IReadOnlyList<Instrument> Connected() => store.Read(db => Connected(db, store.Station.Code));

    /// <summary>The diameters of the single-size pins in the register, in millimetres.</summary>
    public IReadOnlyList<double> PinSizes() =>
        store.Read(db =>
            db.Instruments.Where(row => row.Kind == InstrumentKind.Pins && row.RangeMin == row.RangeMax)
                .AsEnumerable()
                .Select(pins => (double)pins.Unit.ToMm(pins.RangeMin))
                .ToList()
        );

    /// <summary>Newest first.</summary>
    public IReadOnlyList<InstrumentEvent> History(Guid instrumentId) =>
        store.Read(db => db.InstrumentEvents.Where(row => row.InstrumentId == instrumentId).OrderByDescending(row => row.At).ToList());

    public Instrument Add(InstrumentInput input, Person by) => Save(InstrumentChange.Registered, input.Reason, by, db =>
        {
            if (db.FindInstrument(input.Tag) is { } existing)
                throw RefusalException.Conflict("instrument.exists", existing.Tag);
            return db.Add(Checked(db, input, Guid.CreateVersion7(), store.Station.Code)).Entity;
        });

    /// <summary>Corrects an instrument or moves it to another port. Open inspections keep the description that they began with.</summary>
    public Instrument Update(string tag, InstrumentInput input, Person by) => Save(InstrumentChange.Edited, input.Reason, by, db =>
        {
            var old = db.Instrument(tag);

            // Unless a station is named, a new port is one of the station where it was typed.
            var station = input.Connection?.Port == old.Connection?.Port ? old.StationCode : store.Station.Code;
            var instrument = Checked(db, input with { Tag = input.Tag ?? old.Tag }, old.Id, station) with
            {
                IsOutOfService = old.IsOutOfService,
            };
            if ((instrument.Tag, instrument.Kind, instrument.Unit) != (old.Tag, old.Kind, old.Unit))
                throw RefusalException.Invalid("instrument.fixed", old.Tag);

            var holds = db.Holds.AsTracking().Where(row => row.InstrumentId == old.Id).ToList();
            if (instrument.IsExclusive() && holds.Count > 1)
                throw RefusalException.Conflict("instrument.inTwo", old.Tag);
            var holders = holds.ConvertAll(hold => hold.InspectionId);
            if (
                instrument.Connection is not null
                && store.Engine.IsShared
                && db.Inspections.Any(row => holders.Contains(row.Id) && row.StationCode != instrument.StationCode)
            )
                throw RefusalException.Conflict("instrument.heldElsewhere", old.Tag);
            holds.ForEach(hold => hold.IsExclusive = instrument.IsExclusive());
            return db.Update(instrument).Entity;
        });

    /// <summary>Takes an instrument out of service or puts it back; with null, only notes something, such as a repair.</summary>
    public Instrument SetService(string tag, bool? inService, string? reason, Person by) =>
        Save(
            inService switch
            {
                true => InstrumentChange.BackInService,
                false => InstrumentChange.OutOfService,
                null => InstrumentChange.Note,
            },
            reason,
            by,
            db =>
                db.Instrument(tag) is var instrument && inService is { } serves
                    ? db.Update(instrument with { IsOutOfService = !serves }).Entity
                    : instrument
        );

    public static InstrumentEvent EventOf(Instrument after, InstrumentChange change, string reason, Person by, DateTimeOffset at) =>
        new()
        {
            Id = Guid.CreateVersion7(),
            InstrumentId = after.Id,
            Change = change,
            After = after,
            Reason = reason,
            At = at,
            By = by.UserName,
        };

    private Instrument Save(InstrumentChange change, string? reason, Person by, Func<RecordsDb, Instrument> action) => store.Write(by, db =>
        {
            var (instrument, problems) = (action(db), new Problems());
            var why =
                change == InstrumentChange.Registered ? problems.Optional("field.reason", reason) : problems.Text("field.reason", reason);
            problems.ThrowIfAny();
            db.Add(EventOf(instrument, change, why, by, store.Clock.Now));
            store.AfterCommit(ConnectionsChanged);
            return instrument;
        });

    private Instrument Checked(RecordsDb db, InstrumentInput input, Guid id, string usualStation)
    {
        var problems = new Problems();
        var station = problems.Optional("field.station", input.Station) is { Length: > 0 } named ? named : usualStation;
        problems.Require(
            station == usualStation || station == store.Station.Code || db.Stations.Any(row => row.Code == station),
            "instrument.station",
            station
        );
        var instrument = input.ToInstrument(id, station, problems);
        if (problems.Count == 0 && instrument.Connection is not null)
            checkConnection(instrument, Connected(db, station).FindAll(other => other.Id != id), problems);
        problems.ThrowIfAny();
        return instrument;
    }

    private List<Instrument> Connected(RecordsDb db, string station) =>
        [.. db.Instruments.Where(row => row.Connection != null && (!store.Engine.IsShared || row.StationCode == station))];

    private RegisterEntry Entry(Instrument instrument, IEnumerable<Calibration> calibrations) =>
        RegisterEntry.Of(instrument, calibrations, store.Clock.Now, store.Clock, store.Station.Accreditations);
}
