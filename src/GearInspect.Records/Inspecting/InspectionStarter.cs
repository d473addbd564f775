using GearInspect.Inspections;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Plans;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Pieces;
using GearInspect.Records.Queries;
using GearInspect.Records.Registers;
using GearInspect.Records.Rows;
using GearInspect.Records.Store;

namespace GearInspect.Records.Inspecting;

/// <summary>Begins inspections, or refuses with every unmet precondition.</summary>
internal sealed class InspectionStarter(
    RecordStore store,
    Thermometers thermometers,
    StationRoll stations,
    StationProfile station,
    StationClock clock,
    PressOrder presses,
    OpenRecords openRecords,
    AskedChecks askedChecks,
    PieceBook pieces
)
{
    public Inspection Start(StartRequest request, Person by) => store.Write(by, db => Begin(db, request, by, last: null));

    /// <summary>The next piece of a lot: same part, instruments, customer, lot and order, and the temperature while it is recent.</summary>
    public Inspection StartNext(Guid previousId, NextPiece next, Person by) => store.Write(by, db =>
        {
            var record = db.Record(previousId);
            var last = record.Inspection;
            if (record.Closure is null)
                throw RefusalException.Conflict("inspection.stillOpen");
            if (db.Inspections.Any(row => row.PreviousId == previousId))
                throw RefusalException.Conflict("inspection.hasNext");
            if (db.SetAside.Any(row => row.Id == last.PartRevisionId))
                throw RefusalException.Conflict("move.setAside", last.PartNumber);

            // A move can change a tag, so instruments are found by their ids.
            string TagOf(Instrument instrument) => db.Instruments.Where(row => row.Id == instrument.Id).Select(row => row.Tag).First();

            var report = db.ReportInForce(previousId);
            var names = PieceNames.Of(last, report);
            var particulars = report is null ? last.Snapshot.Particulars : report.Particulars;
            var serial = string.IsNullOrWhiteSpace(next.Serial) ? pieces.SerialAfter(last, names) : next.Serial;
            var carried = next.Ambient is null && Live(record) is null ? NextPiece.CarriedTemperature(record, clock.Now) : null;
            var request = next.After(record, names with { Serial = serial ?? "" }, particulars, carried?.Celsius, TagOf);
            var pins = next.KeepPins ? PinsToKeep(db, record) : [];
            return Begin(db, request, by, new Handover(record, names.Serial, carried?.At, pins));
        });

    /// <summary>The serial that the next piece gets unless another is typed.</summary>
    public string? NextSerial(Inspection last) => store.Read(db => pieces.SerialAfter(last, PieceNames.Of(last, db.ReportInForce(last.Id))));

    /// <summary>Whether the next piece needs its temperature typed.</summary>
    public bool NextNeedsTemperature(InspectionRecord record) =>
        Live(record) is null && NextPiece.CarriedTemperature(record, clock.Now) is null;

    private TemperatureReading? Live(InspectionRecord record) => thermometers.Now(record.Snapshot.Thermometer().Instrument.Id);

    private IReadOnlyList<ReadingResult> PinsToKeep(RecordsDb db, InspectionRecord last)
    {
        // The steps of another revision are not those that the readings were taken for.
        if (db.RevisionsOf(last.Inspection.PartNumber).FirstOrDefault()?.Id != last.Inspection.PartRevisionId)
            return [];

        bool IsUnchangedSince(Guid instrument, DateTimeOffset instant) =>
            !db.InstrumentEvents.Any(row => row.InstrumentId == instrument && row.At > instant)
            && !db.Calibrations.Any(row => row.InstrumentId == instrument && row.RecordedAt > instant);

        return KeptPins.From(new Evaluation(last), clock.Now, IsUnchangedSince);
    }

    private Inspection Begin(RecordsDb db, StartRequest request, Person by, Handover? last)
    {
        var id = Guid.CreateVersion7();
        var now = clock.Now;
        var problems = new Problems();
        var preconditions = new Preconditions(problems, clock.Today, station.Accreditations);

        var revision = db.RevisionsOf(request.Part?.Normalize()).FirstOrDefault();
        var part = preconditions.OfPart(request, revision);
        var names = PieceNames.Checked(request.Serial, request.Lot, request.Customer, request.Order, problems);
        var particulars = Particulars.Checked(request.CustomerContact, request.ReceivedOn, request.Deviations, clock.Today, problems);
        var visual = request.Visual?.ToVisual(id, by, now, problems);
        var thermometer = Offer(db, problems.Text("field.thermometer", request.Temperature?.Thermometer), problems);
        var offered = OfferAll(db, thermometer, request.Instruments ?? [], problems);
        var live = thermometer is null ? null : thermometers.Now(thermometer.Instrument.Id);

        preconditions.OfPiece(request);
        if (part is not null && names.Serial.Length > 0)
            RequireNotScrap(part.Number, names, problems);

        preconditions.OfRoom(request.Temperature?.Ambient, live?.Celsius, thermometer?.Instrument);
        preconditions.OfInstruments(offered, part is null ? null : new Plan(part));
        problems.ThrowIfAny();

        var lot = revision is not null && db.FindLot(revision.Spec.Number, names.Lot) is { } found ? db.PlanOf(found) : null;
        var kit = offered.ConvertAll(item => new KitItem(item.Instrument, item.Calibration!));
        var inspection = new Inspection
        {
            Id = id,
            StationCode = station.Code,
            PartRevisionId = revision?.Id,
            PartNumber = part!.Number,
            Serial = names.Serial,
            Lot = names.Lot,
            Customer = FirstGiven(names.Customer, lot?.Customer, part.Customer),
            Order = FirstGiven(names.Order, lot?.Order),
            Inspector = by,
            StartedAt = now,
            Ambient = live?.Celsius ?? request.Temperature!.Ambient!.Value,
            AmbientAt = live?.At ?? last?.AmbientAt ?? now,
            PreviousId = last?.Record.Inspection.Id,
            IsSimulated = station.IsDemo,
            Snapshot = new Snapshot(
                part,
                revision?.Revision,
                kit,
                station.Accreditations,
                station.SoftwareVersion,
                request.Identification
            )
            {
                KeptPins = last is null ? null : KeptPins.Origins(last.Pins, last.Record, last.Serial),
                Acceptance = station.Acceptance,
                Particulars = particulars,
            },
        };

        db.AddRange(inspection, visual!);
        db.AddRange(ReservationsOf(inspection));
        db.AddRange(KeptPins.CopiesFor(inspection, last?.Pins ?? []));
        if (live is not null)
            db.Add(Thermometers.MarkOf(id, live, earlier: 0));

        presses.NoteStart(id);
        store.AfterCommit(() => openRecords.Prepare(inspection));
        return inspection;
    }

    private void RequireNotScrap(string part, PieceNames names, Problems problems)
    {
        if (pieces.ScrappingOf(pieces.Find(PieceKey.Of(part, names.Lot, names.Serial)), part, names.Lot) is { } scrapping)
            problems.Add(scrapping.AsObstacle());
    }

    private static string FirstGiven(params string?[] names) => names.FirstOrDefault(name => !string.IsNullOrEmpty(name)) ?? "";

    /// <summary>A second thermometer that was ticked along gives the inspection nothing.</summary>
    private static IEnumerable<InstrumentReservation> ReservationsOf(Inspection inspection) =>
        from item in inspection.Snapshot.Kit
        where item == inspection.Snapshot.Thermometer() || item.Instrument.Kind != InstrumentKind.Thermometer
        select new InstrumentReservation
        {
            InspectionId = inspection.Id,
            InstrumentId = item.Instrument.Id,
            IsExclusive = item.Instrument.IsExclusive(),
        };

    /// <summary>The stated thermometer goes first, because it is the one that the inspection goes by.</summary>
    private List<OfferedInstrument> OfferAll(RecordsDb db, OfferedInstrument? thermometer, IReadOnlyList<string> tags, Problems problems)
    {
        if (
            !problems.Require(
                tags.Count <= StartRequest.MaxInstruments,
                "input.tooMany",
                new Message("field.instruments"),
                StartRequest.MaxInstruments
            )
        )
            tags = [];

        var others = tags.Select(tag => Offer(db, problems.Text("field.instrument", tag), problems));
        return [.. others.Prepend(thermometer).OfType<OfferedInstrument>().DistinctBy(item => item.Instrument.Id)];
    }

    private OfferedInstrument? Offer(RecordsDb db, string tag, Problems problems)
    {
        if (tag.Length == 0)
            return null;
        if (db.FindInstrument(tag) is not { } instrument)
        {
            problems.Add("instrument.unknown", tag);
            return null;
        }

        var holder = db.HolderOf(instrument.Id) is { } id ? db.Inspections.First(row => row.Id == id) : null;
        var entry = db.EntryOf(instrument, station, clock);

        // The refusal tells the operator to press the gauge on its block, so that press must be expected.
        if (entry.DueCheck is not null)
            askedChecks.Ask(instrument.Id);

        return new OfferedInstrument(instrument, entry.Current, holder, stations.IsElsewhere(instrument)) { DueCheck = entry.DueCheck };
    }

    /// <summary>What the piece before hands on.</summary>
    private sealed record Handover(InspectionRecord Record, string Serial, DateTimeOffset? AmbientAt, IReadOnlyList<ReadingResult> Pins);
}
