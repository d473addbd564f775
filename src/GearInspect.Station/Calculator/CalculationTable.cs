using GearInspect.Gears;
using GearInspect.Inspections.Calculations;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Station.Calculator;

/// <summary>A calculation for people to read, in the terminal and on the page: name, nominal, and the limits where there are any.</summary>
internal static class CalculationTable
{
    public static IEnumerable<string[]> Rows(Calculation result, Translator t)
    {
        string Size(double millimetres) => t.Show(result.Unit.Size(millimetres));
        var gear = result.Gear;
        yield return [t["characteristic.tipDiameter"], Size(gear.TipDiameter)];
        if (gear.Teeth % 2 == 1)
            yield return [t["calc.acrossTips"], Size(gear.AcrossTips(gear.TipDiameter))];
        yield return [t["calc.referenceDiameter"], Size(gear.ReferenceDiameter)];
        yield return [t["field.thickness"], Size(gear.Thickness)];
        if (result.Pins is not null)
            yield return [t["calc.idealPin"], Size(PinChoice.Ideal(gear))];
        foreach (var row in Measures(result, t))
            yield return row;
    }

    /// <summary>The sizes by which the tooth thickness is measured.</summary>
    public static IEnumerable<string[]> Measures(Calculation result, Translator t)
    {
        string Size(double millimetres) => t.Show(result.Unit.Size(millimetres));
        string[] Judged(string name, ToothMeasure measure, double offset = 0) =>
            result.Limits(measure) is var (lower, upper)
                ? [name, Size(measure.Nominal - offset), Size(lower - offset), Size(upper - offset)]
                : [name, Size(measure.Nominal - offset)];

        if (result.Span is { } span)
            yield return Judged(t[ThicknessCheck.NameOf(span)], span);
        if (result.Pins is { } pins)
            yield return Judged($"{t[ThicknessCheck.NameOf(pins)]}, Ø {Size(pins.Seat.Diameter)}", pins);
        if (result.Chord is { } chord)
        {
            yield return Judged(t[ThicknessCheck.NameOf(chord)], chord);
            yield return [t["calc.height"], Size(chord.Height())];
        }
        if (result.NearBalls is not { } balls)
            yield break;
        yield return Judged($"{t[ThicknessCheck.NameOf(balls)]}, k = {balls.K}", balls);
        if (result.ScaleOffsetMm is { } scale)
            yield return Judged(t["calc.onScale"], balls, scale);
        yield return [t["calc.shortest"], Size(balls.Shortest)];
        yield return [t["calc.sensitivity"], t.Fixed(balls.Sensitivity, 3)];
    }
}
