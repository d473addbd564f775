using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Lots;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;

// ToLower() is never run here: EF Core turns it into the lower() of the indexes on lot and serial.
#pragma warning disable CA1304, CA1311

namespace GearInspect.Records.Queries;

/// <summary>Gathers a lot from the inspections that name it, at whichever station they were made.</summary>
internal static class LotQueries
{
    public static Lot Lot(this RecordsDb db, Guid id) =>
        db.Lots.FirstOrDefault(row => row.Id == id) ?? throw RefusalException.NotFound("lot.unknown");

    /// <summary>The lot of a part that is in force.</summary>
    public static Lot? FindLot(this RecordsDb db, string part, string name)
    {
        var key = RecordsDb.KeyOf(part, name);
        return db.Lots.FirstOrDefault(row =>
            EF.Property<string>(row, RecordsDb.Key) == key && !db.SetAside.Any(aside => aside.Id == row.PartRevisionId)
        );
    }

    /// <summary>Those with no certificate, newest first.</summary>
    public static IQueryable<Lot> OpenLots(this RecordsDb db) =>
        db.Lots.Where(lot => !db.LotCertificates.Any(row => row.LotId == lot.Id)).OrderByDescending(lot => lot.OpenedAt);

    public static LotPlan PlanOf(this RecordsDb db, Lot lot) =>
        db.LotPlans.Where(row => row.LotId == lot.Id).OrderByDescending(row => row.Sequence).First();

    public static LotState StateOf(this RecordsDb db, Lot lot, StationClock clock) =>
        db.StateOf(lot, [.. db.LotPlans.Where(row => row.LotId == lot.Id).OrderBy(row => row.Sequence)], clock);

    /// <param name="plans">Oldest first. They need not be stored yet.</param>
    public static LotState StateOf(this RecordsDb db, Lot lot, IReadOnlyList<LotPlan> plans, StationClock clock)
    {
        var inspections = db.InspectionsOfPart(lot);
        var names = PieceQueries.Spellings(lot.Name);
        var reports = (
            from report in db.Reports
            join start in inspections on report.InspectionId equals start.Id
            where names.Contains(report.Lot.ToLower())
            select new Reported(
                new Attempt(start.Id, report.Serial, start.StartedAt, InspectionStatus.Issued, report.Verdict, report.Number)
                {
                    Customer = report.Customer,
                    Order = report.Order,
                },
                report.Instruments,
                db.Reports.Any(later => later.Replaces == report.Number)
            )
        ).ToList();
        var unreported = inspections
            .Where(row => names.Contains(row.Lot.ToLower()) && !db.Reports.Any(report => report.InspectionId == row.Id))
            .Select(row => row.Id)
            .ToList();

        List<Attempt> attempts =
        [
            .. db.WithDoubts(reports.FindAll(row => !row.IsReplaced), clock),
            .. db.Records(unreported).Select(record => Attempt.Unreported(new Evaluation(record))),
        ];
        return new LotState(lot, plans, attempts)
        {
            Dispositions = db.DispositionsOf(lot, attempts),
            FailuresMovedOut = MovedOut(reports, attempts),
            Renamed = Renamed(reports),
            Certificate = db.LotCertificates.FirstOrDefault(row =>
                row.LotId == lot.Id && !db.LotCertificates.Any(later => later.Replaces == row.Number)
            ),
        };
    }

    /// <summary>A move can leave two parts of one number, of which one is set aside. Their lots never mix.</summary>
    private static IQueryable<Inspection> InspectionsOfPart(this RecordsDb db, Lot lot)
    {
        var key = RecordsDb.KeyOf(lot.PartNumber);
        var isSetAside = db.SetAside.Any(row => row.Id == lot.PartRevisionId);
        var revisions = db
            .PartRevisions.Where(row =>
                EF.Property<string>(row, RecordsDb.Key) == key && db.SetAside.Any(aside => aside.Id == row.Id) == isSetAside
            )
            .Select(row => row.Id.ToString().ToLower())
            .ToList();

        // As text, the revision cannot use its index, which would read every piece that the part ever had instead of the lot's.
        var ofPart = db.Inspections.Where(row => revisions.Contains(row.PartRevisionId.ToString()!.ToLower()));
        return isSetAside ? ofPart.Where(row => row.StationCode == lot.StationCode) : ofPart;
    }

    /// <summary>
    /// A pass goes through the gate again once one of its instruments has a new certificate, another limit or a failed check.
    /// </summary>
    private static List<Attempt> WithDoubts(this RecordsDb db, List<Reported> reports, StationClock clock)
    {
        var since = reports.Min(row => (DateTimeOffset?)row.Attempt.StartedAt);
        var corrected = db.Calibrations.Where(row => row.RecordedAt >= since && (row.FoundError != null || row.Supersedes != null));
        var assessed = db.Calibrations.Where(row => row.Points != null || row.Nonconforming != null).Select(row => row.InstrumentId);
        var changed = db
            .Calibrations.Where(row => row.RecordedAt >= since)
            .Select(row => row.InstrumentId)
            .Union(db.InstrumentEvents.Where(row => row.At >= since).Select(row => row.InstrumentId));
        var suspects = corrected
            .Select(row => row.InstrumentId)
            .Union(changed.Intersect(assessed))
            .Union(db.FailedChecks().Where(row => row.At >= since).Select(row => row.InstrumentId))
            .ToList()
            .ConvertAll(id => id.ToString());
        var touched = reports
            .Where(row => row.Attempt.Verdict.IsPass() && suspects.Exists(row.Instruments.Contains))
            .Select(row => row.Attempt)
            .ToList();

        var doubted = touched
            .Zip(db.Records(touched.Select(attempt => attempt.InspectionId)))
            .Where(each => ReportGate.ForIssued(each.Second, each.First.Verdict, clock).Objections().Count > 0)
            .Select(each => each.First.InspectionId)
            .ToHashSet();
        return reports.ConvertAll(row => row.Attempt with { IsInDoubt = doubted.Contains(row.Attempt.InspectionId) });
    }

    private static List<Disposition> DispositionsOf(this RecordsDb db, Lot lot, List<Attempt> attempts)
    {
        var failed = attempts.Where(attempt => attempt.HasFailed).Select(attempt => (Guid?)attempt.InspectionId).ToList();
        return
        [
            .. db.Dispositions.Where(row => row.LotId == lot.Id || EF.Parameter(failed).Contains(row.InspectionId)).OrderBy(row => row.At),
        ];
    }

    private static List<string> MovedOut(List<Reported> reports, List<Attempt> members)
    {
        var present = members.Select(attempt => attempt.InspectionId).ToHashSet();
        return
        [
            .. reports
                .Select(row => row.Attempt)
                .Where(old => old.HasFailed && !present.Contains(old.InspectionId))
                .Select(old => old.Report!),
        ];
    }

    private static List<string> Renamed(List<Reported> reports) =>
        [
            .. from now in reports.Where(row => !row.IsReplaced)
            join old in reports.Where(row => row.IsReplaced) on now.Attempt.InspectionId equals old.Attempt.InspectionId
            where !old.Attempt.Serial.Equals(now.Attempt.Serial, StringComparison.OrdinalIgnoreCase)
            select $"{old.Attempt.Serial} → {now.Attempt.Serial} ({now.Attempt.Report})",
        ];

    private sealed record Reported(Attempt Attempt, string Instruments, bool IsReplaced);
}
