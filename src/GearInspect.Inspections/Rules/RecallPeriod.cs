using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;

namespace GearInspect.Inspections.Rules;

/// <summary>The error of a recall, and how far back it reaches.</summary>
/// <param name="Since">The day of the last good calibration. It is null if there was none, and so every report is in question.</param>
internal sealed record RecallPeriod(decimal Error, DateOnly? Since)
{
    /// <param name="error">By default, what the newest certificate that found the instrument out says.</param>
    /// <param name="since">By default, the last good calibration on an earlier day than that certificate's.</param>
    /// <exception cref="RefusalException">No error is given or on record.</exception>
    public static RecallPeriod Of(IEnumerable<Calibration> certificates, decimal? error, DateOnly? since)
    {
        var standing = Calibration
            .Standing(certificates)
            .OrderByDescending(entry => entry.CalibratedOn)
            .ThenByDescending(entry => entry.FoundError)
            .ToList();

        // An error that a person gives is about the latest visit to the laboratory.
        var bad = error is null ? standing.Find(entry => entry.FoundError is not null) : standing.FirstOrDefault();
        var problems = new Problems();
        var amount = Math.Abs(problems.Required("field.foundError", error ?? bad?.FoundError));
        problems.Number("field.foundError", amount);
        problems.ThrowIfAny();

        // The certificates as found and as left of one visit have one date, so neither is the last good one of the other.
        var lastGood = standing.Find(entry => entry.FoundError is null && entry.CalibratedOn < bad!.CalibratedOn);
        return new RecallPeriod(amount, since ?? lastGood?.CalibratedOn);
    }

    /// <summary>Whether an inspection used its instruments within the period.</summary>
    public bool Touches(Evaluation inspection, StationClock clock)
    {
        var lastUse = inspection.Readings.Select(reading => reading.Reading.At).Append(inspection.Record.Inspection.StartedAt).Max();
        return Since is null || clock.DayOf(lastUse) >= Since;
    }
}
