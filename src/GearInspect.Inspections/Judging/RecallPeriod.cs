using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;

namespace GearInspect.Inspections.Judging;

/// <summary>The error of a recall, and how far back it reaches.</summary>
/// <param name="From">The last good check, or the day of the last good calibration. With neither, every report is in question.</param>
internal sealed record RecallPeriod(decimal Error, DateTimeOffset? From)
{
    /// <param name="failedChecks">Those that were not voided.</param>
    /// <param name="error">By default, what the newest finding says.</param>
    /// <param name="since">By default, when the instrument was last known to be good before that finding.</param>
    /// <exception cref="RefusalException">No error is given or on record.</exception>
    public static RecallPeriod Of(
        IEnumerable<Calibration> certificates,
        IEnumerable<IntermediateCheck> failedChecks,
        decimal? error,
        DateOnly? since,
        StationClock clock
    )
    {
        var standing = Calibration
            .NotSuperseded(certificates)
            .OrderByDescending(entry => entry.CalibratedOn)
            .ThenByDescending(entry => entry.ErrorFound())
            .ToList();
        var findings = standing
            .Where(entry => entry.ErrorFound() is not null)
            .Select(entry => FindingOf(entry, standing, clock))
            .Concat(failedChecks.Select(check => FindingOf(check, standing, clock)))
            .ToList();

        // An error that a person gives is about the latest visit to the laboratory, or about a failed check since then.
        if (error is not null && standing.Count > 0)
            findings.Add(FindingOf(standing[0], standing, clock));

        var overlapping = NewestWithOverlaps(findings);
        var problems = new Problems();
        var amount = Math.Abs(problems.Required("field.foundError", error ?? overlapping.Max(finding => finding.Error)));
        problems.Number("field.foundError", amount);
        problems.ThrowIfAny();

        var from = overlapping.OrderBy(finding => finding.From).FirstOrDefault()?.From;
        return new RecallPeriod(amount, since is { } day ? clock.StartOf(day) : from);
    }

    /// <summary>Whether an inspection used its instruments within the period.</summary>
    public bool Touches(Evaluation inspection)
    {
        var lastUse = inspection.Readings.Select(reading => reading.Reading.At).Append(inspection.Record.Inspection.StartedAt).Max();
        return From is null || lastUse >= From;
    }

    /// <summary>A gauge that fails a check is checked again and then calibrated. Those findings are about one fault, and share one recall.</summary>
    private static List<Finding> NewestWithOverlaps(List<Finding> findings)
    {
        var newest = findings.MaxBy(finding => finding.At);
        return findings.FindAll(finding =>
            finding == newest || (finding.IsCheck && !(finding.At < newest!.From)) || IsSameDay(finding, newest!)
        );
    }

    private static bool IsSameDay(Finding certificate, Finding newest) =>
        certificate.At <= newest.At && newest.At < certificate.At.AddDays(1) && !certificate.IsCheck;

    /// <summary>The certificates as found and as left of one visit have one date, so neither is the last good one of the other.</summary>
    private static Finding FindingOf(Calibration certificate, List<Calibration> standing, StationClock clock) =>
        new(
            certificate.ErrorFound(),
            clock.StartOf(certificate.CalibratedOn),
            LastGoodBefore(certificate.CalibratedOn, standing, clock),
            IsCheck: false
        );

    private static Finding FindingOf(IntermediateCheck check, List<Calibration> standing, StationClock clock)
    {
        DateTimeOffset?[] knownGood = [check.LastGoodAt, LastGoodBefore(clock.DayOf(check.At), standing, clock)];
        return new Finding(Math.Abs(check.Error), check.At, knownGood.Max(), IsCheck: true);
    }

    private static DateTimeOffset? LastGoodBefore(DateOnly day, List<Calibration> standing, StationClock clock)
    {
        var good = standing.Find(entry => entry.ErrorFound() is null && entry.CalibratedOn < day);
        return good is null ? null : clock.StartOf(good.CalibratedOn);
    }

    private sealed record Finding(decimal? Error, DateTimeOffset At, DateTimeOffset? From, bool IsCheck);
}
