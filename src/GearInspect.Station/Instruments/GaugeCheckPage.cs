using GearInspect.Inspections.Instruments;
using GearInspect.Records.Registers;
using GearInspect.Station.Gauges;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Mvc;

namespace GearInspect.Station.Instruments;

/// <summary>A gauge's intermediate checks: their history, and a new one on any block.</summary>
internal sealed class GaugeCheckPage(InstrumentRegister register, GaugeChecks checks, GaugeService gauges) : StationPage
{
    public Instrument Gauge => field ??= register.Get((string)RouteData.Values["tag"]!).Instrument;

    public IReadOnlyList<RecordedCheck> History => field ??= checks.Of(Gauge.Id);

    public IReadOnlyList<IntermediateCheck> Standing => [.. History.Where(each => each.Voiding is null).Select(each => each.Check)];

    public IEnumerable<Instrument> Blocks =>
        register.All().Select(entry => entry.Instrument).Where(each => each.Kind == InstrumentKind.GaugeBlock);

    /// <summary>The value was refused as far from the block, so the form now asks whether it is right.</summary>
    public bool MayConfirm => Causes.Any(cause => cause.Code == "check.far");

    protected override IReadOnlyList<string> Required => ["standard", "value", "reason"];

    protected override Right? ToChange => Right.Inspect;

    public void OnGet() => Fields["standard"] = History is [.., var last] ? last.Check.Standard : null;

    public Task<IActionResult> OnPost() => Attempt(() => Reloaded(checks.Type(Gauge.Tag, Input(), Me)));

    public Task<IActionResult> OnPostVoid()
    {
        if (!User.May(Right.Manage))
            return Task.FromResult<IActionResult>(Forbid());

        return Attempt(() => Reloaded(checks.Void(Gauge.Tag, Fields.Key("failedCheck").GetValueOrDefault(), Fields["reason"], Me)));
    }

    /// <summary>The answer to the bench's question, which does not leave the bench's page.</summary>
    public IActionResult OnPostCheck()
    {
        checks.Type(Gauge.Tag, Input(), Me);
        return new NoContentResult();
    }

    public async Task<IActionResult> OnPostCapture()
    {
        await gauges.CaptureAsync(Gauge.Tag, Me);
        return new NoContentResult();
    }

    private CheckInput Input() =>
        Fields.Checked(new CheckInput(Fields["standard"], Fields["value"], Fields.Number("blockSize"), Fields.IsOn("confirmFar")));

    private LocalRedirectResult Reloaded(object _) => LocalRedirect(Links.Instrument(Gauge.Tag) + "/check");
}
