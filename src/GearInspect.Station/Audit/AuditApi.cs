using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records;
using GearInspect.Records.Audit;
using GearInspect.Records.Reporting;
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

    /// <summary>A forger who can write the database could store a PDF's hash, but could not sign its audit entry.</summary>
    public static PdfCheck Of(byte[] pdf, ReportArchive archive, RecordStore store) =>
        archive.Matching(pdf) is { } report && Verifier.IsIntact(store, report)
            ? new PdfCheck(true, report.Number, archive.ReplacementOf(report))
            : new PdfCheck(false);
}

internal static class AuditApi
{
    public const int PageSize = 50;

    public static void MapAudit(this RouteGroupBuilder api)
    {
        var audit = api.MapGroup("/audit").WithTags("Audit");
        audit.MapGet("", (long? from, string? station, AuditLog log) => log.Page(from, PageSize, station));
        audit.MapGet("/verify", (RecordStore store, HttpContext http) => VerificationReply.From(Verifier.Verify(store), http.Translator()));
        audit
            .MapPost("/pdf", async (Stream body, ReportArchive archive, RecordStore store) =>
                PdfCheck.Of(await body.ReadAllAsync(), archive, store)
            )
            .WithMetadata(new RequestSizeLimitAttribute(PdfCheck.MaxBytes));
    }
}
