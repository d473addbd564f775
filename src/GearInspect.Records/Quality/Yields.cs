using GearInspect.Inspections;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Plans;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Statistics;
using GearInspect.Records.Queries;
using GearInspect.Records.Store;

namespace GearInspect.Records.Quality;

/// <summary>A characteristic, and in how many pieces it failed.</summary>
internal sealed record FrequentFailure(PartRevision Part, Check Check, int Pieces);

/// <summary>How the last weeks went, by each piece's first result.</summary>
internal sealed class Yields(RecordStore store, StationClock clock)
{
    private DateTimeOffset Since => clock.StartOf(FirstPass.FirstDay(clock.Today));

    public IReadOnlyList<WeekYield> ByWeek()
    {
        var since = Since;
        var pieces = store.Read(db =>
            db.FirstResults()
                .Where(row => row.Start.StartedAt >= since)
                .Select(row => new { row.Start.StartedAt, row.Report.Verdict })
                .ToList()
        );
        return FirstPass.ByWeek(pieces.Select(piece => (clock.DayOf(piece.StartedAt), piece.Verdict)), clock.Today);
    }

    /// <summary>The most frequent first. Revisions are never mixed.</summary>
    public IReadOnlyList<FrequentFailure> FailingMost(int take) =>
        store.Read(db =>
        {
            var since = Since;
            var failed = db.FirstResults()
                .Where(row => row.Report.IssuedAt >= since && row.FirstIssuedAt >= since && row.Start.PartRevisionId != null)
                .Where(row => row.Report.Verdict == Verdict.Fail || row.Report.Verdict == Verdict.ConditionalFail)
                .Select(row => new { Revision = row.Start.PartRevisionId!.Value, row.Report.Checks })
                .ToList();
            var counts = failed
                .SelectMany(piece =>
                    piece.Checks.Index().Where(check => check.Item.Verdict.IsFailure()).Select(check => (piece.Revision, Step: check.Index))
                )
                .CountBy(failure => failure)
                .OrderByDescending(count => count.Value)
                .Take(take);

            List<FrequentFailure> most = [];
            foreach (var (failure, pieces) in counts)
            {
                var part = db.PartRevisions.First(row => row.Id == failure.Revision);
                most.Add(new FrequentFailure(part, new Plan(part.Spec).Steps[failure.Step], pieces));
            }

            return most;
        });
}
