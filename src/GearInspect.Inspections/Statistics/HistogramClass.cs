namespace GearInspect.Inspections.Statistics;

/// <summary>One bar of a histogram.</summary>
internal sealed record HistogramClass(double From, double To, int Count, bool IsOutside)
{
    // Means are sums of binary fractions, and one that lies on a limit must count as inside.
    private const double Slack = 1e-9;

    /// <summary>
    /// Each class holds a whole number of the steps in which the values come, or some would look fuller than they are.
    /// A class is cut at a limit, so that a bar lies outside only where pieces do.
    /// </summary>
    public static List<HistogramClass> Of(ControlChart chart)
    {
        var step = DataStep.Of(chart.Values);
        var least = chart.Values.Min();
        var wanted = (chart.Values.Max() - least) / Math.Ceiling(Math.Sqrt(chart.Values.Count));
        var width = step * Math.Max(1, Math.Ceiling(wanted / step - Slack));
        var start = least - step / 2;
        double[] edges =
        [
            double.NegativeInfinity,
            chart.Lower ?? double.NegativeInfinity,
            chart.Upper ?? double.PositiveInfinity,
            double.PositiveInfinity,
        ];

        // The zones are below the limits, between them, and above them.
        int ZoneOf(double value) => (value >= edges[1] - Slack ? 1 : 0) + (value > edges[2] + Slack ? 1 : 0);

        return
        [
            .. from each in chart.Values.CountBy(value => (Place: Math.Floor((value - start) / width), Zone: ZoneOf(value)))
            let left = start + each.Key.Place * width
            orderby each.Key
            select new HistogramClass(
                Math.Max(left, edges[each.Key.Zone]),
                Math.Min(left + width, edges[each.Key.Zone + 1]),
                each.Value,
                each.Key.Zone != 1
            ),
        ];
    }
}
