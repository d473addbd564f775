using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Plans;

/// <summary>
/// The steps of a plan whose values, on one kind of gauge, are too close to tell apart. They are taken in the screen's order.
/// Between two rows of Annex 2 alone, the bench asks instead.
/// </summary>
internal sealed class CloseSizes
{
    private readonly List<List<Check>> _groups = [];

    public CloseSizes(IReadOnlyList<Check> steps)
    {
        foreach (var step in steps.Where(step => step.Kind.TakesPresses))
        {
            var joined = _groups.FindAll(group => group.Exists(other => AreClose(step, other)));
            _groups.RemoveAll(joined.Contains);
            _groups.Add([.. joined.SelectMany(group => group).Append(step).OrderBy(member => member.Index)]);
        }

        _groups.RemoveAll(group => group.Count == 1);
    }

    public bool IsEmpty => _groups.Count == 0;

    /// <summary>A step and those that it cannot be told from, in order. The list is empty if there are none.</summary>
    public IReadOnlyList<Check> With(Check step) => _groups.Find(group => group.Contains(step)) ?? [];

    public Message? Notice(Check step)
    {
        var group = With(step);
        return group.Count == 0 ? null : new Message("bench.inOrder", group.Select(member => member.Name).ToList());
    }

    private static bool AreClose(Check one, Check other) =>
        one.InstrumentKind == other.InstrumentKind
        && !(one.Kind.IsOnAnnex2 && other.Kind.IsOnAnnex2)
        && (one.Window!.IsCloseTo(other) || other.Window!.IsCloseTo(one));
}
