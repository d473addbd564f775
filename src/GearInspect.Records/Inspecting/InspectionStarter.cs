using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Schema;

namespace GearInspect.Records.Inspecting;

/// <summary>Begins inspections, or refuses with every unmet precondition.</summary>
internal sealed class InspectionStarter(RecordStore store, Thermometers thermometers)
{
    public Inspection Start(StartRequest request, Person by) =>
        store.Write(by, db => Begin(db, request, by, previous: null, ambientAt: null));

    /// <summary>The next piece of a lot: same part, instruments, customer, lot and order, and the temperature while it is recent.</summary>
    public Inspection StartNext(Guid previousId, NextPiece next, Person by) => store.Write(by, db =>
        {
            var record = db.Record(previousId);
            if (record.Closure is null)
                throw RefusalException.Conflict("inspection.stillOpen");
            if (db.Inspections.Any(row => row.PreviousId == previousId))
                throw RefusalException.Conflict("inspection.hasNext");

            var (last, snapshot) = (record.Inspection, record.Snapshot);
            if (db.SetAside.Any(row => row.Id == last.PartRevisionId))
                throw RefusalException.Conflict("move.setAside", last.PartNumber);

            // By id, because a move can change a tag.
            string TagOf(Instrument instrument) => db.Instruments.Where(row => row.Id == instrument.Id).Select(row => row.Tag).First();
            var carried = next.Ambient is null ? CarriedTemperature(record) : null;
            var request = new StartRequest(
                last.PartNumber,
                string.IsNullOrWhiteSpace(next.Serial) ? NextPiece.SerialAfter(last.Serial) : next.Serial,
                [
                    .. snapshot
                        .Kit.Select(item => item.Instrument)
                        .Where(instrument => instrument.Kind != InstrumentKind.Thermometer)
                        .Select(TagOf),
                ],
                next.Cleaned,
                next.Visual,
                new TemperatureInput(next.Ambient ?? carried?.Celsius, TagOf(snapshot.Thermometer().Instrument)),
                last.Lot,
                last.Customer,
                last.Order
            );
            if (snapshot.Revision is null)
                request = request with { Gear = snapshot.Part.Gear, Checks = snapshot.Part.Checks };
            return Begin(db, request, by, previousId, carried?.At);
        });

    /// <summary>Whether the next piece needs its temperature typed.</summary>
    public bool NextNeedsTemperature(InspectionRecord record) =>
        CarriedTemperature(record) is null && thermometers.Now(record.Snapshot.Thermometer().Instrument.Id) is null;

    /// <summary>Nothing is carried past a live thermometer, nor past a value that left the range since.</summary>
    private RoomValue? CarriedTemperature(InspectionRecord record) =>
        thermometers.Now(record.Snapshot.Thermometer().Instrument.Id) is null
        && store.Clock.Now - record.Inspection.AmbientAt < NextPiece.TemperatureLife
        && record.Temperatures.All(mark => Room.IsInRange(mark.Celsius))
            ? new RoomValue(record.Inspection.Ambient, "", record.Inspection.AmbientAt)
            : null;

