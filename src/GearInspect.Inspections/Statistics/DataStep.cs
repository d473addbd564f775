using GearInspect.Inspections.Quantities;

namespace GearInspect.Inspections.Statistics;

/// <summary>The step in which measured values come, and whether there are enough steps in them to say anything about their scatter.</summary>
internal static class DataStep
{
    /// <summary>Values that span no more steps than this fall into fewer than the five categories that AIAG's MSA manual asks for.</summary>
    public const int FewSteps = 3;

    private const int MostDecimals = 9;

    /// <summary>The last decimal that any value uses, or five of it where all are multiples of that, as those of a 0.05 mm caliper are.</summary>
    public static double Of(IEnumerable<double> values)
    {
        var exact = values.Distinct().Select(value => Units.Trim(Math.Round((decimal)value, MostDecimals))).ToList();
        var digit = new decimal(1, 0, 0, false, exact.Max(value => value.Scale));
        decimal[] multiples = exact.Count > FewSteps - 1 ? [5 * digit, 2 * digit] : [5 * digit];
        return (double)multiples.FirstOrDefault(step => exact.TrueForAll(value => value % step == 0), digit);
    }

    public static bool SpansFew(IReadOnlyCollection<double> values, double step) => values.Max() - values.Min() <= (FewSteps + 1e-6) * step;
}
