using GearInspect.Inspections.Parts;

namespace GearInspect.Inspections.Rules;

/// <summary>A mean for the customer: with the digits of its coarsest gauge, one more from four readings on, and none beyond those of U.</summary>
internal static class ReportedMean
{
    // The mean of four readings scatters half as much as one does.
    private const int ReadingsForOneMoreDigit = 4;

    /// <summary>The result is null for a step that has no mean.</summary>
    public static Quantity? Of(StepResult step) =>
        step is { MeanMm: { } meanMm, Mean: { } usual } ? Of(usual.Unit.FromMm(meanMm), usual, [step], step.Target) : null;

    /// <param name="usual">The mean as pages show it, which has the most digits that it can get.</param>
    /// <param name="steps">Those whose readings it is the mean of.</param>
    public static Quantity Of(decimal exact, Quantity usual, IReadOnlyList<StepResult> steps, Target limits)
    {
        var decimals = Math.Min(DecimalsOf(steps), usual.Value.Scale);

        // Rounding must not carry a mean across a limit, so digits are added until it stays on its side.
        while (decimals < usual.Value.Scale && SideOf(Rounded(exact, decimals), limits) != SideOf(usual.Value, limits))
            decimals++;

        return new Quantity(Rounded(exact, decimals), usual.Unit);
    }

    private static int DecimalsOf(IReadOnlyList<StepResult> steps)
    {
        var digit = steps[0].Target.Unit.FromMm(steps.Max(step => step.CoarsestDigitMm));
        var ofGauge = Math.Max(0, (int)Math.Ceiling(-Math.Log10(digit) - 1e-6));
        var warranted = steps.Sum(step => step.Readings.Count) >= ReadingsForOneMoreDigit ? ofGauge + 1 : ofGauge;
        return Math.Min(warranted, steps.Min(step => step.Target.Budget?.Expanded.Scale) ?? warranted);
    }

    private static decimal Rounded(decimal value, int decimals) => Math.Round(value + 0.0000000m, decimals, MidpointRounding.AwayFromZero);

    private static (bool Below, bool Above) SideOf(decimal value, Target limits) => (value < limits.Lower, value > limits.Upper);
}
