using System.Security.Claims;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Lots;
using GearInspect.Records.Registers;
using GearInspect.Records.Reporting;
using GearInspect.Station.Exchange;
using GearInspect.Station.Lots;
using GearInspect.Station.Settings;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.HttpResults;

namespace GearInspect.Station.Reporting;

/// <param name="Language">pt-BR or en; by default, the station's.</param>
/// <param name="StopAtFailure">A piece that has failed is closed without its other readings.</param>
internal sealed record Issuing(string? Language = null, bool StopAtFailure = false);

internal sealed record HandedIn(InspectionStatus Status);

internal sealed record ReportReply(
    string Number,
    Guid Inspection,
    Verdict Verdict,
    DateTimeOffset IssuedAt,
    string IssuedBy,
    bool Approved,
    string Serial,
    string Lot,
    string Customer,
    string Order,
    string Language,
    string Sha256,
    string ChainHead,
    string? Replaces,
    string Reason,
    string? ReplacedBy,
    IReadOnlyList<ReportedCheck> Checks
)
{
    /// <summary>What was decided about the piece, if it failed.</summary>
    public IReadOnlyList<DispositionReply> Dispositions { get; init; } = [];

    public static ReportReply From(Report report, string? replacedBy = null) =>
        new(
            report.Number,
            report.InspectionId,
            report.Verdict,
            report.IssuedAt,
            report.IssuedBy.UserName,
            report.IsApproved,
            report.Serial,
            report.Lot,
            report.Customer,
            report.Order,
            report.Language,
            report.Sha256,
            report.ChainHead,
            report.Replaces,
            report.Reason,
            replacedBy,
            report.Checks
        );
}

internal sealed record ReportListing(
    string Number,
    Guid Inspection,
    Verdict Verdict,
    DateTimeOffset IssuedAt,
    string Part,
    string Serial,
    string Lot,
    string Customer,
    string Inspector,
    string? ReplacedBy
)
{
    public static ReportListing From(ReportLine line) =>
        new(
            line.Report.Number,
            line.Report.InspectionId,
            line.Report.Verdict,
            line.Report.IssuedAt,
            line.PartNumber,
            line.Report.Serial,
            line.Report.Lot,
            line.Report.Customer,
            line.Inspector.UserName,
            line.ReplacedBy
        );
}

internal static class ReportsApi
{
    public const int PageSize = 50;

    public static void MapReports(this RouteGroupBuilder api)
    {
        var reports = api.MapGroup("").WithTags("Reports");
        reports.MapPost("/inspections/{id:guid}/report", Issue).Needs(Right.Inspect);
        reports
            .MapPost("/reports/{number}/reissue", (string number, Reissue change, ReportIssuer issuer, ClaimsPrincipal user) =>
                Created(issuer.Reissue(number, change, user.Person()))
            )
            .Needs(Right.Manage);
        reports
            .MapGet("/reports", (int? page, ReportArchive archive, HttpRequest request) =>
                archive
                    .List((Math.Clamp(page ?? 1, 1, Paging.LastPage) - 1) * PageSize, PageSize, SearchForm.Read(new Fields(request.Query)))
                    .Select(ReportListing.From)
            )
            .WithDescription($"Newest first, {PageSize} a page. Filters: {string.Join(", ", SearchForm.Texts)}, verdict, from, to.");
        reports.MapGet("/reports/{number}", Get);
        reports.MapGet("/laboratory", (LaboratoryRegister register) => Described(register.Current()));
        reports
            .MapPut("/laboratory", (LaboratoryInput input, LaboratoryRegister register, ClaimsPrincipal user) =>
                Described(register.Save(input, null, user.Person()))
            )
            .Needs(Right.Manage);
        reports.MapDownloads();
    }

    /// <summary>The files, which the API and the pages each serve behind their own sign-in.</summary>
    public static void MapDownloads(this RouteGroupBuilder routes)
    {
        routes.MapExports();
        routes.MapLotPdf();
        routes.MapGet("/lots/{id:guid}/zip", LotZip);
        routes.MapGet("/reports/{number}/pdf", (string number, ReportArchive archive, HttpResponse response) =>
            PdfReply.Inline(archive.Pdf(archive.Get(number)), number, response)
        );
        routes.MapGet("/reports/{number}/evidence", (string number, ReportArchive archive, Evidence evidence, HttpContext http) =>
            TypedResults.File(evidence.Zip(archive.Get(number), http.Translator()), "application/zip", number + ".zip")
        );
        routes.MapGet("/calibrations/{id:guid}/pdf", (Guid id, Certificates certificates, HttpResponse response) =>
            PdfReply.Inline(certificates.Pdf(id), id.ToString(), response)
        );
    }

    private static Results<Created<ReportReply>, Accepted<HandedIn>> Issue(
        Guid id,
        Issuing? body,
        ReportIssuer issuer,
        StationSettings settings,
        ClaimsPrincipal user
    ) =>
        issuer.Issue(id, Languages.OfDocument(body?.Language, settings), user.Person(), user.May(Right.Manage), body?.StopAtFailure == true)
            is { } report
            ? Created(report)
            : TypedResults.Accepted($"/api/inspections/{id}", new HandedIn(InspectionStatus.AwaitingApproval));

    private static ReportReply Get(string number, ReportArchive archive, Dispositions dispositions)
    {
        var report = archive.Get(number);
        var decided = dispositions.Of(report.InspectionId).Select(DispositionReply.From);
        return ReportReply.From(report, archive.ReplacementOf(report)) with { Dispositions = [.. decided] };
    }

    private static Created<ReportReply> Created(Report report) =>
        TypedResults.Created("/api" + Links.Report(report.Number), ReportReply.From(report));

    private static LaboratoryInput Described(Laboratory laboratory) => new(laboratory.Name, laboratory.Address, laboratory.Site);

    private static PushStreamHttpResult LotZip(Guid id, string? number, LotCertificates certificates, Evidence evidence, HttpContext http)
    {
        var certificate = certificates.Get(id, number);
        var write = evidence.PrepareLot(certificate);

        // The archive is written file by file, and its writer is synchronous.
        http.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        return TypedResults.Stream(output => Task.Run(() => write(output)), "application/zip", certificate.Number + ".zip");
    }
}
