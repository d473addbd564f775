using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Audit;
using GearInspect.Records.Lots;
using GearInspect.Records.Pieces;
using GearInspect.Records.Reporting;
using GearInspect.Station.Lots;
using GearInspect.Station.Web;

namespace GearInspect.Station.Audit;

internal sealed record FindingReply(
    Tampering What,
    string Kind,
    string Record,
    string Label,
    long? Entry,
    string? Inspection,
    string Message
);

internal sealed record VerificationReply(
    bool Intact,
    string Summary,
    long Entries,
    long Records,
    long FindingCount,
    IReadOnlyList<FindingReply> Findings,
    IReadOnlyList<VerifiedChain> Heads
)
{
    public static VerificationReply From(Verification result, Translator t) =>
        new(
            result.IsIntact,
            result.IsIntact ? t["audit.intact", result.Records, result.Entries] : t["audit.broken", result.Count],
            result.Entries,
            result.Records,
            result.Count,
            [
                .. result.Findings.Select(each => new FindingReply(
                    each.What,
                    Translator.Camel(each.Kind),
                    each.Record,
                    each.Label,
                    each.Entry,
                    each.Inspection,
                    t[each.ToMessage()]
                )),
            ],
            result.Heads
        );
}

/// <summary>Whether a PDF is one that was issued here, and whether it still stands.</summary>
internal sealed record PdfCheck(bool Issued, string? Number = null, string? ReplacedBy = null)
{
    public const int MaxBytes = 32 * 1024 * 1024;

    /// <summary>It is given if the PDF is the certificate of a lot.</summary>
    public Guid? Lot { get; init; }

    /// <summary>It is null for a PDF that was not issued here.</summary>
    public Standing? Standing { get; init; }

    public IReadOnlyList<string> Reasons { get; init; } = [];

    public static PdfCheck Of(string number, DocumentStanding standing, Translator t) =>
        new(true, number, standing.ReplacedBy) { Standing = standing.Value, Reasons = standing.ReasonsIn(t) };
}

internal sealed class PdfChecker(ReportArchive archive, Standings standings, LotCertificates lots, Verifier verifier)
{
    /// <summary>A forger who can write the database could store a PDF's hash, but could not sign its audit entry.</summary>
    public PdfCheck Check(byte[] pdf, Translator t)
    {
        if (archive.Matching(pdf) is { } report && verifier.IsIntact(report, report.StationCode))
            return PdfCheck.Of(report.Number, standings.Of(report), t);
        if (lots.Matching(pdf) is not { } certificate || !verifier.IsIntact(certificate, certificate.StationCode))
            return new PdfCheck(false);

        return PdfCheck.Of(certificate.Number, lots.StandingOf(certificate), t) with { Lot = certificate.LotId };
    }
}

internal static class AuditApi
{
    public const int PageSize = 50;

    public static void MapAudit(this RouteGroupBuilder api)
    {
        var audit = api.MapGroup("/audit").WithTags("Audit");
        audit.MapGet("", (long? from, string? station, AuditLog log) => log.Page(from, PageSize, station));
        audit.MapGet("/verify", (Verifier verifier, HttpContext http) => VerificationReply.From(verifier.Verify(), http.Translator()));
        audit
            .MapPost("/pdf", async (Stream body, PdfChecker checker, HttpContext http) =>
                checker.Check(await body.ReadAllAsync(), http.Translator())
            )
            .WithMetadata(new RequestSizeLimitAttribute(PdfCheck.MaxBytes));
    }
}
