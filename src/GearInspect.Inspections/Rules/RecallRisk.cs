using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Runs;

namespace GearInspect.Inspections.Rules;

/// <summary>An instrument that may have been out.</summary>
/// <param name="Touches">Whether it may have been out when a reading was taken.</param>
internal sealed record Suspect(Instrument Instrument, Func<Reading, bool> Touches)
{
    public bool Gave(ReadingResult reading) => reading.Instrument?.Id == Instrument.Id && Touches(reading.Reading);

    public bool Measured(StepResult step) => step.Readings.Any(Gave);

    public bool IsStandardOf(StepResult step) =>
        step.Standards.Any(standard => standard.Id == Instrument.Id) && step.Readings.Any(reading => Touches(reading.Reading));
}

/// <summary>Whether an instrument that was out by up to some amount, either way, could have changed an inspection's verdict.</summary>
/// <param name="error">In the instrument's own unit.</param>
internal sealed class RecallRisk(Evaluation inspection, Suspect suspect, decimal error)
{
    /// <summary>For an instrument that may have been out all along.</summary>
    public RecallRisk(Evaluation inspection, Instrument instrument, decimal error)
        : this(inspection, new Suspect(instrument, _ => true), error) { }

    private bool IsThermometer => suspect.Instrument.Kind == InstrumentKind.Thermometer;

    private decimal Kelvin => suspect.Instrument.Unit == Unit.F ? error / 1.8m : error;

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

    private List<decimal> Rooms()
    {
        var touched = inspection.Steps.SelectMany(step => step.Readings).Where(reading => suspect.Touches(reading.Reading));
        return [.. touched.Select(reading => reading.Celsius ?? inspection.Record.Inspection.Ambient)];
    }

    /// <summary>The error acts on a reading directly, through what the reading rests on, or through its correction to 20 °C.</summary>
    private decimal Doubt(StepResult step, ReadingResult reading)
    {
        if (IsThermometer)
            return suspect.Touches(reading.Reading) ? reading.Mm * Kelvin * (step.Step.Spec.Correction?.StrainPerKelvin() ?? 0) : 0;

        var direct = suspect.Gave(reading) ? 1 : 0;
        var indirect = (decimal)step.Step.SensitivityTo(suspect, step, inspection);
        return suspect.Instrument.Unit.ToMm(error) * (direct + indirect);
    }
}