    private Inspection Begin(RecordsDb db, StartRequest request, Person by, Guid? previous, DateTimeOffset? ambientAt)
    {
        var (id, now, problems) = (Guid.CreateVersion7(), store.Clock.Now, new Problems());
        var (part, revision) = PartOf(db, request, problems);
        var (serial, lot, order) = (
            problems.Text("field.serial", request.Serial),
            problems.Optional("field.lot", request.Lot),
            problems.Optional("field.order", request.Order)
        );
        var customer = problems.Optional("field.customer", request.Customer);
        var visual = request.Visual?.ToVisual(id, by, now, problems);
        if (request.Identification is { } unknown)
            problems.Try(unknown.Identify);

        var thermometer = Offer(db, problems.Text("field.thermometer", request.Temperature?.Thermometer), now, problems);
        var tags = problems.Require(
            request.Instruments is not { Count: > StartRequest.MaxInstruments },
            "input.tooMany",
            new Message("field.instruments"),
            StartRequest.MaxInstruments
        )
            ? request.Instruments ?? []
            : [];
        // The stated thermometer goes first: it is the one that the inspection goes by.
        var offered = tags.Select(tag => Offer(db, problems.Text("field.instrument", tag), now, problems))
            .Prepend(thermometer)
            .OfType<Offered>()
            .DistinctBy(item => item.Instrument.Id)
            .ToList();

        // A thermometer too: only its own station knows what it shows, and a typed value must not overrule that.
        foreach (var gauge in offered.Select(item => item.Instrument).Where(store.Stations.IsElsewhere))
            problems.Add("start.elsewhere", gauge.Tag, gauge.StationCode);
        var live = thermometer is null ? null : thermometers.Now(thermometer.Instrument.Id);

        var preconditions = new Preconditions(problems, store.Clock.Today, store.Station.Accreditations);
        preconditions.OfPiece(request);
        preconditions.OfRoom(request.Temperature?.Ambient, live?.Celsius, thermometer?.Instrument);
        preconditions.OfInstruments(offered, part is null ? null : new Plan(part));
        problems.ThrowIfAny();

        var inspection = new Inspection
        {
            Id = id,
            StationCode = store.Station.Code,
            PartRevisionId = revision?.Id,
            PartNumber = part!.Number,
            Serial = serial,
            Lot = lot,
            Customer = customer.Length > 0 ? customer : part.Customer,
            Order = order,
            Inspector = by,
            StartedAt = now,
            Ambient = request.Temperature?.Ambient ?? live!.Celsius,
            AmbientAt = ambientAt ?? now,
            PreviousId = previous,
            IsSimulated = store.Station.IsDemo,
            Snapshot = new Snapshot(
                part,
                revision?.Revision,
                [.. offered.Select(item => new KitItem(item.Instrument, item.Calibration!))],
                store.Station.Accreditations,
                store.Station.SoftwareVersion,
                request.Identification,
                EarlierFailures(db, part.Number, serial, lot)
            ),
        };
        db.AddRange(inspection, visual!);
        db.AddRange(
            offered
                .Where(item => item == thermometer || item.Instrument.Kind != InstrumentKind.Thermometer)
                .Select(item => new Hold
                {
                    InspectionId = id,
                    InstrumentId = item.Instrument.Id,
                    IsExclusive = item.Instrument.IsExclusive(),
                })
        );
        if (live is not null)
            db.Add(Thermometers.Mark(id, live));
        return inspection;
    }

    private static (PartSpec? Part, PartRevision? Revision) PartOf(RecordsDb db, StartRequest request, Problems problems)
    {
        var before = problems.Count;
        var number = problems.Text("field.partNumber", request.Part);
        var revision = db.RevisionsOf(number).FirstOrDefault();
        if (request.Gear is null && request.Checks is null)
        {
            problems.Require(revision is not null || problems.Count > before, "part.unknown", number);
            return (revision?.Spec, revision);
        }

        // Limits typed at the bench must not pass for those that a manager registered.
        problems.Require(revision is null, "part.registered", number);
        var part = new PartSpec
        {
            Number = number,
            Gear = request.Gear,
            Checks = request.Checks ?? [],
        }.Validated(problems);
        return (problems.Count == before ? part : null, null);
    }

    private static List<string> EarlierFailures(RecordsDb db, string part, string serial, string lot) =>
        [
            .. db
                .Reports.Where(row =>
                    row.Serial == serial
                    && row.Lot == lot
                    && (row.Verdict == Verdict.Fail || row.Verdict == Verdict.ConditionalFail)
                    && db.Inspections.Any(earlier => earlier.Id == row.InspectionId && earlier.PartNumber == part)
                )
                .OrderByDescending(row => row.IssuedAt)
                .Select(row => row.Number)
                .Take(5),
        ];

    private static Offered? Offer(RecordsDb db, string tag, DateTimeOffset now, Problems problems)
    {
        if (tag.Length == 0)
            return null;
        if (db.FindInstrument(tag) is not { } instrument)
        {
            problems.Add("instrument.unknown", tag);
            return null;
        }
        var holder = db.HolderOf(instrument.Id) is { } id ? db.Inspections.First(row => row.Id == id) : null;
        return new Offered(instrument, Calibration.Latest(db.CalibrationsOf(instrument.Id), now), holder);
    }
}
