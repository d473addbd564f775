using GearInspect.Inspections.Statistics;

namespace GearInspect.Inspections.Tests;

public class ModestStatisticsTests
{
    [Theory]
    [InlineData(29, 15.37, 15.38), InlineData(12, 51.95, 51.96)]
    public void One_step_of_the_gauge_gives_no_index_and_no_signal(int alike, double usual, double last)
    {
        var chart = Individuals([.. Enumerable.Repeat(usual, alike), last], usual - 0.05, usual + 0.05);

        Assert.Null(chart.Cpk);
        Assert.All(chart.Points, point => Assert.Null(point.Signal));
        Assert.Contains("spc.coarse", chart.Warnings().Select(warning => warning.Code));
    }

    [Fact]
    public void A_jump_of_many_steps_still_signals_in_coarse_data()
    {
        var chart = Individuals([.. Enumerable.Repeat(15.37, 29), 15.44]);

        Assert.Equal([WesternElectric.BeyondLimits], chart.Points.Select(point => point.Signal).OfType<WesternElectric>());
    }

    [Fact]
    public void A_wild_range_signals_though_its_mean_is_central()
    {
        // The mean range is (9·4 + 30)/10 = 6.6, and D4 for three values is 2.574: the limit is 17.
        var subgroups = Enumerable.Range(0, 10).Select(place => place == 6 ? new double[] { 85, 100, 115 } : [98, 100, 102]);

        var chart = new ControlChart([.. subgroups], null, null);

        Assert.Equal(
            [6],
            chart.Points.Index().Where(each => each.Item.Signal == WesternElectric.RangeBeyondLimits).Select(each => each.Index)
        );
    }

    [Fact]
    public void The_interval_of_an_index_is_Bissells()
    {
        // Ten values with a mean of 5.5 and s = 3.0277 give Ppk = 1 for this limit. Its reach is 1.96·√(1/90 + 1/18) = 0.506.
        var chart = Individuals([1, 10, 2, 9, 3, 8, 4, 7, 5, 6], upper: 5.5 + 3 * 3.02765);

        Assert.Equal(0.494, chart.PpkInterval.Lower, 0.001);
        Assert.Equal(1.506, chart.PpkInterval.Upper, 0.001);
    }

    [Fact]
    public void No_bar_of_a_histogram_crosses_a_limit_and_a_value_on_the_limit_is_inside()
    {
        double[] values = [15.350, 15.354, 15.355, 15.359, 15.366, 15.371, 15.377, 15.381, 15.382];

        var classes = HistogramClass.Of(Individuals(values, 15.354, 15.382));

        Assert.Equal((1, 9), (classes.Where(each => each.IsOutside).Sum(each => each.Count), classes.Sum(each => each.Count)));
        Assert.All(classes, each => Assert.True(each.IsOutside ? each.To <= 15.354 : each.From >= 15.354 && each.To <= 15.382));
    }

    [Fact]
    public void One_digit_in_ninety_does_not_make_a_coarse_gauge_acceptable()
    {
        var study = Study((part, appraiser, trial) => 15.30 + 0.01 * part + (part + appraiser + trial == 0 ? 0.01 : 0), tolerance: null);

        Assert.True(study.Anova.PercentGrr < 10);
        Assert.Equal(("grr.noRepeatability", "grr.coarse"), (study.Assessment.Code, study.Warnings().Single().Code));
    }

    [Fact]
    public void A_gauge_that_takes_a_third_of_the_tolerance_is_not_acceptable_for_it()
    {
        // Repeats of −2, 0 and 2 µm have s = 2 µm, and about 1.8 µm with the interaction pooled.
        var study = Study((part, _, trial) => 15.301 + 0.02 * part + 0.002 * (trial - 1), tolerance: 0.028);

        Assert.InRange(study.Anova.PercentTolerance.Value, 37, 43);
        Assert.Equal("grr.unacceptable", study.Assessment.Code);
    }

    private static ControlChart Individuals(double[] values, double? lower = null, double? upper = null) =>
        new([.. values.Select(value => new[] { value })], lower, upper);

    private static GaugeStudy Study(Func<int, int, int, double> value, double? tolerance) =>
        new(
            [
                .. from part in Enumerable.Range(0, 10)
                from appraiser in Enumerable.Range(0, 3)
                from trial in Enumerable.Range(0, 3)
                select (new StudyRun($"{part}", $"{appraiser}", $"{trial}"), value(part, appraiser, trial)),
            ],
            tolerance
        );
}
