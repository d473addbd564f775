using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Records.Sql;
using GearInspect.Records.Store;

namespace GearInspect.Records.Registers;

/// <summary>The register of parts as it would be after some changes.</summary>
internal sealed class PartDraft : RegisterDraft
{
    private readonly Dictionary<string, PartRevision> _current;
    private readonly int _rowsSeen;

    /// <param name="db">A snapshot of the records.</param>
    public PartDraft(RecordStore store, StationClock clock, RecordsDb db, Person by)
        : base(store, clock, by)
    {
        _rowsSeen = CountRows(db);
        _current = PartRegister.Current(db).ToDictionary(row => RecordsDb.KeyOf(row.Spec.Number));
    }

    public PartRevision? Find(string? number) => _current.GetValueOrDefault(RecordsDb.KeyOf(number));

    public PartRevision Add(PartSpec spec)
    {
        var first = PartRegister.FirstRevision(spec, By, Now);
        if (Find(first.Spec.Number) is not null)
            throw RefusalException.Conflict("part.exists", first.Spec.Number);
        return Keep(first);
    }

    /// <returns>The new revision, or the last one if nothing differs from it.</returns>
    public PartRevision Revise(PartRevision last, PartSpec spec, string? reason)
    {
        var next = PartRegister.NextRevision(last, spec, reason, By, Now);
        return next == last ? last : Keep(next);
    }

    protected override bool IsCurrent(RecordsDb db) => CountRows(db) == _rowsSeen;

    /// <summary>Both tables are append-only, so an equal count means equal rows.</summary>
    private static int CountRows(RecordsDb db) => db.PartRevisions.Count() + db.SetAside.Count();

    private PartRevision Keep(PartRevision revision)
    {
        _current[RecordsDb.KeyOf(revision.Spec.Number)] = revision;
        Queue(now => new RecordChange(revision with { RecordedAt = now }, revision.Reason));
        return revision;
    }
}
