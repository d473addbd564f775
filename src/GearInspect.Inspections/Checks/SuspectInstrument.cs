using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Readings;

namespace GearInspect.Inspections.Checks;

/// <summary>An instrument that may have been out.</summary>
/// <param name="Touches">Whether it may have been out when a reading was taken.</param>
internal sealed record SuspectInstrument(Instrument Instrument, Func<Reading, bool> Touches)
{
    public bool Gave(ReadingResult reading) => reading.Instrument?.Id == Instrument.Id && Touches(reading.Reading);

    public bool Measured(CheckResult step) => step.Readings.Any(Gave);

    public bool IsMasterOf(CheckResult step, ReadingResult reading) =>
        step.Masters.Any(master => master.Id == Instrument.Id) && Touches(reading.Reading);

    public bool IsStandardOf(CheckResult step) =>
        step.Standards.Any(standard => standard.Id == Instrument.Id) && step.Readings.Any(reading => Touches(reading.Reading));
}
