using GearInspect.Gears;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Rules;

/// <summary>Works each method back to the tooth thickness that it implies, and sets the methods against one another.</summary>
internal sealed class CrossCheck(Evaluation inspection)
{
    // Less than this is ordinary backlash and wear.
    private const double NotableShift = 0.1;

    // Pins are lapped to a few micrometres. Beyond this, they are not the registered ones or the micrometer is off.
    private const double PinToleranceMm = 0.01;

    private Unit Unit => inspection.Plan.Unit;

    public IEnumerable<Message> Findings() => Pins().Concat(Thicknesses());

    private IEnumerable<Message> Pins()
    {
        foreach (var step in inspection.Steps.Where(step => step.Step.Characteristic == Characteristic.PinDiameter && step.IsComplete))
        {
            var (first, second) = (step.Readings[0], step.Readings[1]);
            var allowed = PinToleranceMm + first.Instrument.ResolutionMm();
            if ((double)Math.Abs(first.Mm - second.Mm) > allowed)
                yield return new Message("finding.unequalPins", first.Reading.Shown(), second.Reading.Shown());
            if (inspection.Kit.PinsFor(step.Step) is var (pins, size) && Math.Abs((double)step.MeanMm.GetValueOrDefault() - size) > allowed)
                yield return new Message("finding.otherPins", step.Mean.GetValueOrDefault(), pins.Tag, Unit.Size(size));
        }
    }

    private IEnumerable<Message> Thicknesses()
    {
        var methods = inspection.Steps.Where(step => step.IsComplete).Select(Implied).OfType<Method>().ToList();
        if (methods.Count < 2)
            yield break;

        // The bands overlap unless the highest floor lies above the lowest ceiling.
        var (thick, thin) = (
            methods.MaxBy(method => method.Thickness - method.Doubt)!,
            methods.MinBy(method => method.Thickness + method.Doubt)!
        );
        if (thick.Thickness - thin.Thickness > thick.Doubt + thin.Doubt)
        {
            yield return new Message(
                "finding.disagree",
                thick.Step.Step.Name,
                Unit.Size(thick.Thickness),
                thin.Step.Step.Name,
                Unit.Size(thin.Thickness),
                Unit.Size(thick.Doubt + thin.Doubt)
            );
            yield break;
        }

        var (gear, best) = (inspection.Plan.Gear, methods.MinBy(method => method.Doubt)!);
        var intended = Intended(best.Step.Target) ?? gear.Thickness;
        var extra = gear.ShiftFor(best.Thickness) - gear.ShiftFor(intended);
        if (Math.Abs(extra) >= NotableShift && methods.TrueForAll(method => method.Step.Verdict != Verdict.Pass))
            yield return new Message(
                "finding.shifted",
                Math.Round(gear.ShiftFor(gear.Thickness) + extra, 2),
                Math.Round(gear.ShiftFor(gear.Thickness), 2),
                Unit.Size(best.Thickness)
            );
    }

    /// <summary>The thickness in the middle of the limits: thinner than nominal by the intended backlash.</summary>
    private static double? Intended(Target target) =>
        (target.LowerMm + target.UpperMm) / 2 is { } middle ? target.ThicknessAt(middle) : null;

    /// <summary>The doubt is one digit of the gauge, one of the pins' micrometer, and half the spread from tooth to tooth.</summary>
    private Method? Implied(StepResult step)
    {
        if (step.Target.Measure is not { } measure || step.Target.ThicknessAt(step.MeanMm.GetValueOrDefault()) is not { } thickness)
            return null;
        var each = step.Readings.Select(reading => step.Target.ThicknessAt(reading.Mm) ?? thickness).ToList();
        var digit = step.Readings.Max(reading => reading.Instrument.ResolutionMm());
        var sensitivity = Math.Abs(measure.Sensitivity);
        var doubt = digit / sensitivity + (each.Max() - each.Min()) / 2;
        // The caliper's height is set to one digit too, on a flank that slopes.
        if (measure is Chord)
            doubt += 2 * digit * Math.Tan(measure.Gear.PressureAngle);
        if (measure is OverPins pins)
        {
            var pinDigit = inspection.Steps[step.Step.Index - 1].Readings.Max(reading => reading.Instrument.ResolutionMm());
            doubt += pinDigit * Math.Abs(pins.PinSensitivity) / sensitivity;
        }
        return new Method(step, thickness, doubt);
    }

    private sealed record Method(StepResult Step, double Thickness, double Doubt);
}
