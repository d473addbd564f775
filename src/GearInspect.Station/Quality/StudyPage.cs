using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Statistics;
using GearInspect.Records.Quality;
using GearInspect.Records.Registers;
using GearInspect.Reports.Quality;
using GearInspect.Station.Gauges;
using GearInspect.Station.Web;

namespace GearInspect.Station.Quality;

/// <summary>Leads the appraisers through a study, blind, and then shows its result.</summary>
internal sealed class StudyPage(
    Studies studies,
    GaugeService gauges,
    DemoGauges demo,
    LaboratoryRegister laboratory,
    StationProfile station,
    StationClock clock
) : StationPage
{
    public StudyState State => field ??= studies.Get(Id);

    public bool CanAsk => gauges.StatusOf(State.Instrument.Tag) is { CanCapture: true };

    public bool IsDemo => station.IsDemo;

    protected override Right? ToChange => Right.Inspect;

    private Guid Id => Guid.Parse((string)RouteData.Values["id"]!);

    public void OnGet() => _ = State;

    public IActionResult OnGetLive() => Partial("/Quality/_Run.cshtml", this);

    public IActionResult OnGetPdf() =>
        State.Result is null
            ? throw RefusalException.NotFound("study.unknown")
            : File(new SummaryDocuments(laboratory.Current(), IsDemo, clock.Now, T).Study(State), "application/pdf");

    public IActionResult OnPostAct()
    {
        var (act, value) = Fields.Checked((Fields.Choice<StudyAct>("act") ?? StudyAct.Value, Fields.Number("value")));
        studies.Act(Id, act, value, Me);
        return new NoContentResult();
    }

    public async Task<IActionResult> OnPostCapture()
    {
        await gauges.CaptureAsync(State.Instrument.Tag, Me);
        return new NoContentResult();
    }

    public IActionResult OnPostPress()
    {
        if (!IsDemo || State.Next is not { } run)
            return NotFound();
        demo.PressForStudy(State.Instrument, run);
        return new NoContentResult();
    }
}
