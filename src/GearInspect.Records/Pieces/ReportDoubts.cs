using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Queries;
using GearInspect.Records.Store;

namespace GearInspect.Records.Pieces;

/// <summary>
/// Puts issued verdicts through today's gate. It does so only where the register gives a ground, and remembers the outcome until that
/// ground changes, so that a list costs the same after a finding as before.
/// </summary>
internal sealed class ReportDoubts(RecordStore store, StationProfile station, StationClock clock)
{
    private const int MostRemembered = 500_000;

    private readonly ConcurrentDictionary<Guid, Outcome> _outcomes = [];
    private volatile Suspicions? _suspicions;
    private int _count;

    /// <summary>What an action has written may yet be rolled back, so nothing is remembered from inside one.</summary>
    private bool MayRemember => !store.IsInTransaction;

    public Suspicions Suspicions(RecordsDb db)
    {
        var version = RegisterVersion.Of(db);
        if (_suspicions is { } known && known.Version == version)
            return known;

        var fresh = new Suspicions(db, version, station, clock);
        if (MayRemember)
            _suspicions = fresh;

        return fresh;
    }

    /// <returns>The doubts of each result that has any, by its inspection.</returns>
    public Dictionary<Guid, IReadOnlyList<Message>> Of(RecordsDb db, IReadOnlyList<IssuedResult> results)
    {
        Dictionary<Guid, IReadOnlyList<Message>> doubted = [];
        if (results.Count == 0)
            return doubted;

        var suspicions = Suspicions(db);
        List<IssuedResult> unknown = [];
        foreach (var result in results)
        {
            if (suspicions.StampOf(result) is not { } stamp)
                continue;
            if (!_outcomes.TryGetValue(result.InspectionId, out var known) || known.Stamp != DigestOf(stamp))
                unknown.Add(result);
            else if (known.Doubts.Count > 0)
                doubted[result.InspectionId] = known.Doubts;
        }

        foreach (var (result, record) in unknown.Zip(db.Records(unknown.Select(each => each.InspectionId))))
        {
            var doubts = ReportGate.ForIssued(record, result.Verdict, clock).Doubts();
            Remember(result.InspectionId, new Outcome(DigestOf(suspicions.StampOf(result)!), doubts));
            if (doubts.Count > 0)
                doubted[result.InspectionId] = doubts;
        }

        return doubted;
    }

    private static Guid DigestOf(string stamp) => new(SHA256.HashData(Encoding.UTF8.GetBytes(stamp)).AsSpan(0, 16));

    private void Remember(Guid inspectionId, Outcome outcome)
    {
        if (!MayRemember)
            return;
        if (!_outcomes.ContainsKey(inspectionId) && Interlocked.Increment(ref _count) % MostRemembered == 0)
            _outcomes.Clear();

        _outcomes[inspectionId] = outcome;
    }

    private sealed record Outcome(Guid Stamp, IReadOnlyList<Message> Doubts);
}
