using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;

namespace GearInspect.Inspections.Rules;

/// <summary>Where one step stands.</summary>
/// <param name="Instruments">Those of the kit that can serve it.</param>
/// <param name="Readings">Its accepted readings.</param>
/// <param name="PinMm">The mean of the measured pins, once both are measured.</param>
/// <param name="HeightMm">The height to set on the tooth caliper now.</param>
internal sealed record StepResult(
    Step Step,
    Target Target,
    IReadOnlyList<Instrument> Instruments,
    IReadOnlyList<ReadingResult> Readings,
    decimal? PinMm = null,
    double? HeightMm = null
)
{
    public bool AwaitsPins => Step.Characteristic == Characteristic.OverPins && PinMm is null;

    public bool IsFull => Readings.Count >= Step.Readings;

    public bool IsComplete => IsFull && !AwaitsPins;

    public decimal? MeanMm => Readings.Count == 0 ? null : Readings.Average(reading => reading.Mm);

    /// <summary>The mean as printed. The pins' mean is printed in full, because the nominal is computed from it.</summary>
    public Quantity? Mean =>
        MeanMm is not { } mean ? null
        : Step.Characteristic == Characteristic.PinDiameter
            ? new Quantity(Target.Unit.Pad(Math.Round(Target.Unit.FromMm(mean), 6)), Target.Unit)
        : Target.Unit.Size((double)mean);

    /// <summary>A check passes when all of its readings do. One bad reading fails it at once.</summary>
    public Verdict Verdict =>
        Readings.Select(reading => reading.Verdict ?? Verdict.Pending).Append(IsComplete ? Verdict.Pass : Verdict.Pending).Max();

    public bool IsServedBy(Instrument instrument) => Instruments.Any(own => own.Id == instrument.Id);

    public Verdict Judge(decimal millimetres) => AwaitsPins ? Verdict.Pending : Target.Judge(millimetres);
}
