using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Queries;
using GearInspect.Records.Store;

namespace GearInspect.Records.Pieces;

/// <summary>Settles the held readings that an abandoned inspection left behind, and that keep its lot pending.</summary>
internal sealed class Settlements(RecordStore store, StationClock clock)
{
    public bool IsAbandoned(Guid inspectionId) =>
        store.Read(db => db.Closures.Any(row => row.InspectionId == inspectionId && row.Status == InspectionStatus.Abandoned));

    public IReadOnlyList<Settlement> Of(Guid inspectionId) =>
        store.Read(db => db.Settlements.Where(row => row.InspectionId == inspectionId).OrderBy(row => row.At).ToList());

    /// <summary>The reading is the piece's true size, so the piece counts as failed.</summary>
    public Settlement Confirm(Guid inspectionId, Guid readingId, Person by) =>
        store.Write(by, db => db.Add(New(db, inspectionId, readingId, by)).Entity);

    public Settlement Void(Guid inspectionId, Guid readingId, VoidReason? reason, string? note, Person by) => store.Write(by, db =>
        {
            var voiding = ReadingVoiding.Checked(reason, note);
            return db.Add(New(db, inspectionId, readingId, by) with { VoidReason = voiding.Reason, Note = voiding.Note }).Entity;
        });

    private Settlement New(RecordsDb db, Guid inspectionId, Guid readingId, Person by)
    {
        var record = db.Record(inspectionId);
        if (Settlement.Awaited(record, Of(inspectionId)).All(reading => reading.Reading.Id != readingId))
            throw RefusalException.Conflict("inspection.closed", record.Status);

        return new Settlement
        {
            Id = Guid.CreateVersion7(),
            InspectionId = inspectionId,
            ReadingId = readingId,
            At = clock.Now,
            By = by,
        };
    }
}
