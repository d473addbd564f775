using GearInspect.Inspections.Lots;
using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Rows;

namespace GearInspect.Records;

/// <summary>Keeps the <see cref="PieceEntry"/> and <see cref="LotEntry"/> rows in step with the records.</summary>
internal static class PieceIndex
{
    private const int RowsAtOnce = 5000;

    /// <summary>Files the inspections, reissues and lots that are about to be saved.</summary>
    public static void Follow(RecordsDb db)
    {
        var added = db.ChangeTracker.Entries().Where(entry => entry.State == EntityState.Added).Select(entry => entry.Entity).ToList();
        db.AddRange(added.OfType<Inspection>().Select(start => PieceEntry.Of(start.Id, start.PartNumber, start.Lot, start.Serial)));
        db.AddRange(added.OfType<Lot>().Select(lot => LotEntry.Of(lot.Id, lot.PartNumber, lot.Name)));
        foreach (var reissue in added.OfType<Report>().Where(report => report.Replaces is not null))
            Refile(db, reissue);

        NoteChangedLots(db, added);
    }

    /// <summary>It is not after a migration, nor after a crash between that and <see cref="Rebuild"/>.</summary>
    public static bool IsComplete(RecordsDb db)
    {
        const string query = """
            SELECT (SELECT count(*) FROM "PieceEntries" WHERE "IsCurrent") = (SELECT count(*) FROM "Inspections")
                AND (SELECT count(*) FROM "LotEntries") = (SELECT count(*) FROM "Lots")
            """;
        return db.Database.SqlQueryRaw<bool>(query).AsEnumerable().Single();
    }

    /// <summary>Files all records anew, as those of an earlier release need. No record changes.</summary>
    public static void Rebuild(RecordsDb db)
    {
        using var transaction = db.Database.BeginTransaction();
        db.PieceEntries.ExecuteDelete();
        db.LotEntries.ExecuteDelete();
        foreach (var rows in Expected(db).Concat<object>(ExpectedLots(db)).Chunk(RowsAtOnce))
        {
            db.AddRange(rows);
            db.SaveChanges();
            db.ChangeTracker.Clear();
        }

        var changed = ChangedLots(db);
        db.LotEntries.Where(entry => EF.Parameter(changed).Contains(entry.LotId)).ExecuteUpdate(set => set.SetProperty(row => row.HasChanged, true));
        transaction.Commit();
    }

    public static List<LotEntry> ExpectedLots(RecordsDb db) =>
        [.. db.Lots.Select(lot => LotEntry.Of(lot.Id, lot.PartNumber, lot.Name))];

    /// <summary>The entries that the records call for.</summary>
    public static IEnumerable<PieceEntry> Expected(RecordsDb db)
    {
        var reissues = db
            .Reports.Where(row => row.Replaces != null)
            .Select(row => new
            {
                row.InspectionId,
                row.Lot,
                row.Serial,
                IsInForce = !db.Reports.Any(later => later.Replaces == row.Number),
            })
            .ToLookup(row => row.InspectionId);

        foreach (var start in db.Inspections.Select(row => new { row.Id, row.PartNumber, row.Lot, row.Serial }).ToList())
        {
            var renamed = reissues[start.Id].OrderByDescending(report => report.IsInForce);
            var names = renamed.Select(report => PieceEntry.Of(start.Id, start.PartNumber, report.Lot, report.Serial));
            var all = names.Append(PieceEntry.Of(start.Id, start.PartNumber, start.Lot, start.Serial)).Distinct();
            foreach (var (index, entry) in all.Index())
                yield return entry with { IsCurrent = index == 0 };
        }
    }

    /// <summary>The certified lots that may have changed since. Those whose names were spelt in several ways may have gained pieces.</summary>
    private static List<Guid> ChangedLots(RecordsDb db)
    {
        var listed = db
            .LotCertificates.Where(row => !db.LotCertificates.Any(later => later.Replaces == row.Number))
            .Select(row => new { row.LotId, row.Reports })
            .ToList();
        var replanned = db.LotPlans.Where(row => row.Sequence > 1).Select(row => row.LotId).ToHashSet();
        var members = (
            from lot in db.LotEntries
            join entry in db.PieceEntries on lot.Lot equals entry.Lot
            group entry by lot.LotId into same
            select new { LotId = same.Key, Count = same.Count() }
        ).ToDictionary(row => row.LotId, row => row.Count);
        var changed = listed.Where(row => replanned.Contains(row.LotId) || members.GetValueOrDefault(row.LotId) != row.Reports.Count);
        return [.. changed.Select(row => row.LotId)];
    }

    private static void NoteChangedLots(RecordsDb db, List<object> added)
    {
        var certified = added.OfType<LotCertificate>().Select(certificate => certificate.LotId).ToList();
        var decided = added.OfType<Disposition>().Select(disposition => disposition.LotId).OfType<Guid>();
        var replanned = added.OfType<LotPlan>().Where(plan => plan.Sequence > 1).Select(plan => plan.LotId).Concat(decided).ToList();
        var inspections = added.Select(InspectionTouchedBy).OfType<Guid>().Distinct().ToList();
        var filed = db.ChangeTracker.Entries<PieceEntry>().Select(entry => entry.Entity.Lot).Distinct().ToList();
        if (certified.Count + replanned.Count + inspections.Count + filed.Count == 0)
            return;

        var known = db.PieceEntries.Where(row => EF.Parameter(inspections).Contains(row.InspectionId)).Select(row => row.Lot);
        var keys = inspections.Count == 0 ? filed : [.. filed, .. known];
        var ids = certified.Concat(replanned).ToList();
        var lots = db.LotEntries.AsTracking().Where(row => EF.Parameter(keys).Contains(row.Lot) || EF.Parameter(ids).Contains(row.LotId));
        foreach (var lot in lots.ToList())
        {
            lot.HasChanged = !certified.Contains(lot.LotId);
            lot.Changes++;
        }
    }

    private static Guid? InspectionTouchedBy(object record) =>
        record switch
        {
            Closure closure => closure.InspectionId,
            Report report => report.InspectionId,
            Withdrawal withdrawal => withdrawal.InspectionId,
            Settlement settlement => settlement.InspectionId,
            Disposition disposition => disposition.InspectionId,
            _ => null,
        };

    private static void Refile(RecordsDb db, Report reissue)
    {
        var part = db.Inspections.Where(row => row.Id == reissue.InspectionId).Select(row => row.PartNumber).First();
        var next = PieceEntry.Of(reissue.InspectionId, part, reissue.Lot, reissue.Serial);
        var entries = db.PieceEntries.AsTracking().Where(row => row.InspectionId == reissue.InspectionId).ToList();
        foreach (var entry in entries)
            entry.IsCurrent = entry.Lot == next.Lot && entry.Serial == next.Serial;

        if (!entries.Exists(entry => entry.IsCurrent))
            db.Add(next);
    }
}
