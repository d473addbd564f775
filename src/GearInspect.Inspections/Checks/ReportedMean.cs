using GearInspect.Inspections.Quantities;

namespace GearInspect.Inspections.Checks;

/// <summary>A mean for the customer: with the digits of its coarsest gauge, one more from four readings on, and none beyond those of U.</summary>
internal static class ReportedMean
{
    // The mean of four readings scatters half as much as one does.
    private const int ReadingsForOneMoreDigit = 4;

    /// <summary>The result is null for a step that has no mean.</summary>
    public static Quantity? Of(CheckResult step) =>
        step is { ExactMean: { } exact, Mean: { } usual } ? Of(exact.In(usual.Unit), usual, [step], step.Target) : null;

    /// <param name="usual">The mean as pages show it, which has the most digits that it can get.</param>
    /// <param name="steps">Those whose readings it is the mean of.</param>
    public static Quantity Of(decimal exact, Quantity usual, IReadOnlyList<CheckResult> steps, Target limits)
    {
        var decimals = Math.Min(DecimalsOf(steps), usual.Value.Scale);

        // Rounding must not carry a mean across a limit, so digits are added until it stays on its side.
        while (decimals < usual.Value.Scale && SideOf(Rounded(exact, decimals), limits) != SideOf(usual.Value, limits))
            decimals++;

        return new Quantity(Rounded(exact, decimals), usual.Unit);
    }

    /// <summary>What the gauge showed beside its master, on average, with the digits of the mean. Null for a step with no master or no reading.</summary>
    public static decimal? DeviationFromMaster(CheckResult step)
    {
        if (step.Check.Master is null || Quantity.MeanOf(step.Readings.Select(reading => reading.Reading.Shown())) is not { } exact)
            return null;

        var shown = step.Printed(exact).Value;
        return Math.Round(shown, Of(step)?.Value.Scale ?? shown.Scale, MidpointRounding.AwayFromZero);
    }

    private static int DecimalsOf(IReadOnlyList<CheckResult> steps)
    {
        var digit = steps[0].Target.Unit.FromBase(steps.Max(step => step.CoarsestDigit));
        var ofGauge = Math.Max(0, (int)Math.Ceiling(-Math.Log10(digit) - 1e-6));
        var warranted = steps.Sum(step => step.Readings.Count) >= ReadingsForOneMoreDigit ? ofGauge + 1 : ofGauge;
        return Math.Min(warranted, steps.Min(step => step.Target.Budget?.Expanded.Scale) ?? warranted);
    }

    private static decimal Rounded(decimal value, int decimals) => Math.Round(value + 0.0000000m, decimals, MidpointRounding.AwayFromZero);

    private static (bool Below, bool Above) SideOf(decimal value, Target limits) => (value < limits.Lower, value > limits.Upper);
}
