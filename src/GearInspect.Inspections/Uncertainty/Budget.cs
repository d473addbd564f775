using GearInspect.Gears;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Uncertainty;

/// <summary>One standard uncertainty, as it acts on the measured size, in millimetres.</summary>
internal sealed record Contribution(Message Source, double StandardMm);

/// <summary>A check's measurement uncertainty, after JCGM 100: independent contributions in quadrature, and k = 2.</summary>
/// <param name="Expanded">U in the gear's unit, as printed and as used.</param>
/// <param name="Contributions">Empty when the laboratory gave U itself.</param>
internal sealed record Budget(decimal Expanded, IReadOnlyList<Contribution> Contributions)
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

    /// <summary>With several instruments for a step, the budget is that of the worst.</summary>
    /// <param name="gauges">Those that can serve the step.</param>
    /// <param name="earlierGauges">Those that can serve the step that it rests on.</param>
    public static Budget? Of(
        Check step,
        Target target,
        IEnumerable<KitItem> gauges,
        IEnumerable<KitItem> earlierGauges,
        KitItem thermometer
    )
    {
        if (step.Spec.Uncertainty is not { } spec)
            return null;
        if (spec.Expanded is { } given)
            return new Budget(TwoDigits(given), []);
        if (gauges.MaxBy(OfInstrument) is not { } gauge)
            return null;

        List<Contribution> parts =
        [
            new(new Message("budget.certificate", gauge.Instrument.Tag), Certificate(gauge) * Scale(gauge)),
            new(new Message("budget.resolution"), Resolution(gauge) * Scale(gauge)),
        ];
        if (target.Unit.ToMm(spec.Repeatability) is { } repeatability)
            parts.Add(new(new Message("budget.repeatability"), repeatability));
        if (step.Inherits(target) is { } earlier && earlierGauges.MaxBy(OfInstrument) is { } micrometer)
            parts.Add(new(new Message("budget.pins", micrometer.Instrument.Tag), OfInstrument(micrometer) * earlier.Factor));

        // The gear may be warmer than the instrument; and where the two expand differently, the thermometer's own doubt counts.
        var part = (double)(step.Spec.Correction?.PartExpansion ?? Correction.Steel);
        var instrument = (double)(step.Spec.Correction?.InstrumentExpansion ?? Correction.Steel);
        var strain =
            1e-6 * Combine([part * (double)spec.TemperatureDifference / Math.Sqrt(3), (part - instrument) * OfInstrument(thermometer)]);
        parts.Add(new(new Message("budget.temperature"), strain * (target.NominalMm + target.OffsetMm)));
        return new Budget(TwoDigits((decimal)target.Unit.FromMm(2 * Combine(parts.Select(each => each.StandardMm)))), parts);
    }

    /// <summary>In millimetres, or for a thermometer in kelvin.</summary>
    private static double OfInstrument(KitItem item) => Scale(item) * Combine([Certificate(item), Resolution(item)]);

    private static double Scale(KitItem item) =>
        item.Instrument.Unit switch
        {
            Unit.In => 25.4,
            Unit.F => 1 / 1.8,
            _ => 1,
        };

    private static double Certificate(KitItem item) => (double)(item.Calibration.Uncertainty / item.Calibration.CoverageFactor ?? 0);

    private static double Resolution(KitItem item) => (double)item.Instrument.Resolution / Math.Sqrt(12);
}
