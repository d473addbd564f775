using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Statistics;
using GearInspect.Records;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Quality;
using GearInspect.Records.Registers;
using GearInspect.Records.Reporting;
using GearInspect.Station.Exchange;
using GearInspect.Station.Web;

namespace GearInspect.Station.Quality;

/// <summary>The manager's first page.</summary>
internal sealed class QualityPage(
    Trends trends,
    InspectionBook book,
    InstrumentRegister register,
    ReportArchive archive,
    DropFolder drop,
    RecordStore store
) : StationPage
{
    public string Day => store.Clock.Today.ToString("O", null);

    public IReadOnlyDictionary<Verdict, int> Today => field ??= trends.Today();

    public IReadOnlyList<ReportLine> Failures =>
        field ??= archive.List(0, 10, new ReportFilter(Verdict: Verdict.Fail, From: store.Clock.Today));

    public IReadOnlyList<Evaluation> Open => field ??= [.. book.AwaitingApproval(), .. book.Open()];

    public IReadOnlyList<RegisterEntry> Due => field ??= [.. RegisterEntry.Due(register.All())];

    public IReadOnlyList<Trend> Drifting => field ??= trends.Drifting();

    public string? DropTrouble => drop.Trouble;

    public IActionResult OnGet() => Page();
}
