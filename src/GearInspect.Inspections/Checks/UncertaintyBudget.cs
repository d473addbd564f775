using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Checks;

/// <summary>One standard uncertainty, as it acts on the measured size, in millimetres.</summary>
internal sealed record Contribution(Message Source, double StandardMm);

/// <summary>A check's measurement uncertainty, after JCGM 100: independent contributions in quadrature, and k = 2.</summary>
/// <param name="Expanded">U in the check's unit, as printed and as used.</param>
/// <param name="Contributions">Empty when the laboratory gave U itself.</param>
internal sealed record UncertaintyBudget(decimal Expanded, IReadOnlyList<Contribution> Contributions)
{
    public static double Combine(IEnumerable<double> standardUncertainties) => Math.Sqrt(standardUncertainties.Sum(u => u * u));

    /// <summary>Two significant digits, rounded upward, so that rounding never narrows a guard band.</summary>
    public static decimal TwoDigits(decimal value)
    {
        var digit = 1m;
        while (value >= 100 * digit)
            digit *= 10;
        while (value < 10 * digit && digit > 1e-12m)
            digit *= 0.1m;
        var rounded = Math.Ceiling(value / digit);
        return rounded == 100 ? 10 * Units.Trim(10 * digit) : rounded * digit;
    }
}
