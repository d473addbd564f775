using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Queries;
using GearInspect.Records.Sql;
using GearInspect.Records.Store;

namespace GearInspect.Records.Registers;

/// <summary>The register of instruments and certificates as it would be after some changes.</summary>
internal sealed class InstrumentDraft : RegisterDraft, IRegisterView
{
    private readonly Dictionary<string, Instrument> _byKey = [];
    private readonly Dictionary<Guid, Instrument> _connected = [];
    private readonly Dictionary<Guid, Instrument> _edited = [];
    private readonly Dictionary<Guid, List<Calibration>> _calibrations;
    private readonly HashSet<string> _stations;
    private readonly List<Holder> _holders;
    private readonly Certificates _certificates;
    private readonly InstrumentRules _rules;
    private readonly Action _afterCommit;
    private readonly int _rowsSeen;
    private readonly Dictionary<Guid, CheckHistory> _failedChecks;
    private readonly StationProfile _station;
    private readonly StationClock _clock;

    /// <param name="db">A snapshot of the records.</param>
    public InstrumentDraft(
        RecordStore store,
        StationProfile station,
        StationClock clock,
        RecordsDb db,
        Certificates certificates,
        Func<IRegisterView, InstrumentRules> rulesOn,
        Action afterCommit,
        Person by
    )
        : base(store, clock, by)
    {
        _station = station;
        _clock = clock;
        _certificates = certificates;
        _rules = rulesOn(this);
        _afterCommit = afterCommit;
        _rowsSeen = CountRows(db);
        _stations = [.. db.Stations.Select(row => row.Code)];
        _holders = new StoredInstruments(db).Holders();
        _calibrations = db.Calibrations.ToLookup(row => row.InstrumentId).ToDictionary(same => same.Key, same => same.ToList());
        var everFailed = db.IntermediateChecks.Where(row => !row.Passed).Select(row => row.InstrumentId).Distinct().ToList();
        _failedChecks = everFailed.ToDictionary(id => id, db.ChecksOf);
        foreach (var instrument in db.Instruments)
            Remember(instrument);
    }

    public Instrument? Find(string? tag) => _byKey.GetValueOrDefault(RecordsDb.KeyOf(tag));

    public bool HasStation(string code) => _stations.Contains(code);

    public IEnumerable<Instrument> Connected() => _connected.Values;

    public IEnumerable<Holder> HoldersOf(Guid instrumentId) => _holders.Where(holder => holder.InstrumentId == instrumentId);

    public IReadOnlyList<Calibration> CalibrationsOf(Instrument instrument) => _calibrations.GetValueOrDefault(instrument.Id) ?? [];

    /// <summary>An instrument with its certificates in the draft. Of its intermediate checks, only a failure is known.</summary>
    public RegisterEntry EntryOf(Instrument instrument) =>
        RegisterEntry.Of(instrument, CalibrationsOf(instrument), _failedChecks.GetValueOrDefault(instrument.Id) ?? new(), _station, _clock);

    public Instrument Add(InstrumentInput input) => Keep(_rules.New(input), InstrumentChange.Registered, input.Reason);

    public Instrument Update(Instrument old, InstrumentInput input)
    {
        var instrument = Keep(_rules.Edited(old, input), InstrumentChange.Edited, input.Reason);
        _edited[instrument.Id] = instrument;
        return instrument;
    }

    public Instrument SetService(Instrument instrument, bool inService, string? reason) =>
        Keep(instrument with { IsOutOfService = !inService }, InstrumentRules.ChangeOf(inService), reason);

    /// <summary>The entry that an input would become, for no instrument yet.</summary>
    public Calibration Checked(CalibrationInput input) => _certificates.Checked(input, By);

    /// <param name="entry">From <see cref="Checked"/>. A draft only adds certificates, and corrects none.</param>
    public Calibration Certify(Instrument instrument, Calibration entry)
    {
        if (entry.Supersedes is not null)
            throw RefusalException.Invalid("calibration.supersedes", instrument.Tag);
        var calibration = _certificates.Judged(entry, instrument, CalibrationsOf(instrument));
        _calibrations.TryAdd(instrument.Id, []);
        _calibrations[instrument.Id].Add(calibration);
        Queue(now => new RecordChange(calibration with { RecordedAt = now }, calibration.Reason));
        return calibration;
    }

    /// <summary>Inspections begin and end all day, which matters only where they use an instrument that is edited.</summary>
    protected override bool IsCurrent(RecordsDb db)
    {
        var holdersNow = new StoredInstruments(db).Holders();
        return CountRows(db) == _rowsSeen && OfEdited(holdersNow).SetEquals(OfEdited(_holders));
    }

    protected override void Finish(RecordsDb db)
    {
        foreach (var holder in OfEdited(_holders))
            new StoredInstruments(db).UpdateReservations(_edited[holder.InstrumentId]);
        Store.AfterCommit(_afterCommit);
    }

    /// <summary>Each change of an instrument adds an event, and both tables are append-only, so an equal count means equal rows.</summary>
    private static int CountRows(RecordsDb db) => db.InstrumentEvents.Count() + db.Calibrations.Count();

    private HashSet<Holder> OfEdited(List<Holder> holders) => [.. holders.Where(holder => _edited.ContainsKey(holder.InstrumentId))];

    private Instrument Keep(Instrument instrument, InstrumentChange change, string? reason)
    {
        var why = InstrumentRules.Reason(change, reason);
        Remember(instrument);
        Queue(_ => new RecordChange(instrument, why, IsUpdate: change != InstrumentChange.Registered));
        Queue(now => new RecordChange(InstrumentRegister.EventOf(instrument, change, why, By, now), why));
        return instrument;
    }

    private void Remember(Instrument instrument)
    {
        _byKey[RecordsDb.KeyOf(instrument.Tag)] = instrument;
        if (instrument.Connection is null)
            _connected.Remove(instrument.Id);
        else
            _connected[instrument.Id] = instrument;
    }
}
