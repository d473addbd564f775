using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using MathNet.Numerics.Distributions;

namespace GearInspect.Inspections.Statistics;

internal sealed record StudyRun(string Part, string Appraiser, string Trial)
{
    public Message Describe() => new("grr.run", Part, Appraiser, Trial);
}

/// <summary>A measuring system's variation, as standard deviations.</summary>
internal sealed record Variation(double Ev, double Av, double Pv)
{
    /// <summary>The width of the tolerance that the gauge is meant for, where one is given.</summary>
    public double? Tolerance { get; init; }

    public double? PercentTolerance => 600 * Grr / Tolerance;

    public double Grr => double.Hypot(Ev, Av);

    public double Tv => double.Hypot(Grr, Pv);

    public double? PercentGrr => Tv > 0 ? 100 * Grr / Tv : null;

    /// <summary>The number of distinct categories.</summary>
    public long? Ndc => Grr > 1e-9 * Pv ? (long)(1.41 * Pv / Grr) : null;
}

/// <summary>A crossed gauge R&amp;R study, by the two methods of the AIAG MSA manual.</summary>
internal sealed class GaugeStudy
{
    public const int MaxParts = 100,
        MaxAppraisers = 25,
        MaxTrials = 25;

    // AIAG pools the interaction with repeatability unless it is significant at this level.
    private const double PoolingLevel = 0.25;

    /// <exception cref="RefusalException">The study is too small, too large, or not balanced.</exception>
    public GaugeStudy(IReadOnlyList<(StudyRun Run, double Value)> results, double? tolerance = null)
    {
        Parts = [.. results.Select(each => each.Run.Part).Distinct()];
        Appraisers = [.. results.Select(each => each.Run.Appraiser).Distinct()];
        Cells = results.ToLookup(each => (each.Run.Part, each.Run.Appraiser), each => each.Value);
        var (p, o, r) = (
            Parts.Count,
            Appraisers.Count,
            Cells.Count == 0 ? 0 : Cells.CountBy(cell => cell.Count()).MaxBy(size => size.Value).Key
        );
        if (p is < 2 or > MaxParts || o > MaxAppraisers || r is < 2 or > MaxTrials)
            throw RefusalException.Invalid("grr.size", MaxParts, MaxAppraisers, MaxTrials);

        var problems = new Problems();
        foreach (var run in results.CountBy(each => each.Run).Where(same => same.Value > 1).Take(10))
            problems.Add("grr.twice", run.Key.Part, run.Key.Appraiser, run.Key.Trial);
        foreach (
            var cell in Parts
                .SelectMany(part => Appraisers.Select(appraiser => (part, appraiser)))
                .Where(cell => Cells[cell].Count() != r)
                .Take(10)
        )
            problems.Add("grr.unbalanced", cell.part, cell.appraiser, Cells[cell].Count(), r);
        problems.ThrowIfAny();

        var grand = results.Average(each => each.Value);
        var byPart = results.GroupBy(each => each.Run.Part).ToDictionary(same => same.Key, same => same.Average(each => each.Value));
        var byAppraiser = results
            .GroupBy(each => each.Run.Appraiser)
            .ToDictionary(same => same.Key, same => same.Average(each => each.Value));
        Trials = r;
        MeanRange = Cells.Average(cell => cell.Max() - cell.Min());

        // One range of m values estimates sigma through its root mean square, AIAG's d2* for g = 1.
        static double Sigma(ICollection<double> means) =>
            means.Count < 2
                ? 0
                : (means.Max() - means.Min()) / double.Hypot(RangeConstants.Of(means.Count).D2, RangeConstants.Of(means.Count).D3);
        var ev = MeanRange / RangeConstants.Of(r).D2;
        Range = new Variation(ev, Root(Math.Pow(Sigma(byAppraiser.Values), 2) - ev * ev / (p * r)), Sigma(byPart.Values))
        {
            Tolerance = tolerance,
        };

        var (crossed, crossedFreedom) = (
            r * Cells.Sum(cell => Math.Pow(cell.Average() - byPart[cell.Key.Part] - byAppraiser[cell.Key.Appraiser] + grand, 2)),
            (p - 1) * (o - 1)
        );
        var (within, withinFreedom) = (Cells.Sum(cell => cell.Sum(value => Math.Pow(value - cell.Average(), 2))), p * o * (r - 1));
        IsPooled =
            o == 1
            || (
                within > 0
                && 1 - FisherSnedecor.CDF(crossedFreedom, withinFreedom, crossed / crossedFreedom / (within / withinFreedom)) > PoolingLevel
            );
        var error = IsPooled ? (crossed + within) / (crossedFreedom + withinFreedom) : within / withinFreedom;
        var interaction = IsPooled ? error : crossed / crossedFreedom;
        double Component(ICollection<double> means, int each) =>
            means.Count < 2 ? 0 : Math.Max(0, means.Sum(mean => Math.Pow(mean - grand, 2)) / (means.Count - 1) - interaction / each);
        Anova = new Variation(
            Root(error),
            Root(Component(byAppraiser.Values, p * r) + Math.Max(0, interaction - error) / r),
            Root(Component(byPart.Values, o * r))
        )
        {
            Tolerance = tolerance,
        };

        // Rounding alone scatters by a step over √12. Repeats that agree better than that only show that the gauge cannot tell them apart.
        var values = results.Select(each => each.Value).ToList();
        Step = DataStep.Of(values);
        IsCoarse = Anova.Ev < Step / Math.Sqrt(12) || DataStep.SpansFew(values, Step);
    }

    public IReadOnlyList<string> Parts { get; }

    public IReadOnlyList<string> Appraisers { get; }

    public int Trials { get; }

    public ILookup<(string Part, string Appraiser), double> Cells { get; }

    public double MeanRange { get; }

    /// <summary>Its AV includes the interaction of appraiser and part, unless that was pooled.</summary>
    public Variation Anova { get; }

    public Variation Range { get; }

    public bool IsPooled { get; }

    public double Step { get; }

    public bool IsCoarse { get; }

    /// <summary>AIAG's guide: under 10 % is acceptable, over 30 % is not. With a tolerance, the worse of the two shares counts.</summary>
    public Message Assessment
    {
        get
        {
            var ofTolerance = Anova.PercentTolerance > Anova.PercentGrr;
            var share = ofTolerance ? Anova.PercentTolerance : Anova.PercentGrr;
            var whole = new Message(ofTolerance ? "grr.ofTolerance" : "grr.ofVariation");
            if (share > 30)
                return new Message("grr.unacceptable", whole);
            if (IsCoarse)
                return new Message("grr.noRepeatability");

            return new Message(share < 10 ? "grr.acceptable" : "grr.marginal", whole);
        }
    }

    public IEnumerable<Message> Warnings()
    {
        if (IsCoarse)
            yield return new Message("grr.coarse", Step);
        else if (Step > Anova.Tolerance / 10 * (1 + 1e-9))
            yield return new Message("grr.coarseForTolerance", Step);
    }

    /// <summary>A negative estimate of a variance counts as zero.</summary>
    private static double Root(double variance) => Math.Sqrt(Math.Max(0, variance));
}
