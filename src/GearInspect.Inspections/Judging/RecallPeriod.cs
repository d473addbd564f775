using GearInspect.Inspections.Findings;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;

namespace GearInspect.Inspections.Judging;

/// <summary>The largest error of a recall, and how far back it reaches.</summary>
/// <param name="From">The last good check, or the day of the last good calibration. With neither, every report is in question.</param>
internal sealed record RecallPeriod(decimal Error, DateTimeOffset? From)
{
    /// <param name="certificates">Those of the instrument.</param>
    /// <param name="error">One that a person supposes. It is about the latest visit to the laboratory, or a failed check since.</param>
    /// <param name="since">The day from which that person supposes it.</param>
    /// <exception cref="RefusalException">No error is given or on record.</exception>
    public static RecallPeriod Of(
        IReadOnlyList<Finding> findings,
        IEnumerable<Calibration> certificates,
        decimal? error,
        DateOnly? since,
        StationClock clock
    )
    {
        var problems = new Problems();
        var amount = Math.Abs(problems.Required("field.foundError", error ?? findings.Max(finding => (decimal?)finding.Error)));
        problems.Number("field.foundError", amount);
        problems.ThrowIfAny();
        if (since is { } day)
            return new RecallPeriod(amount, clock.StartOf(day));

        var starts = findings.Select(finding => finding.From?.At).ToList();
        if (error is not null)
            starts.Add(LastGoodBeforeLatest(certificates, clock));

        return new RecallPeriod(amount, starts.Contains(null) ? null : starts.Min());
    }

    /// <summary>Whether an inspection used its instruments within the period.</summary>
    public bool Touches(Evaluation inspection)
    {
        var lastUse = inspection.Readings.Select(reading => reading.Reading.At).Append(inspection.Record.Inspection.StartedAt).Max();
        return From is null || lastUse >= From;
    }

    private static DateTimeOffset? LastGoodBeforeLatest(IEnumerable<Calibration> certificates, StationClock clock)
    {
        var newestFirst = Calibration.NotSuperseded(certificates).OrderByDescending(entry => entry.CalibratedOn).ToList();
        var good = newestFirst.Find(entry => entry.ErrorFound() is null && entry.CalibratedOn < newestFirst[0].CalibratedOn);
        return good is null ? null : clock.StartOf(good.CalibratedOn);
    }
}
