using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Statistics;

/// <param name="Step">The check's place in its plan.</param>
internal sealed record FixedLine(int Step, ChartBasis Basis, int Pieces);

/// <summary>
/// The control limits of a part's revision, as a manager fixed them from the pieces of a period. The highest sequence counts,
/// and one with no lines lets the limits follow the pieces again.
/// </summary>
internal sealed record FixedLimits : IAppendOnly
{
    public required Guid Id { get; init; }
    public required Guid PartRevisionId { get; init; }
    public required int Sequence { get; init; }
    public DateOnly? From { get; init; }
    public DateOnly? To { get; init; }
    public required IReadOnlyList<FixedLine> Lines { get; init; }
    public required DateTimeOffset At { get; init; }
    public required string By { get; init; }

    /// <summary>A line for each check whose pieces are enough, and fine enough, to give limits.</summary>
    /// <exception cref="RefusalException">No check has such pieces.</exception>
    public static List<FixedLine> LinesOf(IEnumerable<Trend> period)
    {
        var lines =
            from trend in period
            where trend.Pieces.Count >= Trend.FewestForAlarm
            let chart = trend.Chart(1)
            where chart is { IsCoarse: false }
            select new FixedLine(trend.Check.Index, new ChartBasis(chart.Mean, chart.SigmaWithin), trend.Pieces.Count);
        return lines.ToList() is { Count: > 0 } found ? found : throw RefusalException.Invalid("spc.cannotFix", Trend.FewestForAlarm);
    }

    public FixedLine? LineOf(int step) => Lines.FirstOrDefault(line => line.Step == step);

    public Message? Describe(int step) => LineOf(step) is { } line ? new Message("spc.fixed", line.Pieces, From!, To!, By, At) : null;
}
