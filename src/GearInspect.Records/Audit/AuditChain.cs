using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Statistics;
using GearInspect.Records.Accounts;
using GearInspect.Records.Schema;
using GearInspect.Records.Sharing;
using static System.FormattableString;

namespace GearInspect.Records.Audit;

/// <summary>Writes a station's audit entries, in the same transaction as the records that they cover.</summary>
internal sealed class AuditChain(ChainKey key, ChainNotes notes, string stationCode)
{
    public ChainKey Key => key;

    public ChainNotes Notes => notes;

    /// <summary>Every table but the entries themselves, the holds of open inspections, the indexes for search and recall, the roll of stations, and Identity's unused ones.</summary>
    public static bool Covers(Type record) =>
        record != typeof(AuditEntry)
        && (
            record.IsAssignableTo(typeof(IAppendOnly))
            || record == typeof(Instrument)
            || record == typeof(Account)
            || record == typeof(ApiToken)
        );

    /// <summary>
    /// If entries were cut off the end, the chain goes on from the witnessed head, so that the gap stays to be found.
    /// If some were forged onto it, the chain does not link to them, since its next signature would vouch for them.
    /// </summary>
    public ChainHead Head(RecordsDb db)
    {
        const string anyLater = "SELECT 1 FROM \"AuditEntries\" WHERE \"StationCode\" = @p0 AND \"Sequence\" > @p1 LIMIT 1";
        var witnessed = notes.Witnessed(stationCode) ?? new ChainHead(stationCode, 0, "");
        if (db.Statements.For(anyLater, stationCode, witnessed.Sequence).ExecuteScalar() is null)
            return witnessed;
        var last = db.AuditEntries.Where(row => row.StationCode == stationCode).OrderByDescending(row => row.Sequence).First();
        return new ChainHead(stationCode, last.Sequence, ChainKey.HasSigned(key.Public, last) ? last.Hash : witnessed.Hash);
    }

    /// <returns>The new head, or null if the action changed nothing.</returns>
    /// <param name="after">The head, where this transaction has already moved it.</param>
    public ChainHead? Append(RecordsDb db, string by, DateTimeOffset at, ChainHead? after = null)
    {
        db.Prepare();
        var changed = db
            .ChangeTracker.Entries()
            .Where(record => record.State is EntityState.Added or EntityState.Modified && Covers(record.Entity.GetType()))
            .ToList();
        if (changed.Count == 0)
            return null;

        var (head, reason) = (
            after ?? Head(db),
            changed.Select(record => ReasonIn(record.Entity)).FirstOrDefault(text => text.Length > 0) ?? ""
        );
        foreach (var record in changed)
        {
            // A report's file is known by its report.
            var named = record.Entity is ReportFile file
                ? changed.Select(other => other.Entity).OfType<Report>().First(each => each.Id == file.Id)
                : record.Entity;
            var id = (Guid)record.Property(nameof(IAppendOnly.Id)).CurrentValue!;
            var entry = new AuditEntry
            {
                Id = Guid.CreateVersion7(),
                StationCode = stationCode,
                Sequence = head.Sequence + 1,
                At = at,
                By = by,
                Reason = reason,
                Kind = record.Metadata.GetTableName()!,
                RecordId = id,
                Version =
                    1
                    + (
                        record.State == EntityState.Added
                            ? 0
                            : db.AuditEntries.Where(row => row.RecordId == id).Max(row => (long?)row.Version) ?? 0
                    ),
                Label = LabelOf(named),
                InspectionId =
                    named is Inspection own ? own.Id
                    : named is Report report ? report.InspectionId
                    : record.Metadata.FindProperty(nameof(Reading.InspectionId)) is { } column ? (Guid?)record.Property(column).CurrentValue
                    : null,
                Content = RowDigest.Of(record),
                Previous = head.Hash,
            };
            head = new ChainHead(stationCode, entry.Sequence, db.Add(key.Sign(entry)).Entity.Hash);
        }
        return head;
    }

    private static string ReasonIn(object record) =>
        record switch
        {
            Amendment amendment => $"{amendment.VoidReason} {amendment.Note}".Trim(),
            Calibration calibration => calibration.Reason,
            PartRevision part => part.Reason,
            InstrumentEvent change => change.Reason,
            Closure closure => closure.Reason,
            Report report => report.Reason,
            _ => "",
        };

    private static string LabelOf(object record) =>
        record switch
        {
            Reading reading => Invariant($"{reading.Value} {reading.Unit?.Symbol()}").TrimEnd(),
            Calibration calibration => calibration.Certificate,
            Report report => report.Number,
            Instrument instrument => instrument.Tag,
            InstrumentEvent change => change.After.Tag,
            PartRevision part => Invariant($"{part.Spec.Number} ({part.Revision})"),
            Inspection inspection => $"{inspection.PartNumber} / {inspection.Serial}",
            TemperatureMark mark => Invariant($"{mark.Celsius} °C"),
            Study study => study.Title,
            StudyEntry entry => Invariant($"{entry.Value}"),
            SetAside kept => kept.Name,
            Photo photo => photo.Caption,
            Laboratory laboratory => laboratory.Name,
            Account account => $"{account.UserName} ({account.Role}{(account.IsDisabled ? ", disabled" : "")})",
            ApiToken token => $"…{token.Ending}{(token.RevokedAt is null ? "" : " (revoked)")}",
            _ => "",
        };
}
