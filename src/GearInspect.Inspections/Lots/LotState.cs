using System.Security.Cryptography;
using System.Text;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Lots;

/// <summary>A lot judged, from its plan and the inspections that name it.</summary>
internal sealed class LotState
{
    private const int MostNamed = 20;

    /// <param name="plans">Oldest first.</param>
    public LotState(Lot lot, IReadOnlyList<LotPlan> plans, IEnumerable<Attempt> attempts)
    {
        Lot = lot;
        Plans = plans;
        var bySerial = attempts.OrderBy(attempt => attempt.StartedAt).GroupBy(attempt => attempt.Serial, StringComparer.OrdinalIgnoreCase);
        Pieces = [.. bySerial.Select(same => new LotPiece([.. same]))];
        Judged = [.. Pieces.Where(piece => piece.Counted is not null)];
    }

    public Lot Lot { get; }

    public IReadOnlyList<LotPlan> Plans { get; }

    public LotPlan Plan => Plans[^1];

    public IReadOnlyList<LotPiece> Pieces { get; }

    public IReadOnlyList<LotPiece> Judged { get; }

    /// <summary>Those of the lot and of its pieces, oldest first.</summary>
    public IReadOnlyList<Disposition> Dispositions { get; init; } = [];

    /// <summary>The failed reports that named this lot until a reissue gave them another.</summary>
    public IReadOnlyList<string> FailuresMovedOut { get; init; } = [];

    /// <summary>The pieces that a reissue gave another serial, which can make two pieces of one, or one of two.</summary>
    public IReadOnlyList<string> Renamed { get; init; } = [];

    /// <summary>The one that nothing replaces.</summary>
    public LotCertificate? Certificate { get; init; }

    public int Failed => Judged.Count(piece => piece.HasFailed);

    /// <summary>Every known failure counts, also one that was found beyond the sample.</summary>
    public Verdict Verdict
    {
        get
        {
            if (Count(Verdict.Fail) > Plan.Accept)
                return Verdict.Fail;
            if (Failed > Plan.Accept)
                return Verdict.ConditionalFail;
            if (Objections().Any())
                return Verdict.Pending;

            return Failed + Count(Verdict.ConditionalPass) > Plan.Accept ? Verdict.ConditionalPass : Verdict.Pass;
        }
    }

    public IEnumerable<string> Reports => Pieces.SelectMany(piece => piece.Attempts).Select(attempt => attempt.Report).OfType<string>();

