using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Pieces;
using GearInspect.Records.Audit;
using GearInspect.Records.Rows;
using GearInspect.Records.Store;
using GearInspect.Station.Web;

namespace GearInspect.Station.Audit;

/// <summary>Verifies the records or one PDF, and shows the audit entries. Nothing here changes a record.</summary>
[ChangesNothing]
[RequestSizeLimit(PdfCheck.MaxBytes + Uploads.FormOverhead)]
internal sealed class AuditPage(
    PdfChecker checker,
    AuditLog log,
    VerifyProgress progress,
    StationRoll stations,
    StationProfile station
) : StationPage
{
    public VerificationReply? Verification { get; private set; }

    public PdfCheck? Pdf { get; private set; }

    /// <summary>Only a document that is in force is shown as settled.</summary>
    public string PdfLook =>
        Pdf?.Standing switch
        {
            Standing.InForce => "settled",
            Standing.Replaced => "caution",
            _ => "alert",
        };

    public string PdfAnswer =>
        Pdf?.Standing switch
        {
            Standing.InForce => T["audit.pdfIssued", Pdf.Number],
            Standing.Replaced => T["audit.pdfReplaced", Pdf.Number, Pdf.ReplacedBy],
            Standing.InDoubt => string.Join(' ', Pdf.Reasons.Prepend(T["audit.pdfInDoubt", Pdf.Number])),
            Standing.Withdrawn => string.Join(' ', Pdf.Reasons.Prepend(T["audit.pdfWithdrawn", Pdf.Number])),
            _ => T["audit.pdfUnknown"],
        };

    public IReadOnlyList<AuditEntry> Entries => field ??= log.Page(Fields.Whole("entry"), AuditApi.PageSize, Station);

    public IReadOnlyList<string> Stations => field ??= stations.Codes();

    public string Station => Fields["station"] is { } code && StationProfile.IsCode(code) ? code : station.Code;

    public int? Percent => progress.Percent;

    protected override IReadOnlyList<string> Required => ["reportFile"];

    protected override Right? ToChange => Right.Read;

    public IActionResult OnGet() => Page();

    public IActionResult OnGetLive() => Partial("/Audit/_Progress.cshtml", this);

    public void OnPostVerify() => Verification = Show(() => VerificationReply.From(progress.Run(), T));

    public Task<IActionResult> OnPostPdf() =>
        Attempt(async () =>
        {
            Pdf = checker.Check((await Request.RequiredFileAsync("reportFile")).Bytes, T);
            return Page();
        });
}
