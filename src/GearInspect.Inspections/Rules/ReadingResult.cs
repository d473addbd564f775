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
/// <param name="Verdict">Null unless it is accepted.</param>
internal sealed record ReadingResult(
    Reading Reading,
    Instrument Instrument,
    Step? Step,
    Amendment? Confirmed,
    Amendment? Voided,
    Verdict? Verdict = null
)
{
    public ReadingState State =>
        Voided is not null ? ReadingState.Voided
        : Reading.Hold is null || Confirmed is not null ? ReadingState.Accepted
        : ReadingState.Held;

    /// <summary>The value at 20 °C, where its check asks for that.</summary>
    public Quantity? Corrected { get; init; }

    /// <summary>What is compared with the limits.</summary>
    public decimal Mm => Corrected is { } corrected ? corrected.Unit.ToMm(corrected.Value) : Reading.ExactMm();

    /// <summary>Why it was held, and what to do about it.</summary>
    public Message? Hint =>
        Reading.Hold switch
        {
            null => null,
            HoldReason.Temperature => new Message("holdReason.temperature", new Quantity(Reading.Temperature.GetValueOrDefault(), Unit.C)),
            { } reason => new Message(Translator.KeyOf(reason), Instrument.Tag, Step?.Name ?? (object)Translator.Nothing),
        };
}
