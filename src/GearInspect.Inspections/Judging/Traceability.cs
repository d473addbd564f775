using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Judging;

/// <summary>Follows an inspection's readings back to instruments and certificates.</summary>
internal static class Traceability
{
    /// <summary>The instruments that gave a reading, the pins and masters of the steps that were measured, and the thermometer.</summary>
    public static IReadOnlyList<Guid> InstrumentsOf(Evaluation inspection)
    {
        var gauges = inspection.Readings.Select(reading => reading.Instrument).OfType<Instrument>();
        var standards = inspection.Steps.Where(step => step.Readings.Count > 0).SelectMany(step => step.References);
        var thermometer = inspection.Record.Snapshot.Thermometer().Instrument;
        return [.. gauges.Concat(standards).Append(thermometer).Select(instrument => instrument.Id).Distinct()];
    }

    /// <summary>A reading rests on its gauge, on the thermometer, and on the pins or the master if its step has any.</summary>
    public static bool IsCalibrated(InspectionRecord record, Instrument? gauge, CheckResult? step, DateOnly day)
    {
        bool IsFit(Instrument instrument) => !record.OutOfService.Contains(instrument.Id) && !Objections(record, instrument, day).Any();

        return (gauge is null || IsFit(gauge))
            && IsFit(record.Snapshot.Thermometer().Instrument)
            && (step is null || step.References.All(IsFit));
    }

    /// <summary>
    /// The certificates that covered an instrument: the one at the start, any that a reading was taken under, and corrections of those.
    /// Where a correction left a reading's day uncovered, the certificate that covers it now is added.
    /// </summary>
    public static IReadOnlyList<Calibration> CertificatesOf(this Evaluation inspection, KitItem item, Func<DateTimeOffset, DateOnly> dayOf)
    {
        var record = inspection.Record;
        var readings = ReadingsOn(item.Instrument, inspection).ToList();
        var atReadings = readings.Select(reading => CertificateThen(item.Instrument, reading, record));
        var covering = atReadings.OfType<Calibration>().Prepend(item.Calibration).DistinctBy(entry => entry.Id);
        var named = covering.SelectMany(entry => entry.WithCorrections(record.Calibrations)).DistinctBy(entry => entry.Id).ToList();

        foreach (var day in readings.Select(reading => dayOf(reading.At)).Distinct())
        {
            bool Covers(Calibration entry) =>
                !Calibration.Objections(item.Instrument.Tag, entry, day, record.Snapshot.Accreditations).Any();

            if (!Calibration.NotSuperseded(named).Any(Covers) && record.CalibrationOn(item.Instrument, day) is { } other && Covers(other))
                named.Add(other);
        }

        return named;
    }

    /// <summary>Why the certificates, as the register has them now, do not cover the days on which the readings were taken.</summary>
    public static IEnumerable<Message> Uncovered(Evaluation inspection, StationClock clock)
    {
        foreach (var instrument in inspection.InstrumentsUsed().Select(item => item.Instrument))
        {
            var days = ReadingsOn(instrument, inspection).Select(reading => clock.DayOf(reading.At)).Distinct();
            var objections = days.SelectMany(day => Objections(inspection.Record, instrument, day)).DistinctBy(cause => cause.Code);

            // For a report that was issued, an unfit certificate is a finding of error, and counts by its size.
            foreach (var objection in objections.Where(cause => !inspection.Record.HasEnded || cause.Code != Calibration.UnfitCode))
                yield return objection;
        }
    }

    /// <summary>The kit with the least favourable of the certificates that its readings were taken under, as those now stand.</summary>
    public static IReadOnlyList<KitItem> KitForBudgets(InspectionRecord record, Rulebook rules)
    {
        var hasBudgets = record.Snapshot.Part.Checks.Any(check => check.Uncertainty is not null);
        if (!hasBudgets || !rules.Applies(RuleName.CertificatesAsCorrected))
            return record.Snapshot.Kit;

        return [.. record.Snapshot.Kit.Select(item => item with { Calibration = LeastFavourable(item) })];

        Calibration LeastFavourable(KitItem item) =>
            TakenUnder(item, record).MaxBy(entry => entry.Uncertainty / entry.CoverageFactor ?? decimal.MaxValue)!;
    }

    /// <summary>The certificate at the start and those that an instrument's readings were taken under, each as last corrected.</summary>
    public static IEnumerable<Calibration> TakenUnder(KitItem item, InspectionRecord record) =>
        record
            .Calibrations.Where(entry => entry.InstrumentId == item.Instrument.Id && entry.Id != item.Calibration.Id)
            .Where(entry => record.Readings.Any(reading => reading.CalibrationId == entry.Id))
            .Prepend(item.Calibration)
            .Select(entry => entry.WithCorrections(record.Calibrations).Last());

    public static IEnumerable<Reading> ReadingsOn(Instrument instrument, Evaluation inspection) =>
        from step in inspection.Steps
        from reading in step.Readings
        where
            instrument.Kind == InstrumentKind.Thermometer
            || reading.Instrument?.Id == instrument.Id
            || step.References.Any(standard => standard.Id == instrument.Id)
        select reading.Reading;

    private static IEnumerable<Message> Objections(InspectionRecord record, Instrument instrument, DateOnly day) =>
        Calibration.Objections(instrument.Tag, record.CalibrationOn(instrument, day), day, record.Snapshot.Accreditations);

    private static Calibration? CertificateThen(Instrument instrument, Reading reading, InspectionRecord record)
    {
        var own = record.Calibrations.Where(entry => entry.InstrumentId == instrument.Id).ToList();
        return own.Find(entry => entry.Id == reading.CalibrationId) ?? Calibration.Latest(own, reading.At);
    }
}
