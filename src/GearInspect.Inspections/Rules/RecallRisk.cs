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

/// <summary>By how much an instrument may have been out, either way.</summary>
/// <param name="Error">In the instrument's own unit.</param>
internal sealed record Fault(Suspect Suspect, decimal Error)
{
    public bool IsOfThermometer => Suspect.Instrument.Kind == InstrumentKind.Thermometer;

    public decimal Kelvin => Suspect.Instrument.Unit == Unit.F ? Error / 1.8m : Error;
}

/// <summary>By how many millimetres a reading may be off.</summary>
internal delegate decimal DoubtOf(StepResult step, ReadingResult reading);

/// <summary>Whether instruments that were out could, together, have changed an inspection's verdict.</summary>
internal sealed class RecallRisk(Evaluation inspection, IReadOnlyList<Fault> faults)
{
    /// <summary>For one instrument that may have been out all along.</summary>
    public RecallRisk(Evaluation inspection, Instrument instrument, decimal error)
        : this(inspection, [new Fault(new Suspect(instrument, _ => true), error)]) { }

    public bool CouldChangeVerdict()
    {
        if (inspection.IsRejectedOnSight)
            return false;

        if (faults.Any(fault => fault.IsOfThermometer && CouldHideRoomOutOfRange(fault)))
            return true;

        // Each reading may be off on its own, so the best and the worst case are taken one reading at a time.
        var ranges = inspection
            .Steps.Where(step => step.Step.IsJudged)
            .SelectMany(step => step.Step.Outcomes(step, inspection, Doubt))
            .ToList();
        return ranges.Count > 0 && ranges.Max(range => range.Best) != ranges.Max(range => range.Worst);
    }

    private bool CouldHideRoomOutOfRange(Fault fault) =>
        inspection
            .Steps.SelectMany(step => step.Readings)
            .Where(reading => fault.Suspect.Touches(reading.Reading))
            .Select(reading => reading.Celsius ?? inspection.Record.Inspection.Ambient)
            .Any(room => !Room.IsInRange(room - fault.Kelvin) || !Room.IsInRange(room + fault.Kelvin));

    /// <summary>The errors of different instruments add up. Of several that were found in one instrument, the largest counts.</summary>
    private decimal Doubt(StepResult step, ReadingResult reading) =>
        faults.GroupBy(fault => fault.Suspect.Instrument.Id).Sum(ofOne => ofOne.Max(fault => Doubt(fault, step, reading)));

    /// <summary>An error acts on a reading directly, through what the reading rests on, or through its correction to 20 °C.</summary>
    private decimal Doubt(Fault fault, StepResult step, ReadingResult reading)
    {
        var suspect = fault.Suspect;
        if (fault.IsOfThermometer)
            return suspect.Touches(reading.Reading) ? reading.Mm * fault.Kelvin * (step.Step.Spec.Correction?.StrainPerKelvin() ?? 0) : 0;

        var direct = suspect.Gave(reading) ? 1 : 0;
        var indirect = (decimal)step.Step.SensitivityTo(suspect, step, inspection);
        return suspect.Instrument.Unit.ToMm(fault.Error) * (direct + indirect);
    }
}
