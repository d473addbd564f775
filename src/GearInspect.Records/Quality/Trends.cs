using GearInspect.Inspections;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Plans;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Statistics;
using GearInspect.Records.Queries;
using GearInspect.Records.Store;

namespace GearInspect.Records.Quality;

/// <summary>How the pieces of a part vary, from each piece's first report. Revisions are never mixed.</summary>
internal sealed class Trends(RecordStore store, StationClock clock)
{
    public const int MostPieces = 200,
        MostInLot = 5000;

    /// <summary>One trend for each check of a revision, over its newest pieces.</summary>
    /// <param name="lot">Only this lot's, and then all of them.</param>
    public IReadOnlyList<Trend> Of(PartRevision part, string? lot = null, int pieces = MostPieces)
    {
        var limits = FixedOf(part);
        return [.. TrendsOf(part, Reports(part, lot, pieces)).Select(trend => trend with { Fixed = limits })];
    }

    public FixedLimits? FixedOf(PartRevision part) =>
        store.Read(db =>
            db.FixedLimits.Where(row => row.PartRevisionId == part.Id).OrderByDescending(row => row.Sequence).FirstOrDefault()
        );

    /// <summary>Fixes a revision's control limits from the pieces that were reported on some days, both included.</summary>
    public FixedLimits Fix(PartRevision part, DateOnly? from, DateOnly? to, Person by)
    {
        var problems = new Problems();
        var first = problems.Required("field.from", from);
        var last = problems.Required("field.to", to);
        problems.ThrowIfAny();
        if (first.Year < 2000 || first > last || last > clock.Today)
            throw RefusalException.Invalid("spc.period");

        var start = clock.StartOf(first);
        var end = clock.StartOf(last.AddDays(1));
        var reports = store.Read(db =>
            Newest(db.FirstResults().Where(piece => piece.FirstIssuedAt >= start && piece.FirstIssuedAt < end), part, MostInLot)
        );
        return Keep(part, FixedLimits.LinesOf(TrendsOf(part, reports)), from, to, by);
    }

    /// <summary>Lets the limits follow the pieces again.</summary>
    public FixedLimits Release(PartRevision part, Person by) => Keep(part, [], null, null, by);

    /// <summary>Oldest first.</summary>
    public List<Report> Reports(PartRevision part, string? lot, int pieces) =>
        store.Read(db => Newest(db.FirstResults(lot is null ? null : PieceKey.OfLot(part.Spec.Number, lot)), part, pieces));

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
    public IReadOnlyDictionary<Verdict, int> Today()
    {
        var reports = store.Read(db =>
            db.Matching(new ReportFilter(From: clock.Today), clock)
                .Select(report => new { report.Verdict, report.Replaces })
                .ToList()
        );

        // Asked for those that replace nothing, SQLite would go through that column's index, and so through every report.
        return reports.Where(report => report.Replaces is null).CountBy(report => report.Verdict).ToDictionary();
    }

    private static List<Report> Newest(IQueryable<ReportedPiece> among, PartRevision part, int pieces)
    {
        var ofPart = among.Where(piece => piece.Start.PartRevisionId == part.Id);
        var newest = ofPart.OrderByDescending(piece => piece.Start.StartedAt).Select(piece => piece.Report).Take(pieces);
        return [.. newest.AsEnumerable().Reverse()];
    }

    private static double? ResolutionOf(Check step, List<Instrument> used)
    {
        var gauges = used.Where(gauge => gauge.TakesReadings() && step.IsServedBy(gauge, step.DrawnTarget));
        return gauges.Min(gauge => (double?)step.DrawnTarget.Unit.FromBase(gauge.Digit()));
    }

    private IEnumerable<Trend> TrendsOf(PartRevision part, List<Report> reports)
    {
        var ids = reports
            .SelectMany(report => report.Instruments.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Distinct()
            .Select(Guid.Parse)
            .ToList();
        var used = store.Read(db => db.Instruments.Where(row => ids.Contains(row.Id)).ToList());
        var steps = new Plan(part.Spec).Steps.Where(step => !step.IsPreparatory);
        return steps.Select(step => Trend.Of(part, step, reports) with { Resolution = ResolutionOf(step, used) });
    }

    private FixedLimits Keep(PartRevision part, List<FixedLine> lines, DateOnly? from, DateOnly? to, Person by) => store.Write(by, db =>
        {
            var limits = new FixedLimits
            {
                Id = Guid.CreateVersion7(),
                PartRevisionId = part.Id,
                Sequence = (FixedOf(part)?.Sequence ?? 0) + 1,
                From = from,
                To = to,
                Lines = lines,
                At = clock.Now,
                By = by.UserName,
            };
            return db.Add(limits).Entity;
        });
}
