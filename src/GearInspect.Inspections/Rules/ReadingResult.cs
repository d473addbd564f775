using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Rules;

internal enum ReadingState
{
    Accepted,
    Held,
    Voided,
}

/// <summary>A reading as it stands after any confirming or voiding.</summary>
/// <param name="Instrument">Null for a held value that came with no gauge, until someone says which one gave it.</param>
/// <param name="Step">For a held reading, the one that it was probably meant for.</param>
internal sealed record ReadingResult(Reading Reading, Instrument? Instrument, Check? Step, ReadingState State)
{
    public Amendment? Confirmed { get; init; }

    public Amendment? Voided { get; init; }

    /// <summary>It is null unless the reading is accepted.</summary>
    public Verdict? Verdict { get; init; }

    /// <summary>The room in °C when it was taken. It is null if no temperature of that time is on record.</summary>
    public decimal? Celsius { get; init; }

    /// <summary>The value at 20 °C, or at the right height, where its check asks for that.</summary>
    public Quantity? Corrected { get; init; }

    /// <summary>What is compared with the limits.</summary>
    public decimal Mm => Corrected?.ToMm() ?? Reading.ExactMm();

    /// <summary>It was held for want of a fact, and counts now that the fact is known.</summary>
    public bool IsReleased => State == ReadingState.Accepted && Reading.Hold is not null && Confirmed is null;

    /// <summary>Why it was held, and what to do about it.</summary>
    public Message? Hint =>
        Reading.Hold switch
        {
            null => null,
            HoldReason.Temperature => new Message("holdReason.temperature", new Quantity(Reading.Temperature.GetValueOrDefault(), Unit.C)),
            { } reason => new Message(
                Translator.KeyOf(reason),
                Instrument?.Tag ?? (object)new Message("reading.someGauge"),
                Step?.Name ?? (object)Translator.Nothing
            ),
        };

    /// <summary>A reading with the decisions that people made about it, before anything is judged.</summary>
    public static ReadingResult Of(Reading reading, IEnumerable<Amendment> amendments, InspectionRecord record, Plan plan)
    {
        var confirmed = amendments.LastOrDefault(amendment => amendment.ConfirmedStep is not null);
        var voided = amendments.FirstOrDefault(amendment => amendment.VoidReason is not null);
        var instrument = record.Snapshot.Find(confirmed?.ConfirmedInstrumentId ?? reading.InstrumentId);
        var step = (confirmed?.ConfirmedStep ?? reading.Step) is { } index ? plan.Steps[index] : null;
        var state = reading.Hold is null || confirmed is not null ? ReadingState.Accepted : ReadingState.Held;
        return new ReadingResult(reading.ShownBy(instrument), instrument, step, voided is null ? state : ReadingState.Voided)
        {
            Confirmed = confirmed,
            Voided = voided,
            Celsius = Room.During(reading, record),
        };
    }
}
