using GearInspect.Gears;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;

namespace GearInspect.Inspections.Rules;

/// <summary>Whether an instrument that was out by up to some amount, either way, could have changed an inspection's verdict.</summary>
/// <param name="error">In the instrument's own unit.</param>
internal sealed class RecallRisk(Evaluation inspection, Instrument instrument, decimal error)
{
    private bool IsThermometer => instrument.Kind == InstrumentKind.Thermometer;

    private decimal Kelvin => instrument.Unit == Unit.F ? error / 1.8m : error;

    public bool CouldChangeVerdict()
    {
        if (inspection.IsRejectedOnSight)
            return false;
        if (IsThermometer && Rooms().Any(room => !Room.IsInRange(room - Kelvin) || !Room.IsInRange(room + Kelvin)))
            return true;

        // Each reading may be off on its own, so the best and the worst case are taken one reading at a time.
        var ranges = inspection
            .Steps.Where(step => step.Step.IsJudged)
            .SelectMany(step => step.Readings.Select(reading => step.Target.Judge(reading.Mm, Doubt(step, reading))))
            .ToList();
        return ranges.Count > 0 && ranges.Max(range => range.Best) != ranges.Max(range => range.Worst);
    }

    private IEnumerable<decimal> Rooms() =>
        inspection
            .Steps.SelectMany(step => step.Readings)
            .Select(reading => reading.Reading.Temperature)
            .OfType<decimal>()
            .Append(inspection.Record.Inspection.Ambient);

    /// <summary>The error acts on a reading directly, through the pins or the tip that it rests on, or through its correction to 20 °C.</summary>
    private decimal Doubt(StepResult step, ReadingResult reading)
    {
        if (IsThermometer)
            return step.Step.Check.Correction is { } correction
                ? reading.Mm * Kelvin * Math.Abs(correction.PartExpansion.GetValueOrDefault() - correction.InstrumentExpansion) / 1_000_000
                : 0;

        var indirect = step.Target.Measure switch
        {
            OverPins pins
                when Measured(inspection.Steps[step.Step.Index - 1]) || inspection.Kit.PinsFor(step.Step)?.Pins.Id == instrument.Id =>
                Math.Abs(pins.PinSensitivity),
            NearBalls balls when inspection.Kit.PinsFor(step.Step)?.Pins.Id == instrument.Id => Math.Abs(
                balls.Sensitivity / Math.Cos(balls.Gear.PressureAngle) + balls.Gear.Sign
            ),
            Chord chord when inspection.Steps.Any(tip => tip.Step.Characteristic == Characteristic.TipDiameter && Measured(tip)) =>
                Math.Tan(chord.Gear.PressureAngle),
            _ => 0,
        };
        return instrument.Unit.ToMm(error) * ((reading.Instrument.Id == instrument.Id ? 1 : 0) + (decimal)indirect);
    }

    private bool Measured(StepResult step) => step.Readings.Any(reading => reading.Instrument.Id == instrument.Id);
}
