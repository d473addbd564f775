using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Rules;

/// <summary>Gives a reading to its check, so that the operator measures in any order and touches nothing but the gauge.</summary>
internal sealed class Matcher(Evaluation inspection)
{
    /// <summary>The reading as the next of this inspection: with its step and verdict, or held.</summary>
    /// <param name="instrument">Null for a value that came with no gauge, which then finds one by its size.</param>
    /// <param name="day">The station's date when it was taken.</param>
    /// <param name="roomCelsius">The connected thermometer's last value, if that still holds.</param>
    /// <param name="lateness">Why it may not be what is between the anvils now.</param>
    public Reading Place(Reading reading, Instrument? instrument, DateOnly day, decimal? roomCelsius = null, HoldReason? lateness = null)
    {
        var record = inspection.Record;
        reading = reading with
        {
            InspectionId = record.Inspection.Id,
            Sequence = record.Readings.Count + 1,
            Temperature = roomCelsius ?? Room.LatestMark(record, reading.At)?.Celsius,
        };

        var ownership = Ownership.Of(
            reading,
            instrument is null ? Ownership.GaugesFor(reading.Source, inspection) : [instrument],
            inspection
        );
        var gauge = instrument ?? CertainGauge(ownership);
        reading = reading.ShownBy(gauge) with { InstrumentId = gauge?.Id };

        var hold = HoldRules.Apply(new Newcomer(inspection, reading, gauge, ownership, day, lateness));
        var claim = ownership.Likeliest;
        return reading with
        {
            CalibrationId = gauge is null ? null : record.CalibrationOn(gauge, day)?.Id,
            Step = claim?.Check.Index,
            Hold = hold,
            Verdict = hold is null ? claim?.Step.Judge(claim.ComparedMm) : null,
            CaliperHeight = HeightOnScreen(ownership),
        };
    }

    /// <summary>Why a held reading cannot be confirmed for a step. It is null if it can.</summary>
    public Message? ObjectionToConfirming(ReadingResult reading, StepResult? step, DateOnly dayTaken) =>
        new Confirming(inspection, reading, dayTaken).Objection(step, reading.Instrument);

    /// <summary>A guess never names an instrument.</summary>
    private static Instrument? CertainGauge(Ownership ownership)
    {
        if (ownership.Likeliest is not { } likeliest || ownership.Doubt == HoldReason.NoMatch)
            return null;

        return ownership.Claims.All(claim => claim.Gauge.Id == likeliest.Gauge.Id) ? likeliest.Gauge : null;
    }

    private decimal? HeightOnScreen(Ownership ownership)
    {
        var height = ownership.Claims.Select(claim => claim.Step.HeightMm).FirstOrDefault(mm => mm is not null);
        return height is { } mm ? inspection.Plan.Unit.Size(mm).ToMm() : null;
    }
}
