using GearInspect.Inspections;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Reports.Exports;

/// <summary>An inspection with its report in force, if it has one.</summary>
internal sealed record Exported(Evaluation Inspection, Report? Report);

/// <summary>One row for each reading, held and voided ones included, with the limits in the gear's unit.</summary>
internal static class ReadingRows
{
    public static IReadOnlyList<string> Header { get; } =
    [
        "report",
        "part",
        "revision",
        "serial",
        "lot",
        "customer",
        "order",
        "inspector",
        "status",
        "number",
        "time",
        "characteristic",
        "value",
        "unit",
        "state",
        "verdict",
        "compared",
        "nominal",
        "lower",
        "upper",
        "gearUnit",
        "instrument",
        "certificate",
        "source",
        "temperature",
        "raw",
    ];

    public static IEnumerable<object?[]> Of(Exported exported, TimeZoneInfo zone)
    {
        var (inspection, report) = exported;
        var (record, start, unit) = (inspection.Record, inspection.Record.Inspection, inspection.Plan.Unit);
        static string? Word(Enum? value) => value is null ? null : Translator.Camel(value.ToString());
        return inspection.Readings.Select(result =>
        {
            var (reading, target) = (result.Reading, result.Step is { } step ? inspection.Steps[step.Index].Target : null);
            return new object?[]
            {
                report?.Number,
                start.PartNumber,
                record.Snapshot.Revision,
                report?.Serial ?? start.Serial,
                report?.Lot ?? start.Lot,
                report?.Customer ?? start.Customer,
                report?.Order ?? start.Order,
                start.Inspector.FullName,
                Word(record.Status),
                reading.Sequence,
                TimeZoneInfo.ConvertTime(reading.At, zone).DateTime,
                Word(result.Step?.Characteristic),
                reading.Value,
                reading.Unit?.Symbol(),
                Word(result.State),
                Word(result.Verdict),
                result.State == ReadingState.Accepted ? InGearUnit(result, unit) : null,
                target?.Nominal.Value,
                target?.Lower,
                target?.Upper,
                unit.Symbol(),
                result.Instrument.Tag,
                record.Calibrations.FirstOrDefault(entry => entry.Id == reading.CalibrationId)?.Certificate,
                Word(reading.Source),
                reading.Temperature ?? start.Ambient,
                reading.Raw,
            };
        });
    }

    public static decimal InGearUnit(ReadingResult reading, Unit unit) => unit.Pad(Math.Round(unit.FromMm(reading.Mm), 7));
}
