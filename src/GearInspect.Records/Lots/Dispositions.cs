using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Lots;
using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Queries;
using GearInspect.Records.Store;

namespace GearInspect.Records.Lots;

/// <summary>A failed piece about which no manager has decided yet.</summary>
internal sealed record Undecided(string Report, string PartNumber, string Serial, string Lot, DateTimeOffset IssuedAt);

/// <summary>Records what becomes of failed pieces and lots.</summary>
internal sealed class Dispositions(RecordStore store, StationClock clock, LotLoader loader)
{
    public IReadOnlyList<Disposition> Of(Guid inspectionId) =>
        store.Read(db => db.Dispositions.Where(row => row.InspectionId == inspectionId).OrderBy(row => row.Sequence).ToList());

    public Disposition OnReport(string number, DispositionInput input, Person by) => store.Write(by, db =>
        {
            var report = db.Reports.FirstOrDefault(row => row.Number == number)
                ?? throw RefusalException.NotFound("report.unknown", number);
            var earlier = Of(report.InspectionId);
            var disposition = input.After(earlier, report.Verdict, by, clock.Now);
            if (Disposition.ScrappingAmong(earlier) is null && db.Withdrawals.Any(row => row.InspectionId == report.InspectionId))
                throw RefusalException.Conflict("report.withdrawn", number);

            return earlier.Contains(disposition) ? disposition : db.Add(disposition with { InspectionId = report.InspectionId }).Entity;
        });

    public Disposition OnLot(Guid id, DispositionInput input, Person by) => store.Write(by, db =>
        {
            var lot = loader.StateOf(db, db.Lot(id));
            var earlier = lot.Dispositions.Where(row => row.LotId == id).OrderBy(row => row.Sequence).ToList();
            var disposition = input.After(earlier, lot.Verdict, by, clock.Now);
            return earlier.Contains(disposition) ? disposition : db.Add(disposition with { LotId = id }).Entity;
        });

    public int CountAwaiting() => store.Read(db => Failures(db).Count());

    /// <summary>Newest first.</summary>
    public IReadOnlyList<Undecided> Awaiting(int skip, int take) =>
        store.Read(db =>
            (
                from report in Failures(db).OrderByDescending(row => row.IssuedAt).Skip(skip).Take(take)
                join start in db.Inspections on report.InspectionId equals start.Id
                orderby report.IssuedAt descending
                select new Undecided(report.Number, start.PartNumber, report.Serial, report.Lot, report.IssuedAt)
            ).ToList()
        );

    /// <summary>The newest lots whose certificate rejects them, and about which nothing is decided.</summary>
    public IReadOnlyList<Lot> RejectedLots(int take) =>
        store.Read(db =>
            (
                from certificate in db.LotCertificates
                join lot in db.Lots on certificate.LotId equals lot.Id
                where certificate.Verdict == Verdict.Fail || certificate.Verdict == Verdict.ConditionalFail
                where
                    !db.LotCertificates.Any(later => later.Replaces == certificate.Number)
                    && !db.Dispositions.Any(row => row.LotId == lot.Id)
                orderby certificate.IssuedAt descending
                select lot
            )
                .Take(take)
                .ToList()
        );

    private static IQueryable<Report> Failures(RecordsDb db) =>
        db
            .Reports.InForce(db)
            .Where(report => report.Verdict == Verdict.Fail || report.Verdict == Verdict.ConditionalFail)
            .Where(report => !db.Withdrawals.Any(row => row.InspectionId == report.InspectionId))
            .Where(report => !db.Dispositions.Any(row => row.InspectionId == report.InspectionId));
}
