using GearInspect.Gears;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using GearInspect.Inspections.Uncertainty;

namespace GearInspect.Inspections.Parts;

/// <summary>A part worked out: its geometry, and the steps of its inspection in order.</summary>
internal sealed class Plan
{
    /// <exception cref="RefusalException">The part cannot be inspected as described.</exception>
    public Plan(PartSpec part)
    {
        var problems = new Problems();
        Part = part;
        Spec = part.Gear ?? throw RefusalException.Invalid("input.required", new Message("field.gear"));
        var gear = problems.Try(Spec.ToGear);
        var hasChecks = part.Checks is { Count: >= 1 and <= PartSpec.MaxChecks } && part.Checks.All(check => check is not null);
        foreach (var check in problems.Require(hasChecks, "part.checks", PartSpec.MaxChecks) ? part.Checks : [])
            check.Validate(problems);
        problems.ThrowIfAny();

        Gear = gear!;
        var allowance = problems.Try(() => Spec.ToAllowance(Gear), Unit);
        List<Step> steps = [];
        foreach (var check in part.Checks)
        {
            var name = check.Characteristic.GetValueOrDefault();
            foreach (var characteristic in name == Characteristic.OverPins ? [Characteristic.PinDiameter, name] : new[] { name })
            {
                if (
                    Advice.Try(problems, Gear, Unit, () => new Step(steps.Count, characteristic, check, Gear, Unit, allowance), []) is
                    { } step
                )
                    steps.Add(step);
            }
        }
        foreach (var step in steps.Where(step => step.Check.Uncertainty?.Expanded is not null))
        {
            if (
                step.Drawing.With(new Budget(Budget.TwoDigits(step.Check.Uncertainty!.Expanded!.Value), []), step.Check).NoRoom(step) is
                { } noRoom
            )
                problems.Add(noRoom);
        }
        problems.ThrowIfAny();
        (Steps, Allowance) = (steps, allowance);
    }

    public PartSpec Part { get; }

    public GearSpec Spec { get; }

    public Gear Gear { get; }

    public Allowance? Allowance { get; }

    public Unit Unit => Spec.Unit;

    public IReadOnlyList<Step> Steps { get; }

    /// <summary>What takes this gear outside PR-089, which covers unshifted external spur gears at 14°30', 15° and 20°.</summary>
    public IEnumerable<Message> BeyondProcedure()
    {
        if (Gear.IsHelical)
            yield return new Message("scope.helical");
        if (Gear.IsInternal)
            yield return new Message("scope.internal");
        if (Gear.Shift != 0)
            yield return new Message("scope.shifted");
        if ((Spec.Thickness ?? Spec.SpaceWidth) is not null)
            yield return new Message("scope.thickness");
        if (Gear.Addendum != 1)
            yield return new Message("scope.addendum");
        if (Spec.PressureAngle.Value is not (14.5 or 15 or 20))
            yield return new Message("scope.pressureAngle", Spec.PressureAngle);
        if (Steps.Any(step => step.Drawing.Measure is NearBalls or OverPins { Probe: Probe.Ball }))
            yield return new Message("scope.balls");
    }

    /// <summary>What a manager should know before the part reaches the bench.</summary>
    public IEnumerable<Message> Warnings(IReadOnlyList<double> ownedPins) =>
        GeometryWarnings(Steps.Select(step => step.Drawing), ownedPins).Concat(Steps.SelectMany(LimitWarnings));

    public IEnumerable<Message> GeometryWarnings(IEnumerable<Target> targets, IReadOnlyList<double> ownedPins) =>
        new Flank(Gear)
            .Warnings()
            .Select(note => Message.From(note, Unit))
            .Concat(
                targets.Select(target => target.Measure).OfType<ToothMeasure>().SelectMany(measure => Advice.On(measure, Unit, ownedPins))
            );

    private IEnumerable<Message> LimitWarnings(Step step)
    {
        var target = step.Drawing;
        if (step.IsJudged && !target.HasLimits)
            yield return new Message("part.noLimits", step.Name);
        if (step is { Characteristic: Characteristic.OverPins, Check.Pin: null } && (step.Check.Lower ?? step.Check.Upper) is not null)
            yield return new Message("part.pinAssumed", step.Name, Unit.Size(step.DrawingPinMm));
        foreach (var warning in FarLimits(step))
            yield return warning;
    }

    public IEnumerable<Message> FarLimits(Step step)
    {
        var target = step.Drawing;
        if (
            new[] { target.LowerMm, target.UpperMm }.Any(limit =>
                limit is { } size && Math.Abs((double)size - target.NominalMm) > Gear.Module / 2
            )
        )
            yield return new Message("part.farLimits", step.Name, target.Nominal);
    }
}
