using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Imports;

internal enum ImportEffect
{
    Added,
    Changed,
    Unchanged,
}

internal sealed record ImportLine(int Row, string Name, ImportEffect Effect);

/// <param name="Ignored">Headers that mean nothing here.</param>
internal sealed record ImportResult(IReadOnlyList<ImportLine> Lines, IReadOnlyList<string> Ignored)
{
    public Message Summary() =>
        new("exchange.summary", Count(ImportEffect.Added), Count(ImportEffect.Changed), Count(ImportEffect.Unchanged));

    private int Count(ImportEffect effect) => Lines.Count(line => line.Effect == effect);
}
