using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Lots;

/// <summary>Whether a lot's certificate still holds. More pieces that pass change the lot, and put nothing in doubt.</summary>
internal static class CertificateStanding
{
    /// <param name="replacedBy">The number of the certificate that took its place, if one did.</param>
    public static DocumentStanding Of(LotCertificate certificate, string? replacedBy, LotState lot)
    {
        if (replacedBy is not null)
            return DocumentStanding.Replaced(replacedBy);

        return DocumentStanding.Given([.. Doubts(certificate, lot)]);
    }

    private static IEnumerable<Message> Doubts(LotCertificate certificate, LotState lot)
    {
        if (lot.Verdict != certificate.Verdict)
            yield return new Message("standing.lotChanged", certificate.Verdict, lot.Verdict);

        var listed = certificate.Reports.ToHashSet();
        bool IsListed(Attempt attempt) => attempt.ReplacedReports.Append(attempt.Report ?? "").Any(listed.Contains);

        var fallen = lot.Pieces.Select(piece => CountedThen(piece.Attempts.Where(IsListed), lot)).OfType<Attempt>();
        var numbers = fallen.Where(attempt => attempt.Standing.Value != Standing.InForce).Select(attempt => attempt.Report!).ToList();
        if (numbers.Count > 0)
            yield return new Message("standing.restsOn", numbers.Count, numbers.Take(LotRemarks.MostNamed).ToList());

        var attempts = lot.Pieces.SelectMany(piece => piece.Attempts);
        var gone = certificate.Reports.Except(attempts.SelectMany(each => each.ReplacedReports.Append(each.Report))).ToList();
        if (gone.Count > 0)
            yield return new Message("standing.leftTheLot", gone.Take(LotRemarks.MostNamed).ToList());

        var failedSince = lot.Judged.Where(piece => piece.HasFailed && !piece.Attempts.Any(each => each.HasFailed && IsListed(each))).ToList();
        if (certificate.Verdict.IsPass() && failedSince.Count > 0 && lot.IsCertificateOutdated)
            yield return new Message("standing.failuresSince", LotRemarks.Serials(failedSince));
    }

    /// <summary>The report by which a piece counted on the certificate: its worst failure, or else its newest pass.</summary>
    private static Attempt? CountedThen(IEnumerable<Attempt> listed, LotState lot)
    {
        var standing = listed.Where(attempt => !lot.DisclosedWithdrawals.Contains(attempt.InspectionId)).ToList();
        return standing.Where(attempt => attempt.Verdict.IsFailure()).MaxBy(attempt => attempt.Verdict)
            ?? standing.FindLast(attempt => attempt.Verdict.IsPass());
    }
}
