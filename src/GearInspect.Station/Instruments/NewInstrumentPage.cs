using System.Text.Json;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Texts;
using GearInspect.Records;
using GearInspect.Records.Registers;
using GearInspect.Station.Accounts;
using GearInspect.Station.Gauges;
using GearInspect.Station.Setup;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace GearInspect.Station.Instruments;

/// <summary>An instrument and its certificate, in one form and one transaction.</summary>
[Authorize(nameof(Right.Keep))]
[RequestSizeLimit(CertificateFile.MaxBytes + Uploads.FormOverhead)]
internal sealed class NewInstrumentPage(
    InstrumentRegister register,
    Certificates certificates,
    Hearing hearing,
    Guide guide,
    RecordStore store
) : StationPage
{
    public Heard? Heard { get; private set; }

    public bool IsListening => Fields.IsOn("listen");

    /// <summary>For the page's script: the fields that each kind proposes.</summary>
    public string Proposals =>
        JsonSerializer.Serialize(
            Enum.GetValues<InstrumentKind>().ToDictionary(kind => Fields.NameOf(kind), kind => ProposedFor(kind, null))
        );

    protected override Right? ToChange => Right.Keep;

    protected override IReadOnlyList<string> Required => [.. InstrumentForm.Required, .. CertificateForm.Required];

    private HashSet<string> Tags =>
        field ??= register.All().Select(entry => entry.Instrument.Tag).ToHashSet(StringComparer.OrdinalIgnoreCase);

    private int OfferedMonths => IntervalField.Offered(own: null, certificates.LastEntered());

    public void OnGet()
    {
        foreach (var (name, value) in ProposedFor(Fields.Choice<InstrumentKind>("kind") ?? InstrumentKind.Caliper, Fields.Number("size")))
            Fields[name] ??= value;

        CertificateForm.OfferAgain(Fields, certificates.LastEntered(), OfferedMonths, T);
    }

    public IActionResult OnGetHear()
    {
        var port = Fields.Problems.Optional("field.port", Fields["port"], 260);
        Heard = IsListening
            ? hearing.Listen(port.Length > 0 ? port : null, Fields["kind"] == Fields.NameOf(InstrumentKind.Thermometer))
            : null;
        return Partial("/Instruments/_Heard.cshtml", this);
    }

    public Task<IActionResult> OnPost() =>
        Attempt(async () =>
        {
            var pdf = (await Request.FileAsync("certificateFile"))?.Bytes;
            var tag = store.Batch(() => Register(pdf), keep: _ => true);
            return LocalRedirect(guide.After(Request, Links.Instrument(tag)));
        });

    /// <summary>The faults of both halves are gathered, so that the form comes back only once. With its fields left empty, the certificate comes later.</summary>
    private string Register(byte[]? pdf)
    {
        var problems = new GearInspect.Inspections.Input.Problems();
        var instrument = problems.Try(() => register.Add(InstrumentForm.Read(Fields), Me));
        var hasCertificate = CertificateForm.IsBegun(Fields) || pdf is not null || Request.Query.ContainsKey(Guide.Flag);
        var certificate = hasCertificate
            ? problems.Try(() => CertificateForm.Read(Fields, Fields.Choice<GearInspect.Inspections.Unit>("unit") ?? default))
            : null;
        var entry = certificate is null ? null : problems.Try(() => certificates.Checked(certificate, Me));
        problems.ThrowIfAny();

        Question([.. Doubts.On(instrument!), .. DoubtsOn(entry, instrument!)]);
        if (certificate is not null)
            certificates.Add(instrument!.Tag, certificate, Me, pdf);

        return instrument!.Tag;
    }

    private IEnumerable<Message> DoubtsOn(Calibration? entry, Instrument instrument) =>
        entry is null ? [] : [.. Doubts.On(entry, instrument), .. IntervalField.DoubtsOn(entry, Fields, OfferedMonths)];

    private Dictionary<string, string?> ProposedFor(InstrumentKind kind, decimal? sizeMm)
    {
        var proposal = Proposal.For(kind, sizeMm, Tags);
        var fields = new Fields();
        (string Name, object? Value)[] values =
        [
            ("kind", kind),
            ("tag", proposal.Tag),
            ("unit", proposal.Unit),
            ("rangeMin", proposal.RangeMin),
            ("rangeMax", proposal.RangeMax),
            ("resolution", proposal.Resolution),
        ];
        fields.Set(values, T);
        return values.ToDictionary(each => each.Name, each => fields[each.Name]);
    }
}