    /// <summary>A digest of all that a certificate states, by which a later change is noticed.</summary>
    public string Basis
    {
        get
        {
            var failures = Judged.Where(piece => piece.HasFailed).Select(piece => piece.Counted!.InspectionId);
            var ids = failures.Concat(Dispositions.Select(disposition => disposition.Id)).Append(Plan.Id).Select(id => id.ToString());
            var facts = string.Join('\n', Reports.Concat(ids).Append(Verdict.ToString()).Order(StringComparer.Ordinal));
            return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(facts)));
        }
    }

    public bool IsCertificateOutdated => Certificate is not null && Certificate.Basis != Basis;

    public bool AwaitsDecision => Verdict.IsFailure() && Dispositions.All(disposition => disposition.LotId is null);

    /// <summary>With those that are still being inspected, and those that a reissue took elsewhere.</summary>
    private int FailuresKnown => Failed + Pieces.Count(piece => piece.IsFailingUnderWay) + FailuresMovedOut.Count;

    /// <summary>The place of an inspection's piece in the sample, from 1. Pieces that cannot count take no place from the others.</summary>
    public int PlaceOf(Guid inspectionId)
    {
        var before = Pieces.TakeWhile(piece => piece.Attempts.All(attempt => attempt.InspectionId != inspectionId));
        return 1 + before.Count(piece => piece.Counted is not null || piece.IsUnderWay);
    }

    /// <summary>Why the lot cannot pass yet.</summary>
    public IEnumerable<Message> Objections()
    {
        if (Failed > Plan.Accept)
            yield break;
        if (Judged.Count < Plan.Sample)
            yield return new Message("lot.incomplete", Judged.Count, Plan.Sample);

        var unsettled = Pieces.Where(piece => piece.IsUnsettled).ToList();
        if (Failed + unsettled.Count > Plan.Accept)
            yield return new Message("lot.unsettled", Serials(unsettled));
    }

    /// <summary>What a reader must know besides the verdict.</summary>
    public IEnumerable<Message> Remarks() => RemarksOnThePlan().Concat(RemarksOnPieces());

    /// <exception cref="RefusalException">No certificate can be issued now.</exception>
    public void RequireVerdict()
    {
        if (Verdict == Verdict.Pending)
            throw new RefusalException(RefusalKind.Conflict, [.. Objections()]);
    }

    /// A rejected lot gets a disposition, and never a milder plan.
    /// <exception cref="RefusalException">The new plan would undo a rejection.</exception>
    public void RequireNoRescue(LotPlan next)
    {
        var hasFailed = FailuresKnown > Plan.Accept || Dispositions.Any(disposition => disposition.LotId is not null);
        if (hasFailed && next.Accept > Plan.Accept && Failed <= next.Accept)
            throw RefusalException.Conflict("lot.noRescue");
    }

    /// <exception cref="RefusalException">The plan was chosen after pieces had failed, and would accept them.</exception>
    public void RequireNoFailureExcused()
    {
        if (FailuresKnown > 0 && Plan.Accept > 0)
            throw RefusalException.Conflict("lot.failedAlready");
    }

    private static List<string> Serials(IEnumerable<LotPiece> pieces)
    {
        var serials = pieces.Select(piece => piece.Serial).ToList();
        return serials.Count > MostNamed ? [.. serials.Take(MostNamed), $"… (+{serials.Count - MostNamed})"] : serials;
    }

    private static bool WasAbandonedInDoubt(LotPiece piece) =>
        !piece.HasFailed && piece.Attempts.Any(attempt => attempt is { Status: InspectionStatus.Abandoned, IsInDoubt: true });

    private int Count(Verdict verdict) => Judged.Count(piece => piece.Counted!.Verdict == verdict);

    private IEnumerable<Message> RemarksOnThePlan()
    {
        foreach (var (old, next) in Plans.Zip(Plans.Skip(1)))
        {
            if (old.Sample != next.Sample || old.Accept != next.Accept)
                yield return new Message("lot.planChanged", old.Sample, old.Accept, next.At, next.Reason);
        }

        if (Judged.Count > Plan.Size)
            yield return new Message("lot.overSize", Judged.Count, Plan.Size);
        if (FailuresMovedOut.Count > 0)
            yield return new Message("lot.movedOut", FailuresMovedOut);
        if (Renamed.Count > 0)
            yield return new Message("lot.renamed", Renamed.Take(MostNamed).ToList());
    }

    private IEnumerable<Message> RemarksOnPieces()
    {
        (string Code, Func<LotPiece, bool> Applies)[] rules =
        [
            ("lot.notJudged", piece => piece.IsNotJudged),
            ("lot.abandonedFailed", piece => piece is { HasFailed: true, Counted.Status: InspectionStatus.Abandoned }),
            ("lot.abandonedInDoubt", WasAbandonedInDoubt),
            ("lot.failingUnderWay", piece => piece.IsFailingUnderWay),
            ("lot.reworked", piece => piece.HasFailed && piece.Attempts[^1].HasPassed),
            ("lot.inDoubt", piece => piece.IsUnsettled && !piece.Attempts.Any(attempt => attempt.IsUnfinished)),
        ];
        foreach (var (code, applies) in rules)
        {
            var serials = Serials(Pieces.Where(applies));
            if (serials.Count > 0)
                yield return new Message(code, serials);
        }
    }
}
