using GearInspect.Inspections;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Rules;

namespace GearInspect.Exchange.Exports;

/// <summary>A figure that was compared with a check's limits, in the check's unit.</summary>
internal sealed record ExportedValue(decimal Value, DateTimeOffset At)
{
    /// <summary>Each accepted size, the one range, or the one answer.</summary>
    public static IEnumerable<ExportedValue> Of(StepResult step, Evaluation inspection)
    {
        if (step.Step.Form == ResultForm.Sizes)
            return step.Readings.Select(reading => new ExportedValue(step.Target.Unit.Exact(reading.Mm).Value, reading.Reading.At));
        if (step.Result is not { } result)
            return [];

        return [new ExportedValue(result.Value, step.Step.Source(step, inspection).Readings[^1].Reading.At)];
    }
}
