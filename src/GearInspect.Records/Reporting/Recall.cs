using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Schema;

namespace GearInspect.Records.Reporting;

/// <summary>An index of <see cref="Report.Instruments"/>. Verifying compares the two.</summary>
internal sealed record InstrumentUse(Guid InstrumentId, DateTimeOffset IssuedAt, Guid ReportId);

internal sealed record RecalledReport(Report Report, string PartNumber, bool CouldChange);

/// <param name="Since">The day of the last good calibration; null if there was none, and so every report is in question.</param>
internal sealed record RecallList(Instrument Instrument, decimal Error, DateOnly? Since, IReadOnlyList<RecalledReport> Reports);

/// <summary>Finds the reports that rest on an instrument which a calibration found out.</summary>
internal sealed class Recall(RecordStore store)
{
    /// <param name="error">In the instrument's unit. By default, what its latest certificate found.</param>
    /// <param name="since">By default, the last calibration before the latest that found it good.</param>
    public RecallList For(string tag, decimal? error, DateOnly? since) =>
        store.Read(db =>
        {
            var instrument = db.Instrument(tag);
            var known = db.CalibrationsOf(instrument.Id);
            var standing = known
                .Where(row => !known.Exists(other => other.Supersedes == row.Id))
                .OrderByDescending(row => (row.CalibratedOn, row.RecordedAt))
                .ToList();

            var problems = new Problems();
            var amount = Math.Abs(problems.Required("field.foundError", error ?? standing.FirstOrDefault()?.FoundError));
            problems.Number("field.foundError", amount);
            problems.ThrowIfAny();
            since ??= standing.Skip(1).FirstOrDefault(row => row.FoundError is null)?.CalibratedOn;

            var earliest = since is { } day ? store.Clock.StartOf(day) : DateTimeOffset.UnixEpoch;
            var reports = (
                from use in db.InstrumentUses
                join report in db.Reports on use.ReportId equals report.Id
                where use.InstrumentId == instrument.Id && use.IssuedAt >= earliest
                orderby use.IssuedAt descending
                select report
            ).ToList();
            List<RecalledReport> recalled = [];
            foreach (var (report, record) in reports.Zip(db.Records(reports.Select(report => report.InspectionId))))
            {
                var inspection = new Evaluation(record);
                var lastUse = inspection.Last?.Reading.At ?? inspection.Record.Inspection.StartedAt;
                if (store.Clock.DayOf(lastUse) < since)
                    continue;
                recalled.Add(
                    new RecalledReport(
                        report,
                        inspection.Record.Inspection.PartNumber,
                        new RecallRisk(inspection, instrument, amount).CouldChangeVerdict()
                    )
                );
            }
            return new RecallList(instrument, amount, since, recalled);
        });
}
