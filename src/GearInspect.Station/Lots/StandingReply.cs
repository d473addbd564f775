using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Texts;

namespace GearInspect.Station.Lots;

internal static class StandingReply
{
    public static IReadOnlyList<string> ReasonsIn(this DocumentStanding standing, Translator t) =>
        [.. standing.Reasons.Select(reason => t[reason])];
}
