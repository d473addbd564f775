using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Rules;

/// <summary>What could make a pass less than it seems. An auditor would look for these first, so the bench and the report say them.</summary>
internal static class Doubts
{
    public static IEnumerable<Message> Of(Evaluation inspection)
    {
        List<int> Numbers(Func<ReadingResult, bool> which) =>
            [.. inspection.Readings.Where(which).Select(reading => reading.Reading.Sequence).Take(50)];
        if (Numbers(reading => reading.State != ReadingState.Accepted && inspection.WouldFail(reading)) is { Count: > 0 } setAside)
            yield return new Message("finding.setAside", setAside);
        if (
            Numbers(reading => reading.Verdict < reading.Reading.Verdict && reading.Reading.Verdict != Verdict.Pending) is
            { Count: > 0 } improved
        )
            yield return new Message("finding.improved", improved);

        foreach (var step in inspection.Steps)
        {
            var tolerance = (double?)(step.Target.UpperMm - step.Target.LowerMm);
            if (step.Instruments.FirstOrDefault(gauge => gauge.ResolutionMm() > tolerance / 2) is { } coarse)
                yield return new Message("finding.coarse", step.Step.Name, coarse.Tag, new Quantity(coarse.Resolution, coarse.Unit));
        }
        if (
            inspection.Record.Visual is { Rejected: false } visual
            && visual.Defects.Any(defect => defect is "brokenTeeth" or "crushedTeeth")
        )
            yield return new Message("finding.damaged");
        if (inspection.Record.Snapshot.EarlierFailures is { Count: > 0 } earlier)
            yield return new Message("finding.failedBefore", earlier);
    }

    /// <summary>Readings whose certificate entry was corrected afterwards into one that did not cover them. They keep a report from being issued.</summary>
    public static IEnumerable<Message> Uncovered(Evaluation inspection, StationClock clock)
    {
        var record = inspection.Record;
        var wrong = record.Calibrations.Select(entry => entry.Supersedes).OfType<Guid>().ToHashSet();
        var objections =
            from instrument in inspection.Used().Select(item => item.Instrument)
            let entries = record.Calibrations.Where(entry => entry.InstrumentId == instrument.Id).ToList()
            from reading in inspection.Readings
            where reading.State == ReadingState.Accepted && (!instrument.TakesReadings() || reading.Instrument.Id == instrument.Id)
            where record.CalibrationAt(instrument, reading.Reading.At) is { } then && wrong.Contains(then.Id)
            let day = clock.DayOf(reading.Reading.At)
            let standing = entries
                .Where(entry => !wrong.Contains(entry.Id) && entry.CalibratedOn <= day)
                .MaxBy(entry => (entry.CalibratedOn, entry.RecordedAt))
            from objection in Calibration.Objections(instrument.Tag, standing, day, record.Snapshot.Accreditations)
            select (instrument.Id, objection);
        return objections
            .DistinctBy(each => (each.Id, each.objection.Code))
            .Select(each => new Message("inspection.uncovered", each.objection));
    }
}
