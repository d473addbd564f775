using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Rules;

/// <summary>Works each method back to the tooth thickness that it implies, and sets the methods against one another.</summary>
internal sealed class CrossCheck(Evaluation inspection)
{
    // Less than this is ordinary backlash and wear.
    private const double NotableShift = 0.1;

    private Unit Unit => inspection.Plan.Unit;

    public IEnumerable<Message> Findings()
    {
        var methods = inspection.Steps.Where(step => step.IsComplete).Select(Implied).OfType<Method>().ToList();
        if (methods.Count < 2)
            return [];

        var finding = Disagreement(methods) ?? OtherShift(methods);
        return finding is null ? [] : [finding];
    }

    /// <summary>The bands overlap unless the highest floor lies above the lowest ceiling.</summary>
    private Message? Disagreement(List<Method> methods)
    {
        var thick = methods.MaxBy(method => method.Thickness - method.Doubt)!;
        var thin = methods.MinBy(method => method.Thickness + method.Doubt)!;
        var explained = thick.Doubt + thin.Doubt;
        if (thick.Thickness - thin.Thickness <= explained)
            return null;

        return new Message(
            "finding.disagree",
            thick.Step.Step.Name,
            Unit.Size(thick.Thickness),
            thin.Step.Step.Name,
            Unit.Size(thin.Thickness),
            Unit.Size(explained)
        );
    }

    private Message? OtherShift(List<Method> methods)
    {
        var gear = inspection.Plan.Gear;
        var best = methods.MinBy(method => method.Doubt)!;
        var drawn = gear.ShiftFor(gear.Thickness);
        var extra = gear.ShiftFor(best.Thickness) - gear.ShiftFor(Intended(best.Step.Target) ?? gear.Thickness);
        if (Math.Abs(extra) < NotableShift || methods.Exists(method => method.Step.Verdict == Verdict.Pass))
            return null;

        return new Message("finding.shifted", Math.Round(drawn + extra, 2), Math.Round(drawn, 2), Unit.Size(best.Thickness));
    }

    /// <summary>The thickness in the middle of the limits: thinner than nominal by the intended backlash.</summary>
    private static double? Intended(Target target) =>
        (target.LowerMm + target.UpperMm) / 2 is { } middle ? target.ThicknessAt(middle) : null;

    /// <summary>The doubt is one digit of the gauge, half the spread from tooth to tooth, and what the set-up adds.</summary>
    private Method? Implied(StepResult step)
    {
        if (step.Target.Measure is not { } measure || step.Target.ThicknessAt(step.MeanMm.GetValueOrDefault()) is not { } thickness)
            return null;

        var each = step.Readings.Select(reading => step.Target.ThicknessAt(reading.Mm) ?? thickness).ToList();
        var digit = step.CoarsestDigitMm;
        var doubt = digit / Math.Abs(measure.Sensitivity) + (each.Max() - each.Min()) / 2 + step.Step.SetUpDoubt(step, digit, inspection);
        return new Method(step, thickness, doubt);
    }

    private sealed record Method(StepResult Step, double Thickness, double Doubt);
}
