namespace GearInspect.Inspections.Statistics;

internal enum WesternElectric
{
    BeyondLimits,
    TwoOfThree,
    FourOfFive,
    EightOnOneSide,
    RangeBeyondLimits,
}

/// <summary>Which points of a chart signal. A point does only if it is itself one of the unusual ones, so that an alarm ends when the process returns.</summary>
/// <param name="coarseStep">The gauge's step, where the values take too few of them. Runs then mean nothing, and neither does a jump of a step or two.</param>
internal sealed class SignalRules(double centre, double? coarseStep, bool isIndividuals)
{
    private const double LeastJumpInSteps = 2.5;

    private double LeastJump => LeastJumpInSteps * coarseStep ?? 0;

    public List<ChartPoint> Mark(List<ChartPoint> points)
    {
        var scores = points.ConvertAll(point => point.Ucl > centre ? 3 * (point.Mean - centre) / (point.Ucl - centre) : 0);
        return
        [
            .. points.Select((point, place) => point with { Signal = SignalAt(place, point, scores), RangeSignals = IsRangeBeyond(point) }),
        ];
    }

    private WesternElectric? SignalAt(int last, ChartPoint point, List<double> scores)
    {
        bool IsRun(int needed, int among, double sigmas)
        {
            var beyond = Enumerable
                .Range(0, Math.Min(among, last + 1))
                .Count(back => scores[last - back] * Math.Sign(scores[last]) > sigmas);
            return Math.Abs(scores[last]) > sigmas && beyond >= needed;
        }

        if (IsRun(1, 1, 3) && Math.Abs(point.Mean - centre) > LeastJump)
            return WesternElectric.BeyondLimits;

        // The moving range back from a point beyond the limits is the same event, and would prolong its alarm.
        var isReturn = isIndividuals && last > 0 && Math.Abs(scores[last - 1]) > 3;
        if (IsRangeBeyond(point) && !isReturn)
            return WesternElectric.RangeBeyondLimits;
        if (coarseStep is not null)
            return null;
        if (IsRun(2, 3, 2))
            return WesternElectric.TwoOfThree;
        if (IsRun(4, 5, 1))
            return WesternElectric.FourOfFive;

        return IsRun(8, 8, 1e-6) ? WesternElectric.EightOnOneSide : null;
    }

    private bool IsRangeBeyond(ChartPoint point) =>
        point.Range > Math.Max(point.RangeUcl, LeastJump) || (coarseStep is null && point.Range < point.RangeLcl);
}
