using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Statistics;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Reporting;

namespace GearInspect.Records.Quality;

/// <summary>How the pieces of a part vary, from each piece's first report. Revisions are never mixed.</summary>
internal sealed class Trends(RecordStore store)
{
    public const int MostPieces = 200,
        MostInLot = 5000;

    /// <summary>One trend for each check of a revision, over its newest pieces.</summary>
    /// <param name="lot">Only this lot's, and then all of them.</param>
    public IReadOnlyList<Trend> Of(PartRevision part, string? lot = null, int pieces = MostPieces)
    {
        var reports = Reports(part, lot, pieces);
        return [.. new Plan(part.Spec).Steps.Where(step => !step.IsPreparatory).Select(step => Trend.Of(part, step, reports))];
    }

    /// <summary>Oldest first.</summary>
    public List<Report> Reports(PartRevision part, string? lot, int pieces) =>
        store.Read(db =>
        {
            var ofPart = db.FirstResults(lot).Where(piece => piece.Start.PartRevisionId == part.Id);
            var newest = ofPart.OrderByDescending(piece => piece.Start.StartedAt).Select(piece => piece.Report).Take(pieces);
            return newest.AsEnumerable().Reverse().ToList();
        });

    /// <summary>The checks of a revision whose newest piece breaks a Western Electric rule.</summary>
    public IEnumerable<Trend> Drifting(Guid? partRevisionId) =>
        store.Read(db => db.PartRevisions.FirstOrDefault(row => row.Id == partRevisionId)) is { } part
            ? Of(part, pieces: Trend.AlarmWindow).Where(trend => trend.Alarm is not null)
            : [];

    /// <summary>Among the part revisions of the last 500 inspections.</summary>
    public IReadOnlyList<Trend> Drifting() =>
        [
            .. store
                .Read(db => db.Inspections.OrderByDescending(row => row.StartedAt).Select(row => row.PartRevisionId).Take(500).ToList())
                .Distinct()
                .SelectMany(Drifting),
        ];

    /// <summary>The pieces reported today, by verdict. A reissue is no new piece.</summary>
    public IReadOnlyDictionary<Verdict, int> Today() =>
        store.Read(db =>
            db.Matching(new ReportFilter(From: store.Clock.Today), store.Clock)
                .Where(report => report.Replaces == null)
                .GroupBy(report => report.Verdict)
                .Select(same => new { same.Key, Count = same.Count() })
                .ToDictionary(each => each.Key, each => each.Count)
        );
}
