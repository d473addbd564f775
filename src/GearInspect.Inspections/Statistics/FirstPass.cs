using GearInspect.Inspections.Readings;

namespace GearInspect.Inspections.Statistics;

/// <summary>The pieces that were first judged in one week, from its Monday.</summary>
internal sealed record WeekYield(DateOnly Monday, int Pieces, int Passed)
{
    /// <summary>It is rounded down, so that a week with a failure never shows 100.</summary>
    public decimal? Percent => Pieces == 0 ? null : Math.Floor(1000m * Passed / Pieces) / 10 + 0.0m;
}

/// <summary>The share of pieces that pass the first time.</summary>
internal static class FirstPass
{
    public const int Weeks = 12;

    public static DateOnly FirstDay(DateOnly today) => MondayOf(today).AddDays(-7 * (Weeks - 1));

    /// <summary>From the first week that has a piece until today's. A piece that was not judged is in neither count.</summary>
    public static IReadOnlyList<WeekYield> ByWeek(IEnumerable<(DateOnly Day, Verdict Verdict)> firstResults, DateOnly today)
    {
        var weeks = firstResults
            .Where(piece => piece.Verdict != Verdict.NotJudged)
            .ToLookup(piece => MondayOf(piece.Day), piece => piece.Verdict);
        var mondays = Enumerable.Range(0, Weeks).Select(week => FirstDay(today).AddDays(7 * week));
        var yields = mondays.Select(monday => new WeekYield(
            monday,
            weeks[monday].Count(),
            weeks[monday].Count(verdict => verdict.IsPass())
        ));
        return [.. yields.SkipWhile(week => week.Pieces == 0)];
    }

    private static DateOnly MondayOf(DateOnly day) => day.AddDays(-(((int)day.DayOfWeek + 6) % 7));
}
