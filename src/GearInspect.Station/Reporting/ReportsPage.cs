using GearInspect.Records.Reporting;
using GearInspect.Station.Web;

namespace GearInspect.Station.Reporting;

internal sealed class ReportsPage(ReportArchive archive) : StationPage
{
    public int Number { get; private set; }

    public IReadOnlyList<ReportLine> Lines { get; private set; } = [];

    public bool HasMore { get; private set; }

    /// <summary>The filter as a query, for the other pages and the exports.</summary>
    public string Filter { get; private set; } = "";

    public void OnGet()
    {
        Number = Math.Clamp(Fields.Whole("page") ?? 1, 1, Paging.LastPage);
        Fields["page"] = null;
        Filter = Fields.ToQuery().Value?.TrimStart('?') ?? "";
        var found = Show(() => archive.List((Number - 1) * ReportsApi.PageSize, ReportsApi.PageSize + 1, SearchForm.Read(Fields))) ?? [];
        (Lines, HasMore) = ([.. found.Take(ReportsApi.PageSize)], found.Count > ReportsApi.PageSize);
    }
}
