using System.Collections.Concurrent;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Pieces;
using GearInspect.Records.Queries;

namespace GearInspect.Records.Pieces;

/// <summary>Judges ended inspections by a later revision's limits. Neither of the two ever changes, so each answer is worked out once.</summary>
internal sealed class RevisedVerdicts
{
    private const int MostRemembered = 200_000;

    private readonly ConcurrentDictionary<Question, bool?> _answers = [];

    /// <returns>For each inspection, <see cref="RevisedLimits.WouldFail"/>.</returns>
    public Dictionary<Guid, bool?> WouldFail(RecordsDb db, IEnumerable<Guid> inspections, PartRevision newest)
    {
        Dictionary<Guid, bool?> answers = [];
        List<Guid> unknown = [];
        foreach (var id in inspections)
        {
            if (_answers.TryGetValue(new Question(id, newest.Id), out var known))
                answers[id] = known;
            else
                unknown.Add(id);
        }

        if (unknown.Count > 0 && _answers.Count > MostRemembered)
            _answers.Clear();
        foreach (var record in db.Records(unknown))
        {
            var answer = RevisedLimits.WouldFail(record, newest.Spec);
            answers[record.Inspection.Id] = answer;
            _answers[new Question(record.Inspection.Id, newest.Id)] = answer;
        }

        return answers;
    }

    private sealed record Question(Guid InspectionId, Guid RevisionId);
}
