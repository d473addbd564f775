using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Lots;

/// One inspection of a piece, as far as its lot is concerned.
/// <param name="Report">The number of its report in force, if it has one.</param>
internal sealed record Attempt(
    Guid InspectionId,
    string Serial,
    DateTimeOffset StartedAt,
    InspectionStatus Status,
    Verdict Verdict,
    string? Report
)
{
    public string Customer { get; init; } = "";

    public string Order { get; init; } = "";

    /// <summary>It does not count as a failure, but something on record speaks against a pass.</summary>
    public bool IsInDoubt { get; init; }

    /// <summary>A failure counts as soon as the measuring has ended, so that abandoning a piece cannot hide it.</summary>
    public bool HasFailed => Status != InspectionStatus.Open && Verdict.IsFailure();

    public bool HasPassed => Report is not null && Verdict.IsPass() && !IsInDoubt;

    public bool IsUnfinished => Status is InspectionStatus.Open or InspectionStatus.AwaitingApproval;

    public static Attempt Unreported(Evaluation inspection)
    {
        var start = inspection.Record.Inspection;
        var failures = inspection.Steps.Where(step => step.Check.IsJudged && step.Verdict.IsFailure()).Select(step => step.Verdict);
        var verdict = inspection.IsRejectedOnSight ? Verdict.Fail : failures.DefaultIfEmpty(Verdict.Pending).Max();
        return new Attempt(start.Id, start.Serial, start.StartedAt, inspection.Record.Status, verdict, Report: null)
        {
            Customer = start.Customer,
            Order = start.Order,
            IsInDoubt = PieceHistory.ShowsFailure(inspection),
        };
    }
}

/// <summary>One serial number of a lot, with its inspections in order.</summary>
internal sealed class LotPiece(IReadOnlyList<Attempt> attempts)
{
    public IReadOnlyList<Attempt> Attempts => attempts;

    public string Serial => attempts[0].Serial;

    /// <summary>The first of its worst failures, whatever rework came after. With no failure, it is its newest pass.</summary>
    public Attempt? Counted { get; } =
        attempts.Where(each => each.HasFailed).MaxBy(each => each.Verdict) ?? attempts.LastOrDefault(each => each.HasPassed);

    public bool HasFailed => Counted?.HasFailed == true;

    /// <summary>It may yet turn out a failure: an open inspection shows one, or its only pass no longer stands.</summary>
    public bool IsUnsettled =>
        !HasFailed && attempts.Any(each => each.IsInDoubt && (each.IsUnfinished || (each.Report is not null && Counted is null)));

    public bool IsFailingUnderWay => !HasFailed && attempts.Any(each => each is { IsInDoubt: true, IsUnfinished: true });

    public bool IsUnderWay => Counted is null && attempts.Any(each => each.IsUnfinished);

    public bool IsNotJudged => Counted is null && attempts.Any(each => each is { Report: not null, Verdict: Verdict.NotJudged });

    /// <summary>Its decisions so far, and after them what its newest failure still awaits.</summary>
    public IEnumerable<Message> Decisions(IEnumerable<Disposition> ofLot)
    {
        var own = ofLot.Where(each => attempts.Any(attempt => attempt.InspectionId == each.InspectionId)).ToList();
        foreach (var disposition in own)
            yield return disposition.Describe();

        var newest = attempts.LastOrDefault(each => each.HasFailed && each.Report is not null)
            ?? attempts.LastOrDefault(each => each.HasFailed);
        if (newest is not null && !own.Exists(each => each.InspectionId == newest.InspectionId))
            yield return new Message(newest.Status == InspectionStatus.Abandoned ? "disposition.needsReport" : "disposition.awaited");
    }

    /// <summary>What stands for it in a list.</summary>
    public Attempt Shown => Counted ?? attempts.LastOrDefault(each => each.Status != InspectionStatus.Abandoned) ?? attempts[^1];
}
