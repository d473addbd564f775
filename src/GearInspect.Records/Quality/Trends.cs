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

/// <summary>
/// How the pieces of a part vary, from each piece's first report. A check's chart goes on across the revisions that left it unchanged.
/// </summary>
internal sealed class Trends(RecordStore store, StationClock clock)
{
    public const int MostPieces = 200,
        MostInLot = 5000;

    // The bench works its drift alarm out at every reading.
    private const int MostRevisions = 20;

    /// <summary>One trend for each check of a revision, over its newest pieces.</summary>
    /// <param name="lot">Only this lot's, and then all of them.</param>
    public IReadOnlyList<Trend> Of(PartRevision part, string? lot = null, int pieces = MostPieces)
    {
        var revisions = Lineage(part);
        return TrendsOf(revisions, ReportsOf(revisions, db => ResultsIn(db, part, lot), pieces));
    }

    /// <summary>The same without the pieces of earlier revisions, for a document that takes each revision by itself.</summary>
    public IReadOnlyList<Trend> OfRevisionAlone(PartRevision part, string lot)
    {
        var revisions = Lineage(part);
        return TrendsOf(revisions, ReportsOf(revisions[..1], db => ResultsIn(db, part, lot), MostInLot));
    }

    /// <summary>Fixes control limits from the charted pieces between two reports, both included.</summary>
    /// <param name="step">The one check to fix, or null for all.</param>
    public FixedLimits FixRun(PartRevision part, string? lot, string? firstReport, string? lastReport, int? step, Person by) =>
        Fix(part, Trend.Run(Of(part, lot), firstReport, lastReport).Where(trend => step is null || trend.Check.Index == step), by);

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
        var revisions = Lineage(part);
        var reports = ReportsOf(
            revisions,
            db => db.FirstResults().Where(piece => piece.FirstIssuedAt >= start && piece.FirstIssuedAt < end),
            MostInLot
        );
        return Fix(part, TrendsOf(revisions, reports), by);
    }

    /// <summary>Lets the limits follow the pieces again.</summary>
    /// <param name="step">The one check to release, or null for all.</param>
    public FixedLimits Release(PartRevision part, Person by, int? step = null) =>
        Keep(part, standing => [.. standing?.Lines.Where(line => step is not null && line.Step != step) ?? []], by);

    /// <summary>Oldest first.</summary>
    public List<Report> Reports(PartRevision part, string? lot, int pieces) =>
        store.Read(db => Newest(ResultsIn(db, part, lot), part, pieces).ConvertAll(piece => piece.Report));

    /// <summary>The checks of a revision whose newest piece breaks a Western Electric rule.</summary>
    public IEnumerable<Trend> Drifting(Guid? partRevisionId) =>
        store.Read(db => db.PartRevisions.FirstOrDefault(row => row.Id == partRevisionId)) is { } part
            ? Of(part, pieces: Trend.AlarmWindow).Where(trend => trend.Alarm is not null)
            : [];

    /// <summary>Among the parts of the last 500 inspections, each at the newest revision that those had.</summary>
    public IReadOnlyList<Trend> Drifting() =>
        [
            .. store
                .Read(db =>
                {
                    var ids = db
                        .Inspections.OrderByDescending(row => row.StartedAt)
                        .Select(row => row.PartRevisionId)
                        .Take(500)
                        .ToList()
                        .Distinct();
                    return ids.SelectMany(id => db.PartRevisions.Where(row => row.Id == id)).ToList();
                })
                .GroupBy(part => RecordsDb.KeyOf(part.Spec.Number), (_, revisions) => revisions.MaxBy(part => part.Revision)!)
                .SelectMany(part => Drifting(part.Id)),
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

    private static IQueryable<ReportedPiece> ResultsIn(RecordsDb db, PartRevision part, string? lot) =>
        db.FirstResults(lot is null ? null : PieceKey.OfLot(part.Spec.Number, lot));

    private static List<DatedReport> Newest(IQueryable<ReportedPiece> among, PartRevision part, int pieces)
    {
        var ofPart = among.Where(piece => piece.Start.PartRevisionId == part.Id);
        var newest = ofPart.OrderByDescending(piece => piece.Start.StartedAt).Take(pieces);
        return [.. newest.Select(piece => new DatedReport(piece.Report, piece.FirstIssuedAt)).AsEnumerable().Reverse()];
    }

    private static double? ResolutionOf(Check step, List<Instrument> used)
    {
        var gauges = used.Where(gauge => gauge.TakesReadings() && step.IsServedBy(gauge, step.DrawnTarget));
        return gauges.Min(gauge => (double?)step.DrawnTarget.Unit.FromBase(gauge.Digit()));
    }

    private static FixedLimits? LastFixed(RecordsDb db, PartRevision part) =>
        db.FixedLimits.Where(row => row.PartRevisionId == part.Id).OrderByDescending(row => row.Sequence).FirstOrDefault();

    /// <summary>A revision and the earlier ones that share a check with it, newest first.</summary>
    private List<UnchangedChecks> Lineage(PartRevision part)
    {
        var earlier = part.Revision == 1
            ? []
            : store.Read(db => db.RevisionsOf(part.Spec.Number).Where(row => row.Revision < part.Revision).Take(MostRevisions).ToList());
        return [.. UnchangedChecks.Back(earlier.Prepend(part))];
    }

    /// <summary>The limits of the newest revision on which any were fixed or released.</summary>
    private FixedLimits? FixedOf(List<UnchangedChecks> revisions) =>
        store.Read(db => revisions.Select(each => LastFixed(db, each.Part)?.CarriedTo(each)).FirstOrDefault(limits => limits is not null));

    /// <summary>The newest pieces of some revisions, oldest first.</summary>
    private List<RevisionReports> ReportsOf(List<UnchangedChecks> revisions, Func<RecordsDb, IQueryable<ReportedPiece>> among, int pieces)
    {
        List<RevisionReports> found = [];
        var room = pieces;
        foreach (var revision in revisions.TakeWhile(_ => room > 0))
        {
            var reports = store.Read(db => Newest(among(db), revision.Part, room));
            found.Insert(0, new RevisionReports(revision, reports));
            room -= reports.Count;
        }

        return found;
    }

    private List<Trend> TrendsOf(List<UnchangedChecks> revisions, List<RevisionReports> reports)
    {
        var ids = reports
            .SelectMany(revision => revision.Reports)
            .SelectMany(dated => dated.Report.Instruments.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Distinct()
            .Select(Guid.Parse)
            .ToList();
        var used = store.Read(db => db.Instruments.Where(row => ids.Contains(row.Id)).ToList());
        var limits = FixedOf(revisions);
        var own = revisions[0];
        return
        [
            .. own.ByLaterIndex.Values.OrderBy(step => step.Index)
                .Select(step => Trend.Of(own.Part, step, reports) with { Resolution = ResolutionOf(step, used), Fixed = limits }),
        ];
    }

    private FixedLimits Fix(PartRevision part, IEnumerable<Trend> run, Person by) =>
        Keep(part, standing => FixedLimits.LinesOf(run, standing, by, clock), by);

    /// <param name="linesAfter">Gives the new lines from the limits that stand.</param>
    private FixedLimits Keep(PartRevision part, Func<FixedLimits?, List<FixedLine>> linesAfter, Person by) => store.Write(by, db =>
        {
            var lines = linesAfter(FixedOf(Lineage(part)));
            var limits = new FixedLimits
            {
                Id = Guid.CreateVersion7(),
                PartRevisionId = part.Id,
                Sequence = (LastFixed(db, part)?.Sequence ?? 0) + 1,
                From = lines.Min(line => line.Origin?.From),
                To = lines.Max(line => line.Origin?.To),
                Lines = lines,
                At = clock.Now,
                By = by.UserName,
            };
            return db.Add(limits).Entity;
        });
}
