using GearInspect.Records.Lots;
using GearInspect.Station.Web;

namespace GearInspect.Station.Lots;

/// <summary>All failed pieces that await a manager's decision.</summary>
internal sealed class UndecidedPage(Dispositions dispositions) : StationPage
{
    public int Number => Math.Max(1, Fields.Whole("page") ?? 1);

    public IReadOnlyList<Undecided> Pieces => field ??= dispositions.Awaiting(LotsApi.Skipped(Number), LotsApi.PageSize);

    public IActionResult OnGet() => Page();
}
