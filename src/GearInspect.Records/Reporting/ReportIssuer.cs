using System.Security.Cryptography;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Schema;

namespace GearInspect.Records.Reporting;

internal delegate byte[] RenderReport(ReportContent content);

/// <summary>Numbers, renders and stores a report in one transaction, so that a failure or a crash uses up no number.</summary>
internal sealed class ReportIssuer(RecordStore store, RenderReport render)
{
    /// <summary>Issues an inspection's report and frees its instruments.</summary>
    /// <param name="mayApprove">The issuer is a manager. Where approval is required, anyone else only hands the inspection in.</param>
    /// <returns>Null if it now awaits approval.</returns>
    public Report? Issue(Guid inspectionId, Language language, Person by, bool mayApprove = false) => store.Write(by, db =>
        {
            if (db.Reports.FirstOrDefault(row => row.InspectionId == inspectionId) is { } issued)
                throw RefusalException.Conflict("inspection.issued", issued.Number);
            var isHandedIn = db.LastClosure(inspectionId)?.Status == InspectionStatus.AwaitingApproval;
            var inspection = new Evaluation(isHandedIn && mayApprove ? db.Record(inspectionId) : db.OpenRecord(inspectionId));
            if (!isHandedIn && !inspection.CanBeIssued)
            {
                throw new RefusalException(
                    RefusalKind.Conflict,
                    [
                        .. inspection
                            .Steps.Where(step => !step.IsFull)
                            .Select(step => new Message("inspection.missing", step.Step.Name, step.Readings.Count, step.Step.Readings)),
                    ]
                );
            }

            if (Doubts.Uncovered(inspection, store.Clock).ToList() is { Count: > 0 } uncovered)
                throw new RefusalException(RefusalKind.Conflict, uncovered);

            var (start, needsApproval) = (inspection.Record.Inspection, store.Station.RequiresApproval || isHandedIn);
            var waits = needsApproval && !mayApprove;
            db.Close(inspectionId, waits ? InspectionStatus.AwaitingApproval : InspectionStatus.Issued, "", by, store.Clock.Now);
            return waits
                ? null
                : Store(
                    db,
                    inspection,
                    Next(db, inspection, language, by) with
                    {
                        IsApproved = needsApproval,
                        Serial = start.Serial,
                        Lot = start.Lot,
                        Customer = start.Customer,
                        Order = start.Order,
                    }
                );
        });

    /// <summary>Issues a new report in place of one, which stays as it is.</summary>
    public Report Reissue(string number, Reissue change, Person by) => store.Write(by, db =>
        {
            var old = db.Reports.FirstOrDefault(row => row.Number == number) ?? throw RefusalException.NotFound("report.unknown", number);
            if (db.Reports.FirstOrDefault(row => row.Replaces == number) is { } later)
                throw RefusalException.Conflict("report.replaced", number, later.Number);

            var (inspection, problems, language) = (
                new Evaluation(db.Record(old.InspectionId)),
                new Problems(),
                Language.Find(change.Language ?? old.Language)
            );
            problems.Require(language is not null, "input.language", change.Language ?? "");
            var report = Next(db, inspection, language ?? Language.Portuguese, by) with
            {
                IsApproved = store.Station.RequiresApproval,
                Replaces = old.Number,
                Reason = problems.Text("field.reason", change.Reason, 3 * Problems.NameLength),
                Serial = problems.Text("field.serial", change.Serial ?? old.Serial),
                Lot = problems.Optional("field.lot", change.Lot ?? old.Lot),
                Customer = problems.Optional("field.customer", change.Customer ?? old.Customer),
                Order = problems.Optional("field.order", change.Order ?? old.Order),
            };
            problems.ThrowIfAny();
            return Store(db, inspection, report);
        });

    /// <summary>A report, its file, and its places in the indexes for search and recall.</summary>
    public static IEnumerable<object> RowsOf(Report report, Evaluation inspection, byte[] pdf) =>
        [
            report,
            new ReportFile { Id = report.Id, Pdf = pdf },
            ReportWords.Of(report, inspection),
            .. inspection.Used().Select(item => new InstrumentUse(item.Instrument.Id, report.IssuedAt, report.Id)),
        ];

    private Report Next(RecordsDb db, Evaluation inspection, Language language, Person by)
    {
        var (code, now) = (store.Station.Code, store.Clock.Now);
        var sequence =
            1
            + Math.Max(
                db.Reports.Where(row => row.StationCode == code).Max(row => (int?)row.Sequence) ?? 0,
                store.Chain.Notes.LastReport(code)
            );
        return new Report
        {
            Id = Guid.CreateVersion7(),
            StationCode = code,
            Sequence = sequence,
            Number = FormattableString.Invariant($"{code}-{store.Clock.DayOf(now).Year}-{sequence:D5}"),
            InspectionId = inspection.Record.Inspection.Id,
            Verdict = inspection.Verdict,
            Checks = [.. inspection.Steps.Select(ReportedCheck.From)],
            Language = language.Code,
            IssuedAt = now,
            IssuedBy = by,
            Instruments = string.Concat(inspection.Used().Select(item => $"{item.Instrument.Id} ")),
            ChainHead = store.Chain.Head(db).ToString(),
        };
    }

    private Report Store(RecordsDb db, Evaluation inspection, Report report)
    {
        var photos = db.Photos.Where(row => row.InspectionId == report.InspectionId).OrderBy(row => row.At).ToList();
        var pdf = render(
            new ReportContent(report, inspection, photos, db.Laboratory(), store.Clock.Zone, $"{store.Station.Url}/reports/{report.Number}")
        );
        report = report with { Sha256 = Convert.ToHexStringLower(SHA256.HashData(pdf)) };
        db.AddRange(RowsOf(report, inspection, pdf));
        store.AfterCommit(() => store.Chain.Notes.Witness(report));
        return report;
    }
}
