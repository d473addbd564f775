using GearInspect.Inspections.Lots;
using GearInspect.Records.Lots;
using GearInspect.Records.Pieces;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Mvc;

namespace GearInspect.Station.Lots;

/// <summary>The lots whose certificates are in doubt and the reports that are, and which stretch of them to show.</summary>
internal sealed record DoubtList(IReadOnlyList<LotState> Lots, IReadOnlyList<DoubtedReport> Reports)
{
    public int Skip { get; init; }

    public int Take { get; init; } = LotsApi.PageSize;

    public bool ShowsReasons { get; init; }

    public int Count => Lots.Count + Reports.Count;

    public IEnumerable<LotState> LotsShown => Lots.Skip(Skip).Take(Take);

    public IEnumerable<DoubtedReport> ReportsShown => Reports.Skip(Skip - Lots.Count).Take(Take - LotsShown.Count());

    public static DoubtList Of(Standings standings, DoubtedLots doubtedLots)
    {
        var reports = standings.InDoubt();
        return new DoubtList(doubtedLots.Given(reports), reports);
    }
}

/// <summary>All that is in doubt, with the reasons.</summary>
internal sealed class DoubtsPage(Standings standings, DoubtedLots doubtedLots) : StationPage
{
    public int Number => Math.Max(1, Fields.Whole("page") ?? 1);

    public DoubtList Doubts => field ??= DoubtList.Of(standings, doubtedLots) with { Skip = LotsApi.Skipped(Number), ShowsReasons = true };

    public IActionResult OnGet() => Page();
}
