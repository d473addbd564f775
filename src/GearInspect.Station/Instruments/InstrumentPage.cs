using GearInspect.Exchange.Dcc;
using GearInspect.Inspections.Changes;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Registers;
using GearInspect.Records.Reporting;
using GearInspect.Records.Store;
using GearInspect.Station.Web;

namespace GearInspect.Station.Instruments;

[RequestSizeLimit(CertificateFile.MaxBytes + Uploads.FormOverhead)]
internal sealed class InstrumentPage(InstrumentRegister register, Certificates certificates, Recall recall, Guide guide, RecordStore store)
    : StationPage
{
    public RegisterEntry Entry => field ??= register.Get((string)RouteData.Values["tag"]!);

    public IReadOnlySet<Guid> WithFiles => field ??= certificates.WithFiles(Entry.Calibrations);

    public IReadOnlyList<InstrumentEvent> History => field ??= register.History(Entry.Instrument.Id);

    /// <summary>The instrument's own form was sent, and came back refused.</summary>
    public bool IsEditing { get; private set; }

    /// <summary>The form that takes the instrument out of service, or puts it back, was sent.</summary>
    public bool IsChangingService => Request.Query["handler"] == "Service";

    /// <summary>What a Digital Calibration Certificate proposed for the form below it.</summary>
    public DigitalCertificate? Proposed { get; private set; }

    /// <summary>The entry that the certificate's form corrects, if it corrects one.</summary>
    public Calibration? Corrected => Entry.NotSuperseded().FirstOrDefault(entry => entry.Id.ToString() == Fields["supersedes"]);

    /// <summary>The end of a query that keeps the first run's guide going, where the page is in it.</summary>
    public string InGuide => Request.Query.ContainsKey(Guide.Flag) ? $"&{Guide.Flag}=on" : "";

    public bool HasRecall => recall.HasFinding(Entry);

    protected override IReadOnlyList<string> Required =>
        [.. InstrumentForm.Required, .. CertificateForm.Required, "reason", "c1.reason", "e1.reason"];

    protected override Right? ToChange => Right.Manage;

    private string Tag => Entry.Instrument.Tag;

    private int OfferedMonths => CalibrationInterval.Offered(Entry.Current, certificates.LastEntered());

    /// <summary>What the instrument's own form holds. Taking it out of service is another form's job.</summary>
    public static Instrument Editable(RegisterEntry entry) => entry.Instrument with { IsOutOfService = false };

    /// <summary>What an edit changed, against the line of the history before it.</summary>
    public IReadOnlyList<FieldChange> ChangesOf(InstrumentEvent edit)
    {
        var before = History.SkipWhile(line => line != edit).ElementAtOrDefault(1);
        return edit.Change == InstrumentChange.Edited && before is not null ? InstrumentComparison.Between(before.After, edit.After) : [];
    }

    /// <summary>What a correction changed. An entry that corrects nothing has no changes.</summary>
    public IReadOnlyList<FieldChange> ChangesOf(Calibration entry) =>
        Entry.Calibrations.FirstOrDefault(row => row.Id == entry.Supersedes) is { } wrong
            ? InstrumentComparison.Between(wrong, entry, Entry.Instrument.Unit)
            : [];

    public void OnGet()
    {
        InstrumentForm.Fill(Fields, Entry.Instrument, T);
        if (Corrected is { } wrong && HttpMethods.IsGet(Request.Method))
            CertificateForm.Fill(Fields, wrong, T);
        else if (Request.Query["handler"] != "Calibration")
            CertificateForm.OfferAgain(Fields, Entry.Current ?? certificates.LastEntered(), OfferedMonths, T);
    }

    public IActionResult OnGetLive() => Partial("/Instruments/_State.cshtml", this);

    public Task<IActionResult> OnPost() =>
        Attempt(() =>
        {
            IsEditing = true;
            var edited = store.EditAsShown(Fields, () => Editable(register.Get(Tag)), Edit);
            return LocalRedirect(Links.Instrument(edited.Tag));
        });

    public Task<IActionResult> OnPostCalibration() =>
        Change(async () =>
        {
            var input = CertificateForm.Read(Fields, Entry.Instrument.Unit);
            var doubts = DoubtsOn(certificates.Checked(input.Correcting(Corrected), Me));
            var pdf = (await Request.FileAsync("certificateFile"))?.Bytes;
            return store.Batch(() => Questioned(() => certificates.Add(Tag, input, Me, pdf), _ => doubts), keep: _ => true);
        });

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
        {
            bool? inService = Fields["service"] is { } service ? service == "in" : null;
            Instrument Set() => register.SetService(Tag, inService, Fields["e1.reason"], Me);
            return Task.FromResult(store.Batch(() => Questioned(Set, _ => []), keep: _ => true));
        });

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
            if (Proposed.DueOn is not null)
                Fields["months"] = null;

            return Page();
        });

    private List<Message> DoubtsOn(Calibration entry) =>
        [
            .. CalibrationInterval.Warnings(entry, Fields.Whole("months"), Corrected is null ? OfferedMonths : null),
            .. PlausibilityWarnings.On(entry, Entry.Instrument),
            .. PlausibilityWarnings.Beside(entry, [.. Entry.NotSuperseded()]),
        ];

    /// <summary>Only a doubt that the edit brings is questioned.</summary>
    private Instrument Edit()
    {
        var known = PlausibilityWarnings.On(Entry.Instrument).Select(doubt => T[doubt]).ToList();
        return Questioned(
            () => register.Update(Tag, InstrumentForm.ReadEdit(Fields), Me),
            edited => PlausibilityWarnings.On(edited).Where(doubt => !known.Contains(T[doubt]))
        );
    }

    /// <summary>Makes a change, and takes it back if it raises a question that has not been confirmed.</summary>
    /// <remarks>The caller holds the transaction.</remarks>
    private TRecord Questioned<TRecord>(Func<TRecord> change, Func<TRecord, IEnumerable<Message>> doubtsOn)
    {
        var before = register.Get(Tag);
        var changed = change();
        RequireConfirmation([.. doubtsOn(changed), .. ReturnToService.Warnings(before, register.Get(Tag))]);
        return changed;
    }

    private Task<IActionResult> Change<TRecord>(Func<Task<TRecord>> action) =>
        Attempt(async () =>
        {
            OnGet();
            await action();
            return LocalRedirect(guide.After(Request, Links.Instrument(Tag)));
        });
}
