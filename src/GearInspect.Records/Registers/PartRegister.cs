using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Records.Schema;

namespace GearInspect.Records.Registers;

/// <summary>Parts and their revisions.</summary>
internal sealed class PartRegister(RecordStore store)
{
    /// <summary>The current revision of every part.</summary>
    public IReadOnlyList<PartRevision> All() =>
        store.Read(db =>
            db.Parts()
                .Where(row =>
                    !db.Parts()
                        .Any(later =>
                            EF.Property<string>(later, RecordsDb.Key) == EF.Property<string>(row, RecordsDb.Key)
                            && later.Revision > row.Revision
                        )
                )
                .OrderBy(row => EF.Property<string>(row, RecordsDb.Key))
                .ToList()
        );

    public PartRevision? Find(string? number) => store.Read(db => db.RevisionsOf(number).FirstOrDefault());

    /// <summary>Newest first.</summary>
    public IReadOnlyList<PartRevision> History(string number) =>
        store.Read(db => db.RevisionsOf(number).ToList()) is { Count: > 0 } revisions
            ? revisions
            : throw RefusalException.NotFound("part.unknown", number);

    public PartRevision Add(PartSpec spec, Person by) =>
        store.Write(by, db =>
            db.RevisionsOf(spec.Number).Any()
                ? throw RefusalException.Conflict("part.exists", spec.Number)
                : Append(db, spec, 1, "", by, new Problems())
        );

    /// <summary>Adds a revision. Inspections that are open or done keep the one that they began with.</summary>
    public PartRevision Revise(string number, PartSpec spec, string? reason, Person by) => store.Write(by, db =>
        {
            var last = db.RevisionsOf(number).FirstOrDefault() ?? throw RefusalException.NotFound("part.unknown", number);
            var problems = new Problems();
            return Append(
                db,
                spec with
                {
                    Number = last.Spec.Number,
                },
                last.Revision + 1,
                problems.Text("field.reason", reason),
                by,
                problems
            );
        });

    private PartRevision Append(RecordsDb db, PartSpec spec, int revision, string reason, Person by, Problems problems)
    {
        spec = spec.Validated(problems);
        problems.ThrowIfAny();
        return db.Add(
            new PartRevision
            {
                Id = Guid.CreateVersion7(),
                Revision = revision,
                Spec = spec,
                Reason = reason,
                RecordedAt = store.Clock.Now,
                RecordedBy = by.UserName,
            }
        ).Entity;
    }
}
