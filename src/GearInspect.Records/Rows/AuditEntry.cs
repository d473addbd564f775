using System.Globalization;
using System.Security.Cryptography;
using GearInspect.Inspections;

namespace GearInspect.Records.Rows;

/// <summary>One record added or changed: who, when and why, a hash of its contents, and the link to the entry before.</summary>
internal sealed record AuditEntry : IAppendOnly
{
    public required Guid Id { get; init; }
    public required string StationCode { get; init; }

    /// <summary>From 1, without gaps, for each station.</summary>
    public required long Sequence { get; init; }

    public required DateTimeOffset At { get; init; }
    public required string By { get; init; }
    public required string Reason { get; init; }

    /// <summary>The record's table.</summary>
    public required string Kind { get; init; }

    public required Guid RecordId { get; init; }

    /// <summary>Counts one record's entries from 1, across stations, whose clocks cannot be trusted to agree.</summary>
    public required long Version { get; init; }

    /// <summary>What a person knows the record by, so that it can be named even after it has been removed.</summary>
    public required string Label { get; init; }

    public Guid? InspectionId { get; init; }

    /// <summary>The record's <see cref="RowDigest"/>.</summary>
    public required string Content { get; init; }

    public required string Previous { get; init; }

    /// <summary>Of all of the above, by the station's key.</summary>
    public string Signature { get; init; } = "";

    /// <summary>Its <see cref="Digest"/>, to which the next entry links.</summary>
    public string Hash { get; init; } = "";

    public string Digest() => Convert.ToHexStringLower(SHA256.HashData(HashInput.Encode([.. Signed(), Signature])));

    /// <summary>The signed fields, in the order that is part of the storage format.</summary>
    public string[] Signed() =>
        [
            Id.ToString(),
            StationCode,
            Sequence.ToString(CultureInfo.InvariantCulture),
            At.UtcTicks.ToString(CultureInfo.InvariantCulture),
            By,
            Reason,
            Kind,
            RecordId.ToString(),
            Version.ToString(CultureInfo.InvariantCulture),
            Label,
            $"{InspectionId}",
            Content,
            Previous,
        ];
}

/// <summary>The last entry of a station's chain.</summary>
internal sealed record ChainHead(string StationCode, long Sequence, string Hash)
{
    public override string ToString() => FormattableString.Invariant($"{Sequence}:{Hash}");
}
