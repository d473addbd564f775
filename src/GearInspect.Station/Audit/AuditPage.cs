using GearInspect.Records;
using GearInspect.Records.Audit;
using GearInspect.Records.Lots;
using GearInspect.Records.Reporting;
using GearInspect.Station.Accounts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Audit;

/// <summary>Verifies the records or one PDF, and shows the audit entries. Nothing here changes a record.</summary>
[ChangesNothing]
[RequestSizeLimit(PdfCheck.MaxBytes + Uploads.FormOverhead)]
internal sealed class AuditPage(RecordStore store, ReportArchive archive, LotCertificates lots, AuditLog log, VerifyProgress progress)
    : StationPage
{
    public VerificationReply? Verification { get; private set; }

    public PdfCheck? Pdf { get; private set; }

    public IReadOnlyList<AuditEntry> Entries => field ??= log.Page(Fields.Whole("entry"), AuditApi.PageSize, Station);

    public IReadOnlyList<string> Stations => field ??= store.Stations.Codes();

    public string Station => Fields["station"] is { } code && StationProfile.IsCode(code) ? code : store.Station.Code;

    public int? Percent => progress.Percent;

    protected override IReadOnlyList<string> Required => ["reportFile"];

    protected override Right? ToChange => Right.Read;

    public IActionResult OnGet() => Page();

    public IActionResult OnGetLive() => Partial("/Audit/_Progress.cshtml", this);

    public void OnPostVerify() => Verification = Show(() => VerificationReply.From(progress.Run(), T));

    public Task<IActionResult> OnPostPdf() =>
        Attempt(async () =>
        {
            Pdf = PdfCheck.Of((await Request.RequiredFileAsync("reportFile")).Bytes, archive, lots, store);
            return Page();
        });
}
