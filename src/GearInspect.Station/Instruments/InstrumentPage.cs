using GearInspect.Exchange.Dcc;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Registers;
using GearInspect.Records.Reporting;
using GearInspect.Records.Schema;
using GearInspect.Station.Accounts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Instruments;

[RequestSizeLimit(CertificateFile.MaxBytes + Uploads.FormOverhead)]
internal sealed class InstrumentPage(InstrumentRegister register, Certificates certificates, Recall recall) : StationPage
{
    public RegisterEntry Entry => field ??= register.Get((string)RouteData.Values["tag"]!);

    public IReadOnlySet<Guid> WithFiles => field ??= certificates.WithFiles(Entry.Calibrations);

    public IReadOnlyList<InstrumentEvent> History => register.History(Entry.Instrument.Id);

    /// <summary>The instrument's own form was sent, and came back refused.</summary>
    public bool IsEditing { get; private set; }

    /// <summary>What a Digital Calibration Certificate proposed for the form below it.</summary>
    public DigitalCertificate? Proposed { get; private set; }

    public bool HasRecall => recall.HasFinding(Entry);

    protected override Right? ToChange => Right.Keep;

    private string Tag => Entry.Instrument.Tag;

    public void OnGet() => InstrumentForm.Fill(Fields, Entry.Instrument, T);

    public IActionResult OnGetLive() => Partial("/Instruments/_State.cshtml", this);

    public Task<IActionResult> OnPost() =>
        Attempt(() =>
        {
            IsEditing = true;
            return LocalRedirect(Links.Instrument(register.Update(Tag, InstrumentForm.ReadEdit(Fields), Me).Tag));
        });

    public Task<IActionResult> OnPostCalibration() =>
        Change(async () =>
            certificates.Add(
                Tag,
                InstrumentForm.ReadCalibration(Fields, Entry.Instrument.Unit),
                Me,
                (await Request.FileAsync("certificateFile"))?.Bytes
            )
        );

    public Task<IActionResult> OnPostAttach() =>
        Change(async () =>
            certificates.Attach(
                Fields.Key("calibration").GetValueOrDefault(),
                (await Request.RequiredFileAsync("certificateFile")).Bytes,
                Me
            )
        );

    public Task<IActionResult> OnPostService() =>
        Change(() =>
            Task.FromResult(register.SetService(Tag, Fields["service"] is { } service ? service == "in" : null, Fields["e1.reason"], Me))
        );

    public Task<IActionResult> OnPostDcc() =>
        Attempt(async () =>
        {
            OnGet();
            Proposed = DigitalCertificate.Read((await Request.RequiredFileAsync("dcc")).Bytes, T.Language);
            Fields["certificate"] = Proposed.Certificate;
            Fields["laboratory"] = Proposed.Laboratory;
            Fields.Set("nonconforming", Proposed.Nonconforming, T);
            Fields.Set("calibratedOn", Proposed.CalibratedOn, T);
            Fields.Set("dueOn", Proposed.DueOn, T);
            return Page();
        });

    private Task<IActionResult> Change<TRecord>(Func<Task<TRecord>> action) =>
        Attempt(async () =>
        {
            OnGet();
            await action();
            return LocalRedirect(Links.Instrument(Tag));
        });
}
