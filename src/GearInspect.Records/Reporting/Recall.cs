using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Queries;
using GearInspect.Records.Store;

namespace GearInspect.Records.Reporting;

internal sealed record RecalledReport(Report Report, string PartNumber, bool CouldChange);

/// <summary>An inspection that is open or awaits approval.</summary>
internal sealed record RecalledInspection(Evaluation Inspection, bool CouldChange);

/// <param name="Since">The day of the last good calibration or check; null if there was none, and so every report is in question.</param>
internal sealed record RecallList(
    Instrument Instrument,
    decimal Error,
    DateOnly? Since,
    IReadOnlyList<RecalledReport> Reports,
    IReadOnlyList<RecalledInspection> Unreported
);

/// <summary>Finds the reports and the unfinished inspections that rest on an instrument which a calibration or a check found out.</summary>
internal sealed class Recall(RecordStore store, StationProfile station, StationClock clock)
{
    /// <summary>Whether a certificate or a check that stands has found the instrument out.</summary>
    public bool HasFinding(RegisterEntry entry) =>
        entry.NotSuperseded().Any(certificate => certificate.ErrorFound() is not null)
        || store.Read(db => db.FailedChecks().Any(row => row.InstrumentId == entry.Instrument.Id));

    /// <param name="error">In the instrument's unit. <see cref="RecallPeriod"/> has the defaults.</param>
    public RecallList For(string tag, decimal? error, DateOnly? since) =>
        store.Read(db =>
        {
            var instrument = db.Instrument(tag);
            var failedChecks = db.FailedChecks().Where(row => row.InstrumentId == instrument.Id).ToList();
            var period = RecallPeriod.Of(db.EntryOf(instrument, station, clock).Calibrations, failedChecks, error, since, clock);
            return new RecallList(
                instrument,
                period.Error,
                period.From is { } from ? clock.DayOf(from) : null,
                [.. Reports(db, instrument, period)],
                [.. Unreported(db, instrument, period)]
            );
        });

    private static IEnumerable<RecalledReport> Reports(RecordsDb db, Instrument instrument, RecallPeriod period)
    {
        var earliest = period.From ?? DateTimeOffset.UnixEpoch;
        var reports = (
            from use in db.InstrumentUses
            join report in db.Reports on use.ReportId equals report.Id
            where use.InstrumentId == instrument.Id && use.IssuedAt >= earliest
            orderby use.IssuedAt descending
            select report
        ).ToList();

        foreach (var (report, record) in reports.Zip(db.Records(reports.Select(report => report.InspectionId))))
        {
            var inspection = new Evaluation(record);
            if (period.Touches(inspection))
                yield return new RecalledReport(report, record.Inspection.PartNumber, CouldChange(inspection, instrument, period));
        }
    }

    private static IEnumerable<RecalledInspection> Unreported(RecordsDb db, Instrument instrument, RecallPeriod period) =>
        from record in db.Records([.. db.OpenIds(), .. db.AwaitingIds()])
        where record.Snapshot.Find(instrument.Id) is not null
        let inspection = new Evaluation(record)
        where period.Touches(inspection)
        where record.Closure is null || inspection.InstrumentsUsed().Any(item => item.Instrument.Id == instrument.Id)
        select new RecalledInspection(inspection, CouldChange(inspection, instrument, period));

    private static bool CouldChange(Evaluation inspection, Instrument instrument, RecallPeriod period) =>
        new RecallRisk(inspection, instrument, period.Error).CouldChangeVerdict();
}
