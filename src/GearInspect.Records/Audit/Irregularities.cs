namespace GearInspect.Records.Audit;

/// <summary>Counts every finding, and keeps the earliest few.</summary>
internal sealed class Irregularities
{
    private const int MostListed = 50;

    private readonly List<Irregularity> _earliest = [];

    public long Count { get; private set; }

    public IReadOnlyList<Irregularity> Earliest => _earliest;

    public void Add(Irregularity finding)
    {
        Count++;
        var place = _earliest.FindIndex(other => (other.Entry ?? long.MaxValue) > (finding.Entry ?? long.MaxValue));
        _earliest.Insert(
            place < 0 ? _earliest.Count : place,
            finding with
            {
                Record = Guid.TryParse(finding.Record, out var key) ? key.ToString() : finding.Record,
            }
        );
        if (_earliest.Count > MostListed)
            _earliest.RemoveAt(MostListed);
    }
}
