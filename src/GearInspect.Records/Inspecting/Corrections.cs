using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Schema;

namespace GearInspect.Records.Inspecting;

/// <summary>Confirms and voids readings. The reading itself stays as it was; the decision is a record of its own.</summary>
internal sealed class Corrections(RecordStore store)
{
    /// <param name="characteristic">The check to confirm it for; by default, the one that its hint names.</param>
    public Amendment Confirm(Guid inspectionId, Guid readingId, Characteristic? characteristic, Person by) => store.Write(by, db =>
        {
            var (inspection, reading) = Find(db, inspectionId, readingId);
            var step = characteristic is null
                ? inspection.Steps.FirstOrDefault(each => each.Step == reading.Step)
                : inspection.Steps.OrderBy(each => each.IsFull).FirstOrDefault(each => each.Step.Characteristic == characteristic);
            if (new Matcher(inspection).ObjectionToConfirming(reading, step, store.Clock.DayOf(reading.Reading.At)) is { } objection)
                throw new RefusalException(RefusalKind.Conflict, objection);
            return db.Add(New(inspectionId, readingId, by.UserName) with { ConfirmedStep = step!.Step.Index }).Entity;
        });

    public Amendment Void(Guid inspectionId, Guid readingId, VoidReason? reason, string? note, Person by) => store.Write(by, db =>
        {
            var problems = new Problems();
            var why = problems.Required("field.reason", reason);
            var words = why == VoidReason.Other ? problems.Text("field.notes", note) : problems.Optional("field.notes", note);
            problems.ThrowIfAny();
            if (Find(db, inspectionId, readingId).Reading.State == ReadingState.Voided)
                throw RefusalException.Conflict("reading.voided");
            return db.Add(New(inspectionId, readingId, by.UserName) with { VoidReason = why, Note = words }).Entity;
        });

    /// <summary>Voids the last reading that a gauge sent to its open inspection. A second cancel never reaches further back.</summary>
    /// <returns>Null if there was nothing to void.</returns>
    public Amendment? Cancel(string tag, string frame) => store.Write(tag, db =>
        {
            if (db.FindInstrument(tag) is not { } gauge || db.HolderOf(gauge.Id) is not { } id)
                return null;
            var last = new Evaluation(db.Record(id)).Readings.LastOrDefault(reading =>
                reading.Instrument.Id == gauge.Id && reading.Reading.Port.Length > 0
            );
            return last is null or { State: ReadingState.Voided }
                ? null
                : db.Add(New(id, last.Reading.Id, gauge.Tag) with { VoidReason = VoidReason.Cancelled, Note = frame }).Entity;
        });

    private static (Evaluation Inspection, ReadingResult Reading) Find(RecordsDb db, Guid inspectionId, Guid readingId)
    {
        var inspection = new Evaluation(db.OpenRecord(inspectionId));
        return (
            inspection,
            inspection.Readings.FirstOrDefault(each => each.Reading.Id == readingId) ?? throw RefusalException.NotFound("reading.unknown")
        );
    }

    private Amendment New(Guid inspectionId, Guid readingId, string by) =>
        new()
        {
            Id = Guid.CreateVersion7(),
            InspectionId = inspectionId,
            ReadingId = readingId,
            At = store.Clock.Now,
            By = by,
        };
}
