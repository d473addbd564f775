namespace GearInspect.Records.Tests;

/// <summary>A piece as it really is, under whatever spelling it is typed.</summary>
internal sealed record TruePiece(int Lot, int Serial);

/// <summary>An inspection that ended, with what was true at the time.</summary>
/// <param name="Fault">The number of the gauge's fault under which it was measured, or null if the gauge was true.</param>
internal sealed record TrueInspection(Guid Id, TruePiece Piece, bool IsTrulyGood, bool ShowedFailure, bool IsReported, int? Fault);

/// <summary>What the simulated shop knows and the station does not. It shares no rule with the product.</summary>
internal sealed class TrueShop
{
    public const decimal Upper = 15.382m;

    private int _faults;

    public decimal Lower { get; set; } = 15.354m;

    /// <summary>What the gauge adds to every size.</summary>
    public decimal GaugeBias { get; private set; }

    /// <summary>By how much the gauge block is larger than it says.</summary>
    public decimal BlockError { get; set; }

    public int? Fault => GaugeBias == 0 ? null : _faults;

    /// <summary>The faults that a check or a certificate has shown.</summary>
    public HashSet<int> FoundFaults { get; } = [];

    /// <summary>The faults that a check on the bad block has hidden.</summary>
    public HashSet<int> MaskedFaults { get; } = [];

    public List<TrueInspection> Inspections { get; } = [];

    /// <summary>The cancelled inspections with a held reading that nobody has settled, by that reading's id.</summary>
    public Dictionary<Guid, TrueInspection> Unsettled { get; } = [];

    public HashSet<Guid> Withdrawn { get; } = [];

    /// <summary>The failures whose last disposition is scrap.</summary>
    public HashSet<TrueInspection> Scrappings { get; } = [];

    public IEnumerable<TruePiece> Scrapped => Scrappings.Select(failure => failure.Piece);

    public bool IsWithin(decimal size) => size >= Lower && size <= Upper;

    public void Knock(decimal bias)
    {
        _faults++;
        GaugeBias = bias;
    }

    public void Repair() => GaugeBias = 0;

    public int KnownFailuresIn(int lot) =>
        Inspections.Where(each => each.Piece.Lot == lot && each.ShowedFailure && !Withdrawn.Contains(each.Id)).DistinctBy(each => each.Piece).Count();

    /// <summary>The pieces of a lot that are known to have failed, or that were cancelled with a held reading and never reported.</summary>
    public int PossibleFailuresIn(int lot)
    {
        bool WasMeasured(TruePiece piece) => Inspections.Exists(each => each.Piece == piece && (each.IsReported || each.ShowedFailure));
        var cancelled = Unsettled.Values.Select(each => each.Piece).Distinct();
        return KnownFailuresIn(lot) + cancelled.Count(piece => piece.Lot == lot && !WasMeasured(piece));
    }

    /// <summary>The passes of bad pieces, by a fault that has since come to light.</summary>
    public IEnumerable<TrueInspection> KnownWrongPasses() =>
        Inspections.Where(each => each is { IsReported: true, ShowedFailure: false, IsTrulyGood: false } && FoundFaults.Contains(each.Fault!.Value));
}
