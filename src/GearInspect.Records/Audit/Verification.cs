using GearInspect.Inspections.Texts;

namespace GearInspect.Records.Audit;

internal enum Tampering
{
    Changed,
    Removed,
    Inserted,
    Unwitnessed,
    Rekeyed,
    Hidden,
    Misfiled,
}

/// <summary>Something that was done to the records behind the station's back.</summary>
/// <param name="Kind">The table.</param>
/// <param name="Entry">The audit entry that covers the record, where there is one.</param>
internal sealed record Irregularity(Tampering What, string Kind, string Record, string Label, long? Entry = null, string? Inspection = null)
{
    public Message ToMessage() =>
        new(Translator.KeyOf(What), new Message("record." + Translator.Camel(Kind)), Label, Record, Entry ?? (object)"");
}

/// <summary>A station's last entry, and the fingerprint of the key that its chain was checked with.</summary>
internal sealed record VerifiedChain(string StationCode, long Sequence, string Hash, string Key);

/// <param name="Findings">The earliest ones, in the chain's order.</param>
internal sealed record Verification(
    long Entries,
    long Records,
    long Count,
    IReadOnlyList<Irregularity> Findings,
    IReadOnlyList<VerifiedChain> Heads
)
{
    public bool IsIntact => Count == 0;
}
