using GearInspect.Inspections.Statistics;
using static GearInspect.Tests.Samples;

namespace GearInspect.Inspections.Tests;

public class StatisticsTests
{
    private static ControlChart Individuals(params double[] values) => new([.. values.Select(value => new[] { value })], null, null);

    private static GaugeStudy Study(double[][][] byPartAndAppraiser) =>
        new([
            .. from part in byPartAndAppraiser.Index()
            from appraiser in part.Item.Index()
            from trial in appraiser.Item.Index()
            select (new StudyRun($"{part.Index}", $"{appraiser.Index}", $"{trial.Index}"), trial.Item),
        ]);

    [Theory]
    [
        InlineData(2, 1.128, 0.853),
        InlineData(3, 1.693, 0.888),
        InlineData(5, 2.326, 0.864),
        InlineData(10, 3.078, 0.797),
        InlineData(25, 3.931, 0.708)
    ]
    public void The_range_constants_are_those_of_the_printed_tables(int size, double d2, double d3)
    {
        Assert.Equal(d2, RangeConstants.Of(size).D2, 5e-4);
        Assert.Equal(d3, RangeConstants.Of(size).D3, 6e-4);
    }

    [Fact]
    public void An_individuals_chart_agrees_with_a_calculation_by_hand()
    {
        // The moving ranges 2, 1, 3 and 1 have the mean 1.75. The standard deviation is √2.5.
        var chart = new ControlChart(
            [
                [10],
                [12],
                [11],
                [14],
                [13],
            ],
            4,
            19
        );
        var sigma = 1.75 / 1.128;
        Assert.All(
            new[]
            {
                (12 - 3 * sigma, chart.Typical.Lcl),
                (15 / (6 * sigma), chart.Cp),
                (7 / (3 * sigma), chart.Cpk),
                (15 / (6 * Math.Sqrt(2.5)), chart.Pp),
                (7 / (3 * Math.Sqrt(2.5)), chart.Ppk),
            },
            pair => Assert.Equal(pair.Item1, pair.Item2.Value, 1e-12)
        );
        Assert.Equal(3.267 * 1.75, chart.Typical.RangeUcl, 5e-3);
        Assert.Equal(["spc.few"], chart.Warnings().Select(warning => warning.Code));
    }

    [Fact]
    public void Subgroups_have_the_limits_of_the_factors_A2_and_D4_and_one_limit_gives_only_Cpk()
    {
        var chart = new ControlChart(
            [
                [1, 2, 3, 4, 5],
                [2, 3, 4, 5, 8],
            ],
            null,
            12
        );
        Assert.Equal(3.7 + 0.577 * 5, chart.Typical.Ucl, 2e-3);
        Assert.Equal(2.114 * 5, chart.Typical.RangeUcl, 5e-3);
        Assert.Equal((null, 1.287), (chart.Cp, Math.Round(chart.Cpk.Value, 3)));
    }

    [Theory]
    [
        InlineData("BeyondLimits", 9.0),
        InlineData("TwoOfThree", 4.6, 0.0, 4.6),
        InlineData("FourOfFive", 2.6, 2.6, 0.0, 2.6, 2.6),
        InlineData("EightOnOneSide", 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5)
    ]
    [InlineData("", 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5), InlineData("", 4.6, 0.0, -4.6), InlineData("", 9.0, 0.0)]
    public void The_newest_point_signals_by_the_Western_Electric_rules(string rule, params double[] tail)
    {
        // A long run of +1, -1 sets the mean near 0 and sigma near 1.77.
        Assert.Equal(rule, $"{Individuals([.. Enumerable.Range(0, 200).Select(i => 1.0 - 2 * (i % 2)), .. tail]).Points[^1].Signal}");
    }

    [Fact]
    public void Values_that_do_not_vary_give_no_index_and_no_signal()
    {
        var chart = new ControlChart([.. Enumerable.Repeat(new[] { 0.1 }, 30)], 0, 1);
        Assert.Equal((null, null), (chart.Cpk, chart.Ppk));
        Assert.Equal(["spc.noVariation"], chart.Warnings().Select(warning => warning.Code));
        Assert.Equal(["spc.tooFew"], Refused(() => Individuals(1)));
    }

    [Fact]
    public void A_study_with_no_interaction_is_pooled_and_agrees_with_a_calculation_by_hand()
    {
        // Mean squares: parts 200, appraisers 18, interaction 0, error 8/4; pooled 8/5. Mean range 2, by d2 = 1.128 and d2* = 1.414.
        var study = Study([
            [
                [0, 2],
                [3, 5],
            ],
            [
                [10, 12],
                [13, 15],
            ],
        ]);
        Assert.True(study.IsPooled);
        Assert.All(
            new[]
            {
                (1.6, study.Anova.Ev),
                (16.4 / 4, study.Anova.Av),
                (198.4 / 4, study.Anova.Pv),
                (Math.PI, study.Range.Ev),
                (4.5 - Math.PI / 4, study.Range.Av),
                (50, study.Range.Pv),
            },
            pair => Assert.Equal(pair.Item1, pair.Item2 * pair.Item2, 1e-6)
        );
        Assert.Equal(4, study.Anova.Ndc);
    }

    [Fact]
    public void An_interaction_counts_as_reproducibility_and_a_negative_variance_as_zero()
    {
        // Mean squares: parts 200, appraisers 0, interaction 72, error 2.
        var study = Study([
            [
                [0, 2],
                [6, 8],
            ],
            [
                [16, 18],
                [10, 12],
            ],
        ]);
        Assert.False(study.IsPooled);
        Assert.All(new[] { (2.0, study.Anova.Ev), (35, study.Anova.Av), (32, study.Anova.Pv), (0, study.Range.Av) }, pair =>
            Assert.Equal(pair.Item1, pair.Item2 * pair.Item2, 1e-9)
        );
    }

    [Fact]
    public void An_unbalanced_study_is_refused() =>
        Assert.Equal(
            ["grr.unbalanced"],
            Refused(() =>
                Study([
                    [
                        [0, 2],
                        [3, 5],
                    ],
                    [
                        [10, 12],
                        [13],
                    ],
                ])
            )
        );
}
