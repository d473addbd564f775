using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using MathNet.Numerics.Statistics;

namespace GearInspect.Inspections.Statistics;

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
)
{
    /// <summary>The range lies beyond its own control limits.</summary>
    public bool RangeSignals { get; init; }
}

/// <summary>The centre and the sigma that control limits are drawn from.</summary>
internal sealed record ChartBasis(double Centre, double Sigma);

/// <summary>A 95 % confidence interval.</summary>
internal sealed record Interval(double Lower, double Upper);

/// <summary>A Shewhart chart with its capability: individuals and moving range, or X-bar and R.</summary>
internal sealed class ControlChart
{
    /// <summary>With fewer pieces than this, limits and indices are only preliminary.</summary>
    public const int EnoughPieces = 25;

    public const int LargestSubgroup = 25;

    private const double NormalQuantile975 = 1.959964;

    /// <param name="subgroups">In time order. If all have one value, the chart is of individuals.</param>
    /// <param name="resolution">The gauge's. By default it is read off the values.</param>
    /// <param name="fixedBasis">By default, the control limits come from all the values given.</param>
    public ControlChart(
        IReadOnlyList<IReadOnlyList<double>> subgroups,
        double? lower,
        double? upper,
        double? resolution = null,
        ChartBasis? fixedBasis = null
    )
    {
        if (subgroups.Count < 2)
            throw RefusalException.Invalid("spc.tooFew");
        if (subgroups.Any(subgroup => subgroup.Count > LargestSubgroup))
            throw RefusalException.Invalid("spc.subgroupSize", LargestSubgroup);
        if (lower >= upper)
            throw RefusalException.Invalid("part.limitOrder", new Message("field.limits"), lower, upper);

        Values = [.. subgroups.SelectMany(subgroup => subgroup)];
        Lower = lower;
        Upper = upper;
        Mean = Values.Average();
        SigmaOverall = Values.StandardDeviation();
        IsIndividuals = subgroups.All(subgroup => subgroup.Count == 1);

        var ranges = subgroups.Select((_, place) => RangeAt(place, subgroups)).ToList();
        SigmaWithin = ranges
            .Select((range, place) => range / RangeConstants.TabledD2(RangeSize(subgroups[place])))
            .Average()
            .GetValueOrDefault();
        Basis = fixedBasis ?? new ChartBasis(Mean, SigmaWithin);
        IsFixed = fixedBasis is not null;
        Step = resolution ?? DataStep.Of(Values);
        IsCoarse = DataStep.SpansFew([.. Values], Step) || (SigmaWithin < Step / 2 && Values.Distinct().Count() <= DataStep.FewSteps + 1);

        // Limits that were fixed from finer data still hold for a few pieces that happen to be alike.
        var rules = new SignalRules(Basis.Centre, IsCoarse && !IsFixed ? Step : null, IsIndividuals);
        Points = rules.Mark([.. subgroups.Select((subgroup, place) => PointOf(subgroup, ranges[place]))]);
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

    public ChartBasis Basis { get; }

    public bool IsFixed { get; }

    /// <summary>The step of the gauge.</summary>
    public double Step { get; }

    /// <summary>The values take so few steps that their sigma is the rounding's, and not the process's.</summary>
    public bool IsCoarse { get; }

    public double? Cp => Potential(SigmaWithin);

    public double? Cpk => Actual(SigmaWithin);

    public double? Pp => Potential(SigmaOverall);

    public double? Ppk => Actual(SigmaOverall);

    public Interval? CpkInterval => IntervalOf(Cpk);

    public Interval? PpkInterval => IntervalOf(Ppk);

    private bool HasIndices => SigmaWithin > 0 && !IsCoarse;

    public IEnumerable<Message> Warnings()
    {
        if (Values.Count < EnoughPieces)
            yield return new Message("spc.few", Values.Count, EnoughPieces);
        if (SigmaWithin == 0)
            yield return new Message("spc.noVariation");
        else if (IsCoarse)
            yield return new Message("spc.coarse", Step);
        if (Points.Any(point => point.Signal is not null))
            yield return new Message("spc.unstable");
        if (Cpk is not null && Lower == 0 && Values.All(value => value >= 0) && Mean < Upper - Mean)
            yield return new Message("spc.zeroIsNoLimit");
    }

    private static int RangeSize(IReadOnlyList<double> subgroup) => Math.Max(2, subgroup.Count);

    private double? RangeAt(int place, IReadOnlyList<IReadOnlyList<double>> subgroups)
    {
        var subgroup = subgroups[place];
        if (IsIndividuals)
            return place == 0 ? null : Math.Abs(subgroup[0] - subgroups[place - 1][0]);

        return subgroup.Count == 1 ? null : subgroup.Max() - subgroup.Min();
    }

    private ChartPoint PointOf(IReadOnlyList<double> subgroup, double? range)
    {
        var reach = 3 * Basis.Sigma / Math.Sqrt(subgroup.Count);
        var usualRange = Basis.Sigma * RangeConstants.TabledD2(RangeSize(subgroup));
        var rangeReach = 3 * Basis.Sigma * RangeConstants.Of(RangeSize(subgroup)).D3;
        return new ChartPoint(
            subgroup.Average(),
            Basis.Centre - reach,
            Basis.Centre + reach,
            range,
            Math.Max(0, usualRange - rangeReach),
            usualRange,
            usualRange + rangeReach
        );
    }

    private double? Potential(double sigma) => HasIndices ? (Upper - Lower) / (6 * sigma) : null;

    private double? Actual(double sigma) => HasIndices ? new[] { Upper - Mean, Mean - Lower }.Min() / (3 * sigma) : null;

    /// <summary>Bissell's approximation, as in section 6.1.6 of the NIST/SEMATECH e-Handbook.</summary>
    private Interval? IntervalOf(double? index)
    {
        if (index is not { } estimate)
            return null;

        var reach = NormalQuantile975 * Math.Sqrt(1.0 / (9 * Values.Count) + estimate * estimate / (2 * (Values.Count - 1)));
        return new Interval(estimate - reach, estimate + reach);
    }
}
