using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;

namespace GearInspect.Inspections.Lots;

/// <summary>An issued certificate of a lot. Its PDF is stored beside it, and never rendered again.</summary>
internal sealed record LotCertificate : IAppendOnly
{
    public required Guid Id { get; init; }

    public required string StationCode { get; init; }

    /// <summary>Counts the station's certificates from 1, without gaps.</summary>
    public required int Sequence { get; init; }

    public required string Number { get; init; }

    public required Guid LotId { get; init; }

    public required Verdict Verdict { get; init; }

    /// <summary>The numbers of the reports that it lists.</summary>
    public required IReadOnlyList<string> Reports { get; init; }

    /// <summary>The lot's <see cref="LotState.Basis"/> at the issue.</summary>
    public required string Basis { get; init; }

    public required string Language { get; init; }

    public required DateTimeOffset IssuedAt { get; init; }

    public required Person IssuedBy { get; init; }

    /// <summary>The number of the certificate that this one replaces, and why.</summary>
    public string? Replaces { get; init; }

    public string Reason { get; init; } = "";

    /// <summary>The audit chain's last entry before it, as "number:hash".</summary>
    public required string ChainHead { get; init; }

    /// <summary>Of the PDF, in lower-case hexadecimal.</summary>
    public string Sha256 { get; init; } = "";

    /// <summary>Whether this replacement is the one in force, asked for again by the same person for a lot that has not changed.</summary>
    public bool Repeats(LotCertificate inForce) =>
        inForce.Replaces is not null
        && inForce.Reason == Reason
        && inForce.Language == Language
        && inForce.IssuedBy == IssuedBy
        && inForce.Verdict == Verdict
        && inForce.Basis == Basis
        && inForce.Reports.SequenceEqual(Reports);
}

/// All that goes onto one certificate.
/// <param name="Inspections">The inspection by which each judged piece counts, by its id.</param>
/// <param name="RecordUrl">Where its QR code leads.</param>
internal sealed record CertificateContent(
    LotCertificate Certificate,
    LotState Lot,
    IReadOnlyDictionary<Guid, Evaluation> Inspections,
    Laboratory Laboratory,
    TimeZoneInfo Zone,
    string? RecordUrl
)
{
    /// <summary>Those of its reports that have any.</summary>
    public IReadOnlyList<Particulars> Particulars { get; init; } = [];

    public IEnumerable<Evaluation> Counted => Lot.Judged.Select(piece => Inspections[piece.Counted!.InspectionId]);

    /// <summary>The lot's own, or else what its pieces name.</summary>
    public string Customer => Named(Lot.Plan.Customer, attempt => attempt.Customer);

    public string Order => Named(Lot.Plan.Order, attempt => attempt.Order);

    private string Named(string own, Func<Attempt, string> ofPiece) =>
        own.Length > 0
            ? own
            : string.Join(", ", Lot.Judged.Select(piece => ofPiece(piece.Counted!)).Where(name => name.Length > 0).Distinct());
}
