using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Quantities;

namespace GearInspect.Exchange.Exports;

/// <summary>A figure that was compared with a check's limits, in the check's unit.</summary>
internal sealed record ExportedValue(decimal Value, DateTimeOffset At)
{
    /// <summary>Each accepted size, the one range, or the one answer.</summary>
    public static IEnumerable<ExportedValue> Of(CheckResult step, Evaluation inspection)
    {
        if (step.Check.Kind.Form == ResultForm.Sizes)
            return step.Readings.Select(reading => new ExportedValue(step.Target.Unit.Exact(reading.Measured).Value, reading.Reading.At));
        if (step.Result is not { } result)
            return [];

        return [new ExportedValue(result.Value, step.MeasuredBy.Readings[^1].Reading.At)];
    }
}
