using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Imports;

internal enum ImportEffect
{
    Added,
    Changed,
    Unchanged,
}

/// <param name="Sheet">The sheet's name, or null where only one sheet is read.</param>
internal sealed record ImportLine(int Row, string Name, ImportEffect Effect, string? Sheet = null)
{
    /// <summary>What the line became. At most one of these is there.</summary>
    public PartSpec? Part { get; init; }

    public Instrument? Instrument { get; init; }

    public Calibration? Certificate { get; init; }
}

/// <param name="Ignored">Headers that mean nothing here.</param>
/// <param name="Notes">What the reader left out, converted or assumed.</param>
internal sealed record ImportResult(IReadOnlyList<ImportLine> Lines, IReadOnlyList<string> Ignored, IReadOnlyList<Message> Notes)
{
    public Message Summary() =>
        new("exchange.summary", Count(ImportEffect.Added), Count(ImportEffect.Changed), Count(ImportEffect.Unchanged));

    private int Count(ImportEffect effect) => Lines.Count(line => line.Effect == effect);
}
