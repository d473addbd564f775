using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Instruments;

/// <summary>One reading of a gauge block between two calibrations. Sizes are in the gauge's unit.</summary>
internal sealed record IntermediateCheck : IAppendOnly
{
    // Nobody seats a block, reads the gauge and types its value a second time within this.
    private static readonly TimeSpan RepeatWindow = TimeSpan.FromSeconds(10);

    public required Guid Id { get; init; }
    public required Guid InstrumentId { get; init; }

    /// <summary>Counts the instrument's checks from 1.</summary>
    public int Sequence { get; init; }

    public required Guid StandardId { get; init; }

    /// <summary>The block's tag, and the entry of its certificate that was in force.</summary>
    public required string Standard { get; init; }

    public required Guid StandardCalibrationId { get; init; }
    public required decimal Reference { get; init; }
    public required decimal Value { get; init; }
    public required decimal MaxError { get; init; }
    public required bool Passed { get; init; }

    /// <summary>The press that gave the value. It is null for a typed one.</summary>
    public Guid? ReadingId { get; init; }

    /// <summary>When the last good check at the same size was made.</summary>
    public DateTimeOffset? LastGoodAt { get; init; }

    public required DateTimeOffset At { get; init; }
    public required string By { get; init; }

    public decimal Error => Value - Reference;

    /// <summary>Whether this check is an earlier typed one, sent again at once by the same person.</summary>
    public bool Repeats(IntermediateCheck earlier) =>
        earlier.ReadingId is null
        && earlier.By == By
        && earlier.StandardCalibrationId == StandardCalibrationId
        && earlier.Reference == Reference
        && earlier.Value == Value
        && earlier.MaxError == MaxError
        && (At - earlier.At).Duration() <= RepeatWindow;

    public Message Describe(Instrument gauge) =>
        new(
            Passed ? "check.passed" : "check.failed",
            gauge.Tag,
            new Quantity(Value, gauge.Unit),
            Standard,
            new Quantity(Reference, gauge.Unit),
            new Quantity(MaxError, gauge.Unit)
        );
}

internal sealed record CheckCover(Guid InstrumentId, int EveryDays, DateTimeOffset? LastGoodAt);

/// <summary>A manager's statement that a failed check says nothing about the gauge, as when the wrong block was taken. It has the check's id.</summary>
internal sealed record CheckVoiding(Guid Id, string Reason, DateTimeOffset At, string By) : IAppendOnly;

/// <param name="Standard">The gauge block's tag.</param>
/// <param name="Value">What the gauge showed, in its own unit.</param>
/// <param name="Size">Which block of a set was taken, in the set's unit.</param>
/// <param name="Confirm">The value is far from the block's size, and is right all the same.</param>
internal sealed record CheckInput(string? Standard = null, string? Value = null, decimal? Size = null, bool Confirm = false);
