namespace GearInspect.Station.Web;

/// <summary>Lists that are given a page at a time.</summary>
internal static class Paging
{
    public const int LastPage = 1_000_000;
}
