using GearInspect.Inspections.Checks;

namespace GearInspect.Inspections.Rules;

/// <summary>A mean for the customer: with the digits of its coarsest gauge, one more from four readings on, and none beyond those of U.</summary>
internal static class ReportedMean
{
    // The mean of four readings scatters half as much as one does.
    private const int ReadingsForOneMoreDigit = 4;

    /// <summary>The result is null for a step that has no mean.</summary>
    public static Quantity? Of(StepResult step)
    {
        if (step is not { MeanMm: { } meanMm, Mean: { } usual })
            return null;

        var exact = usual.Unit.FromMm(meanMm);
        var decimals = Math.Min(DecimalsOf(step), usual.Value.Scale);

        // Rounding must not carry a mean across a limit, so digits are added until it stays on its side.
        while (decimals < usual.Value.Scale && SideOf(Rounded(exact, decimals), step) != SideOf(usual.Value, step))
            decimals++;

        return new Quantity(Rounded(exact, decimals), usual.Unit);
    }

    private static int DecimalsOf(StepResult step)
    {
        var digit = step.Target.Unit.FromMm(step.CoarsestDigitMm);
        var ofGauge = Math.Max(0, (int)Math.Ceiling(-Math.Log10(digit) - 1e-6));
        var warranted = step.Readings.Count >= ReadingsForOneMoreDigit ? ofGauge + 1 : ofGauge;
        return step.Target.Budget is { } budget ? Math.Min(warranted, budget.Expanded.Scale) : warranted;
    }

    private static decimal Rounded(decimal value, int decimals) => Math.Round(value + 0.0000000m, decimals, MidpointRounding.AwayFromZero);

    private static (bool Below, bool Above) SideOf(decimal value, StepResult step) =>
        (value < step.Target.Lower, value > step.Target.Upper);
}
