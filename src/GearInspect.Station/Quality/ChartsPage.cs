using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Statistics;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Quality;
using GearInspect.Records.Registers;
using GearInspect.Reports.Quality;
using GearInspect.Station.Web;

namespace GearInspect.Station.Quality;

/// <summary>The control charts of one revision of one part, and the summary of one of its lots.</summary>
internal sealed class ChartsPage(
    PartRegister parts,
    Trends trends,
    LaboratoryRegister laboratory,
    StationProfile station,
    StationClock clock
) : StationPage
{
    public const int LargestSubgroup = 10;

    public IReadOnlyList<PartRevision> History => field ??= parts.History(Fields["part"] ?? "");

    public PartRevision Part => field ??= History.FirstOrDefault(row => row.Revision == Fields.Whole("revision")) ?? History[0];

    public int SubgroupSize => Math.Clamp(Fields.Whole("subgroup") ?? 1, 1, LargestSubgroup);

    public IReadOnlyList<Trend> Trends => field ??= trends.Of(Part, Lot);

    public bool IsFixed => Trends.Any(trend => trend.Fixed is { Lines.Count: > 0 });

    protected override IReadOnlyList<string> Required => ["from", "to"];

    protected override Right? ToChange => Right.Manage;

    private string? Lot => Fields["lot"]?.Trim();

    public IActionResult OnGet()
    {
        if (!Fields.IsOn("part"))
            return LocalRedirect("/parts");

        Fields.Set("revision", Part.Revision, T);
        return Page();
    }

    public Task<IActionResult> OnPostFix() =>
        Attempt(() =>
        {
            var from = Fields.Date("from");
            var to = Fields.Checked(Fields.Date("to"));
            return Reloaded(trends.Fix(Part, from, to, Me));
        });

    public Task<IActionResult> OnPostRelease() => Attempt(() => Reloaded(trends.Release(Part, Me)));

    public IActionResult OnGetLot()
    {
        var lot = Lot ?? throw RefusalException.Invalid("input.required", new Message("field.lot"));
        var revisions = History
            .Reverse()
            .Select(part => (part, Reports: trends.Reports(part, lot, Records.Quality.Trends.MostInLot + 1)))
            .Where(each => each.Reports.Count > 0)
            .ToList();
        if (revisions.Count == 0 || revisions.Exists(each => each.Reports.Count > Records.Quality.Trends.MostInLot))
            throw RefusalException.Invalid("charts.lotSize", lot, Records.Quality.Trends.MostInLot);
        var summaries = new SummaryDocuments(laboratory.Current(), station.IsDemo, clock.Now, T);
        return File(
            summaries.Lot(
                lot,
                [.. revisions.Select(each => (each.part, each.Reports, trends.Of(each.part, lot, Records.Quality.Trends.MostInLot)))]
            ),
            "application/pdf"
        );
    }

    private LocalRedirectResult Reloaded(FixedLimits _) =>
        LocalRedirect($"/charts?part={Uri.EscapeDataString(Part.Spec.Number)}&revision={Part.Revision}");
}
