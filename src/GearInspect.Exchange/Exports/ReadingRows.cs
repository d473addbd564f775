using GearInspect.Inspections;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Exports;

/// <summary>An inspection with its report in force, if it has one.</summary>
internal sealed record Exported(Evaluation Inspection, Report? Report);

/// <summary>One row for each reading, held and voided ones included, with the limits in the gear's unit.</summary>
internal static class ReadingRows
{
    /// <summary>A size that was converted from another unit is rounded to this many decimals.</summary>
    public const int Decimals = 7;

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

    public static IEnumerable<object?[]> Of(Exported exported, TimeZoneInfo zone) =>
        exported.Inspection.Readings.Select(result => Row(exported.Inspection, exported.Report, result, zone));

    public static decimal InGearUnit(ReadingResult reading, Unit unit) => unit.Pad(Math.Round(unit.FromMm(reading.Mm), Decimals));

    private static object?[] Row(Evaluation inspection, Report? report, ReadingResult result, TimeZoneInfo zone)
    {
        var record = inspection.Record;
        var start = record.Inspection;
        var unit = inspection.Plan.Unit;
        var reading = result.Reading;
        var target = result.Step is null ? null : inspection.Steps[result.Step.Index].Target;
        var calibration = record.Calibrations.FirstOrDefault(entry => entry.Id == reading.CalibrationId);
        decimal? compared = result.State == ReadingState.Accepted ? InGearUnit(result, unit) : null;
        return
        [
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
            compared,
            target?.Nominal.Value,
            target?.Lower,
            target?.Upper,
            unit.Symbol(),
            result.Instrument?.Tag,
            calibration?.Certificate,
            Word(reading.Source),
            reading.Temperature ?? start.Ambient,
            reading.Raw,
        ];
    }

    private static string? Word(Enum? value) => value is null ? null : Translator.Camel(value.ToString());
}
