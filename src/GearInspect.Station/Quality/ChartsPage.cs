using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Statistics;
using GearInspect.Inspections.Texts;
using GearInspect.Records;
using GearInspect.Records.Quality;
using GearInspect.Records.Registers;
using GearInspect.Reports.Quality;
using GearInspect.Station.Web;

namespace GearInspect.Station.Quality;

/// <summary>The control charts of one revision of one part, and the summary of one of its lots.</summary>
internal sealed class ChartsPage(PartRegister parts, Trends trends, LaboratoryRegister laboratory, RecordStore store) : StationPage
{
    public const int LargestSubgroup = 10;

    public IReadOnlyList<PartRevision> History => field ??= parts.History(Fields["part"] ?? "");

    public PartRevision Part => field ??= History.FirstOrDefault(row => row.Revision == Fields.Whole("revision")) ?? History[0];

    public int SubgroupSize => Math.Clamp(Fields.Whole("subgroup") ?? 1, 1, LargestSubgroup);

    public IReadOnlyList<Trend> Trends { get; private set; } = [];

    private string? Lot => Fields["lot"]?.Trim();

    public IActionResult OnGet()
    {
        if (!Fields.IsOn("part"))
            return LocalRedirect("/parts");
        Trends = trends.Of(Part, Lot);
        Fields.Set("revision", Part.Revision, T);
        return Page();
    }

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
        var summaries = new Summaries(laboratory.Current(), store.Station.IsDemo, store.Clock.Now, T);
        return File(
            summaries.Lot(
                lot,
                [.. revisions.Select(each => (each.part, each.Reports, trends.Of(each.part, lot, Records.Quality.Trends.MostInLot)))]
            ),
            "application/pdf"
        );
    }
}
