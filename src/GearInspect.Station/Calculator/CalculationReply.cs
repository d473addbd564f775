using GearInspect.Gears;
using GearInspect.Inspections.Calculations;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Station.Calculator;

/// <summary>The output of calc --json. Lengths are unrounded, in the gear's unit.</summary>
internal static class CalculationReply
{
    public static object From(Calculation result, Translator t)
    {
        double Length(double millimetres) => result.Unit.FromMm(millimetres);
        double? Upper(ToothMeasure measure) => result.Limits(measure) is { } limits ? Length(limits.Upper) : null;
        double? Lower(ToothMeasure measure) => result.Limits(measure) is { } limits ? Length(limits.Lower) : null;
        var gear = result.Gear;
        return new
        {
            result.Unit,
            TipDiameter = Length(gear.TipDiameter),
            AcrossTips = Length(gear.AcrossTips(gear.TipDiameter)),
            ReferenceDiameter = Length(gear.ReferenceDiameter),
            BaseDiameter = Length(gear.BaseDiameter),
            Thickness = Length(gear.Thickness),
            Span = result.Span is not { } span
                ? null
                : new
                {
                    span.K,
                    Nominal = Length(span.Nominal),
                    Upper = Upper(span),
                    Lower = Lower(span),
                },
            Pins = result.Pins is not { } pins
                ? null
                : new
                {
                    Diameter = Length(pins.Seat.Diameter),
                    Ideal = Length(PinChoice.Ideal(gear)),
                    pins.Probe,
                    Nominal = Length(pins.Nominal),
                    Upper = Upper(pins),
                    Lower = Lower(pins),
                    pins.Sensitivity,
                },
            Chordal = result.Chord is not { } chord
                ? null
                : new
                {
                    Nominal = Length(chord.Nominal),
                    Height = Length(chord.Height()),
                    Upper = Upper(chord),
                    Lower = Lower(chord),
                },
            NearBalls = result.NearBalls is not { } balls
                ? null
                : new
                {
                    balls.K,
                    Nominal = Length(balls.Nominal),
                    Shortest = Length(balls.Shortest),
                    Upper = Upper(balls),
                    Lower = Lower(balls),
                    balls.Sensitivity,
                    ScaleReading = result.ScaleOffsetMm is { } offset ? Length(balls.Nominal - offset) : (double?)null,
                },
            Warnings = result.Warnings.Select(warning => t[warning]),
        };
    }
}
