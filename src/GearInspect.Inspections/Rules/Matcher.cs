using GearInspect.Gears;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Rules;

/// <summary>Gives a reading to its check, so that the operator measures in any order and touches nothing but the gauge.</summary>
internal sealed class Matcher(Evaluation inspection)
{
    private const decimal Inch = 25.4m;

    // A slip in one pin would move the limits by over one and a half times as much.
    private const decimal UnequalPinsMm = 0.03m;

    private double HalfModule => inspection.Plan.Gear.Module / 2;

    /// <summary>The reading as the next of this inspection: with its step and verdict, or held.</summary>
    /// <param name="day">The station's date when it was taken.</param>
    /// <param name="roomCelsius">The connected thermometer's value, if there is one.</param>
    public Reading Place(Reading reading, Instrument instrument, DateOnly day, decimal? roomCelsius = null, bool isLate = false)
    {
        var (record, mm) = (inspection.Record, reading.ExactMm());
        var (step, hold) = ByValue(instrument, mm);
        if (isLate)
            hold = HoldReason.Late;
        if (roomCelsius is { } room && !Room.IsInRange(room))
            hold = HoldReason.Temperature;
        if (!IsCalibrated(instrument, step, reading.At, day))
            hold = HoldReason.Calibration;
        reading = reading with { Temperature = roomCelsius };
        var compared = step?.Step.Corrected(reading, record.Inspection) is { } corrected ? corrected.Unit.ToMm(corrected.Value) : mm;
        return reading with
        {
            InspectionId = record.Inspection.Id,
            Sequence = record.Readings.Count + 1,
            CalibrationId = record.CalibrationAt(instrument, reading.At)?.Id,
            Step = step?.Step.Index,
            Hold = hold,
            Verdict = hold is null ? step?.Judge(compared) : null,
            CaliperHeight = step?.HeightMm is { } height ? step.Target.Unit.ToMm(step.Target.Unit.Size(height).Value) : null,
        };
    }

    /// <summary>Why a held reading cannot be confirmed for a step; null if it can.</summary>
    public Message? ObjectionToConfirming(ReadingResult reading, StepResult? step, DateOnly dayTaken) =>
        reading switch
        {
            { State: not ReadingState.Held } => new Message("confirm.notHeld"),
            { Reading.Hold: HoldReason.Calibration or HoldReason.Temperature } => new Message("confirm.conditions"),
            _ when step is null || !step.IsServedBy(reading.Instrument) => new Message("confirm.noStep", reading.Instrument.Tag),
            _ when !IsCalibrated(reading.Instrument, step, reading.Reading.At, dayTaken) => new Message("confirm.conditions"),
            _ when step.AwaitsPins => new Message("confirm.pinsFirst"),
            _ when step.Step.Characteristic == Characteristic.PinDiameter && step.IsFull => new Message("confirm.pinsFull"),
            _ when reading.Mm <= 0 || !PinWouldRest(step, reading.Mm) => new Message("confirm.impossible", reading.Reading.Shown()),
            _ => null,
        };

    private Placement ByValue(Instrument instrument, decimal mm)
    {
        // Unfinished steps first, in the plan's order, which puts the current one ahead.
        var suited = inspection
            .Steps.Where(step => step.IsServedBy(instrument))
            .OrderBy(step => step.IsFull)
            .ThenBy(step => step.AwaitsPins)
            .ToList();
        if (mm > 0 && suited.FindAll(step => Fits(step, mm)) is [var near, ..] fitting)
        {
            // Pins of two checks are all within half a module of each other, so there the nearest size decides.
            if (near.Step.Characteristic == Characteristic.PinDiameter)
                near = fitting
                    .Where(step => step.Step.Characteristic == Characteristic.PinDiameter)
                    .MinBy(step => (Math.Abs((double)mm - step.Target.NominalMm), step.IsFull))!;
            if (near.IsFull)
                return new Placement(near, HoldReason.CheckFull);
            if (near.AwaitsPins)
                return new Placement(near, HoldReason.PinsNotMeasured);
            if (!instrument.Covers(mm))
                return new Placement(near, HoldReason.OutOfRange);
            if (
                near is { Step.Characteristic: Characteristic.PinDiameter, Readings: [var first] }
                && Math.Abs(first.Mm - mm) > UnequalPinsMm
            )
                return new Placement(near, HoldReason.UnequalPins);
            return new Placement(near, PinWouldRest(near, mm) ? null : HoldReason.NoMatch);
        }

        return suited.Select(step => new Placement(step, Explain(step, instrument, mm))).FirstOrDefault(guess => guess.Hold is not null)
            ?? new Placement(
                suited.MinBy(step => (step.IsFull, Math.Abs((double)mm - step.Target.NominalMm))),
                mm <= 0 ? HoldReason.NotZeroed : HoldReason.NoMatch
            );
    }

    private bool Fits(StepResult step, decimal mm) =>
        Math.Abs((double)mm - step.Target.NominalMm) <= HalfModule + 1e-9
        || (mm >= step.Target.LowerMm && mm <= step.Target.UpperMm)
        || (step.AwaitsPins && Math.Abs((double)mm - inspection.Kit.Expected(step.Step).NominalMm) <= HalfModule);

    private HoldReason? Explain(StepResult step, Instrument instrument, decimal mm)
    {
        if (mm <= 0)
            return null;
        if (step.Target.Measure is BaseTangent span)
        {
            var pitch = (decimal)span.Gear.BasePitch;
            if (Fits(step, mm - pitch))
                return HoldReason.TooManyTeeth;
            if (Fits(step, mm + pitch))
                return HoldReason.TooFewTeeth;
        }
        if (Fits(step, mm * Inch) || Fits(step, mm / Inch))
            return HoldReason.OtherUnit;

        // Zeroed on its setting standard instead of preset to it, or pressed while closed.
        var start = instrument.Unit.ToMm(instrument.RangeMin);
        return (start > 0 && Fits(step, mm + start)) || (double)mm < HalfModule / 2 ? HoldReason.NotZeroed : null;
    }

    private bool PinWouldRest(StepResult step, decimal mm) =>
        step.Step.Characteristic != Characteristic.PinDiameter
        || inspection.Plan.Steps[step.Step.Index + 1].WithPin((double)mm) is not null;

    /// <summary>A reading rests on its instrument, on the thermometer, and on the pins if its step has any.</summary>
    private bool IsCalibrated(Instrument instrument, StepResult? step, DateTimeOffset at, DateOnly day)
    {
        var record = inspection.Record;
        Instrument?[] involved =
        [
            instrument,
            record.Snapshot.Thermometer().Instrument,
            step is null ? null : inspection.Kit.PinsFor(step.Step)?.Pins,
        ];
        return involved
            .OfType<Instrument>()
            .All(each =>
                !record.OutOfService.Contains(each.Id)
                && !Calibration.Objections(each.Tag, record.CalibrationAt(each, at), day, record.Snapshot.Accreditations).Any()
            );
    }

    /// <summary>With a <paramref name="Hold"/>, the step is only a guess.</summary>
    private sealed record Placement(StepResult? Step, HoldReason? Hold = null);
}
