using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using MathNet.Numerics.Statistics;

namespace GearInspect.Inspections.Statistics;

internal enum WesternElectric
{
    BeyondLimits,
    TwoOfThree,
    FourOfFive,
    EightOnOneSide,
}

/// <param name="Range">The subgroup's range, or for individuals the moving range; null where there is none.</param>
/// <param name="Signal">The first rule that this point completes.</param>
internal sealed record ChartPoint(
    double Mean,
    double Lcl,
    double Ucl,
    double? Range,
    double RangeLcl,
    double RangeCentre,
    double RangeUcl,
    WesternElectric? Signal = null
);

/// <summary>A Shewhart chart with its capability: individuals and moving range, or X-bar and R. The limits come from all the values given.</summary>
internal sealed class ControlChart
{
    /// <summary>With fewer pieces than this, limits and indices are only a first impression.</summary>
    public const int EnoughPieces = 25,
        LargestSubgroup = 25;

    /// <param name="subgroups">In time order. If all have one value, the chart is of individuals.</param>
    public ControlChart(IReadOnlyList<IReadOnlyList<double>> subgroups, double? lower, double? upper)
    {
        Values = [.. subgroups.SelectMany(subgroup => subgroup)];
        if (subgroups.Count < 2)
            throw RefusalException.Invalid("spc.tooFew");
        if (subgroups.Any(subgroup => subgroup.Count > LargestSubgroup))
            throw RefusalException.Invalid("spc.subgroupSize", LargestSubgroup);
        if (lower >= upper)
            throw RefusalException.Invalid("part.limitOrder", new Message("field.limits"), lower, upper);

        (Lower, Upper, Mean, SigmaOverall, IsIndividuals) = (
            lower,
            upper,
            Values.Average(),
            Values.StandardDeviation(),
            subgroups.All(subgroup => subgroup.Count == 1)
        );
        var ranges = subgroups
            .Select(
                (subgroup, i) =>
                    IsIndividuals
                        ? (Size: 2, Range: i == 0 ? null : Math.Abs(subgroup[0] - subgroups[i - 1][0]))
                        : (Size: Math.Max(2, subgroup.Count), Range: subgroup.Count == 1 ? (double?)null : subgroup.Max() - subgroup.Min())
            )
            .ToList();
        SigmaWithin = ranges.Average(each => each.Range / RangeConstants.TabledD2(each.Size)).GetValueOrDefault();

        var scores = subgroups
            .Select(subgroup => SigmaWithin > 0 ? (subgroup.Average() - Mean) / SigmaWithin * Math.Sqrt(subgroup.Count) : 0)
            .ToList();
        Points =
        [
            .. subgroups.Select(
                (subgroup, i) =>
                {
                    var (reach, centre, spread) = (
                        3 * SigmaWithin / Math.Sqrt(subgroup.Count),
                        SigmaWithin * RangeConstants.TabledD2(ranges[i].Size),
                        3 * SigmaWithin * RangeConstants.Of(ranges[i].Size).D3
                    );
                    return new ChartPoint(
                        subgroup.Average(),
                        Mean - reach,
                        Mean + reach,
                        ranges[i].Range,
                        Math.Max(0, centre - spread),
                        centre,
                        centre + spread,
                        SignalAt(scores, i)
                    );
                }
            ),
        ];
    }

    public IReadOnlyList<double> Values { get; }

    public IReadOnlyList<ChartPoint> Points { get; }

    /// <summary>A point with the limits that most have. They differ only where subgroups differ in size.</summary>
    public ChartPoint Typical => Points.GroupBy(point => point.Ucl).MaxBy(same => same.Count())!.First();

    public bool IsIndividuals { get; }

    public double? Lower { get; }

    public double? Upper { get; }

    public double Mean { get; }

    public double SigmaWithin { get; }

    public double SigmaOverall { get; }

    public double? Cp => Potential(SigmaWithin);

    public double? Cpk => Actual(SigmaWithin);

    public double? Pp => Potential(SigmaOverall);

    public double? Ppk => Actual(SigmaOverall);

    public IEnumerable<Message> Warnings()
    {
        if (Values.Count < EnoughPieces)
            yield return new Message("spc.few", Values.Count, EnoughPieces);
        if (SigmaWithin == 0)
            yield return new Message("spc.noVariation");
        if (Points.Any(point => point.Signal is not null))
            yield return new Message("spc.unstable");
    }

    /// <summary>A point signals only if it is itself one of the unusual ones, so that an alarm ends when the process returns.</summary>
    private static WesternElectric? SignalAt(List<double> scores, int last)
    {
        bool Run(int needed, int among, double sigmas) =>
            Math.Abs(scores[last]) > sigmas
            && Enumerable.Range(0, Math.Min(among, last + 1)).Count(back => scores[last - back] * Math.Sign(scores[last]) > sigmas)
                >= needed;
        return Run(1, 1, 3) ? WesternElectric.BeyondLimits
            : Run(2, 3, 2) ? WesternElectric.TwoOfThree
            : Run(4, 5, 1) ? WesternElectric.FourOfFive
            : Run(8, 8, 1e-6) ? WesternElectric.EightOnOneSide
            : null;
    }

    private double? Potential(double sigma) => SigmaWithin > 0 ? (Upper - Lower) / (6 * sigma) : null;

    private double? Actual(double sigma) => SigmaWithin > 0 ? new[] { Upper - Mean, Mean - Lower }.Min() / (3 * sigma) : null;
}
