using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Schema;

namespace GearInspect.Records.Reporting;

/// <summary>An index of <see cref="Report.Instruments"/>. Verifying compares the two.</summary>
internal sealed record InstrumentUse(Guid InstrumentId, DateTimeOffset IssuedAt, Guid ReportId);

internal sealed record RecalledReport(Report Report, string PartNumber, bool CouldChange);

/// <summary>An inspection that is open or awaits approval.</summary>
internal sealed record RecalledInspection(Evaluation Inspection, bool CouldChange);

/// <param name="Since">The day of the last good calibration; null if there was none, and so every report is in question.</param>
internal sealed record RecallList(
    Instrument Instrument,
    decimal Error,
    DateOnly? Since,
    IReadOnlyList<RecalledReport> Reports,
    IReadOnlyList<RecalledInspection> Unreported
);

/// <summary>Finds the reports and the unfinished inspections that rest on an instrument which a calibration found out.</summary>
internal sealed class Recall(RecordStore store)
{
    /// <param name="error">In the instrument's unit. <see cref="RecallPeriod"/> has the defaults.</param>
    public RecallList For(string tag, decimal? error, DateOnly? since) =>
        store.Read(db =>
        {
            var instrument = db.Instrument(tag);
            var period = RecallPeriod.Of(db.CalibrationsOf(instrument.Id), error, since);
            return new RecallList(
                instrument,
                period.Error,
                period.Since,
                [.. Reports(db, instrument, period)],
                [.. Unreported(db, instrument, period)]
            );
        });

    private IEnumerable<RecalledReport> Reports(RecordsDb db, Instrument instrument, RecallPeriod period)
    {
        var earliest = period.Since is { } day ? store.Clock.StartOf(day) : DateTimeOffset.UnixEpoch;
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
            if (period.Touches(inspection, store.Clock))
                yield return new RecalledReport(report, record.Inspection.PartNumber, CouldChange(inspection, instrument, period));
        }
    }

    private IEnumerable<RecalledInspection> Unreported(RecordsDb db, Instrument instrument, RecallPeriod period) =>
        from record in db.Records([.. db.OpenIds(), .. db.AwaitingIds()])
        where record.Snapshot.Find(instrument.Id) is not null
        let inspection = new Evaluation(record)
        where period.Touches(inspection, store.Clock)
        where record.Closure is null || inspection.Used().Any(item => item.Instrument.Id == instrument.Id)
        select new RecalledInspection(inspection, CouldChange(inspection, instrument, period));

    private static bool CouldChange(Evaluation inspection, Instrument instrument, RecallPeriod period) =>
        new RecallRisk(inspection, instrument, period.Error).CouldChangeVerdict();
}
