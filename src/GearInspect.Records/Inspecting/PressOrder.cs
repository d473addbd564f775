using System.Collections.Concurrent;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Schema;

namespace GearInspect.Records.Inspecting;

/// <summary>Keeps presses in order with the start and the end of inspections, without trusting the wall clock.</summary>
internal sealed class PressOrder(RecordStore store)
{
    private const int MostAttempts = 5;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly ConcurrentDictionary<Guid, long> _starts = [];

    public PressBacklog Backlog { get; } = new();

    public void NoteStart(Guid inspectionId) => _starts[inspectionId] = store.Clock.Stamp;

    /// <summary>Whether an inspection had begun when a frame arrived.</summary>
    public bool HadBegun(Inspection inspection, Arrival arrival)
    {
        if (arrival.Stamp is not { } stamp)
            return arrival.At >= inspection.StartedAt;

        // One that this run of the station did not start is older than any of its stamps.
        return !_starts.TryGetValue(inspection.Id, out var start) || stamp >= start;
    }

    /// <summary>Runs an action that ends an inspection, behind every press of its gauges. A press that comes meanwhile makes it start again.</summary>
    public T End<T>(Guid inspectionId, Person by, Func<RecordsDb, T> action)
    {
        if (store.IsInTransaction)
            return store.Write(by, action);

        var tags = store.Read(db => db.TagsHeldBy(inspectionId));
        for (var attempt = 0; attempt < MostAttempts && Backlog.WaitFor(tags, Patience); attempt++)
        {
            var isKept = false;
            var result = store.Batch(() => store.Write(by, action), keep: _ => isKept = Backlog.WaitFor(tags, TimeSpan.Zero));
            if (isKept)
            {
                _starts.TryRemove(inspectionId, out _);
                return result;
            }
        }

        throw RefusalException.Conflict("inspection.pressesWaiting");
    }
}
