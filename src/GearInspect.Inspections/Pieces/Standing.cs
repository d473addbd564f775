using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Pieces;

/// <summary>Whether a report or a lot's certificate still holds. The names are part of the API.</summary>
internal enum Standing
{
    InForce,
    InDoubt,
    Replaced,
    Withdrawn,
}

/// <summary>A standing with its reasons. What was issued never changes; this does.</summary>
internal sealed record DocumentStanding(Standing Value, IReadOnlyList<Message> Reasons)
{
    public static DocumentStanding InForce { get; } = new(Standing.InForce, []);

    /// <summary>The number of the document that took its place.</summary>
    public string? ReplacedBy { get; private init; }

    public static DocumentStanding Replaced(string by) => new(Standing.Replaced, [new Message("standing.replacedBy", by)]) { ReplacedBy = by };

    public static DocumentStanding Given(IReadOnlyList<Message> doubts) => doubts.Count == 0 ? InForce : new(Standing.InDoubt, doubts);
}
