using GearInspect.Gears;
using GearInspect.Inspections.Checks;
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
        ValidateChecks(problems);
        problems.ThrowIfAny();

        Gear = gear!;
        Allowance = problems.Try(() => Spec.ToAllowance(Gear), Unit);
        Steps = CreateSteps(problems);
        RequireRoomForGuardBands(problems);
        problems.ThrowIfAny();
    }

    public PartSpec Part { get; }

    public GearSpec Spec { get; }

    public Gear Gear { get; }

    public Allowance? Allowance { get; }

    public Unit Unit => Spec.Unit;

    public IReadOnlyList<Check> Steps { get; }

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

        foreach (var method in Steps.Select(step => step.BeyondProcedure).OfType<Message>().DistinctBy(method => method.Code))
            yield return method;
    }

    /// <summary>What a manager should know before the part reaches the bench.</summary>
    public IEnumerable<Message> Warnings(IReadOnlyList<double> ownedPins) =>
        GeometryWarnings(Steps.Select(step => step.Drawing), ownedPins).Concat(Steps.SelectMany(LimitWarnings));

    public IEnumerable<Message> GeometryWarnings(IEnumerable<Target> targets, IReadOnlyList<double> ownedPins)
    {
        var ofFlank = new Flank(Gear).Warnings().Select(note => Message.From(note, Unit));
        var measures = targets.Select(target => target.Measure).OfType<ToothMeasure>();
        return ofFlank.Concat(measures.SelectMany(measure => Advice.On(measure, Unit, ownedPins)));
    }

    /// <summary>A limit over half a module from the nominal is probably mistyped.</summary>
    public IEnumerable<Message> FarLimits(Check step)
    {
        var target = step.Drawing;
        var farthest = Math.Max(Math.Abs(target.LowEndMm - target.NominalMm), Math.Abs(target.HighEndMm - target.NominalMm));
        if (farthest > Gear.Module / 2)
            yield return new Message("part.farLimits", step.Name, target.Nominal);
    }

    private IEnumerable<Message> LimitWarnings(Check step)
    {
        if (step.IsJudged && !step.Drawing.HasLimits)
            yield return new Message("part.noLimits", step.Name);

        foreach (var warning in step.Warnings().Concat(FarLimits(step)))
            yield return warning;
    }

    private void ValidateChecks(Problems problems)
    {
        var hasChecks = Part.Checks is { Count: >= 1 and <= PartSpec.MaxChecks } && Part.Checks.All(check => check is not null);
        if (!problems.Require(hasChecks, "part.checks", PartSpec.MaxChecks))
            return;

        foreach (var check in Part.Checks)
            check.Validate(problems);
    }

    private List<Check> CreateSteps(Problems problems)
    {
        List<Check> steps = [];
        foreach (var check in Part.Checks)
        {
            var source = new CheckSource(steps.Count, check, Spec, Gear, Allowance);
            steps.AddRange(Advice.Try(problems, Gear, Unit, () => Solved(source), []) ?? []);
        }

        return steps;
    }

    /// <summary>Works the limits out now, so that a check with no solution is refused with its part.</summary>
    private static IReadOnlyList<Check> Solved(CheckSource source)
    {
        var steps = CheckKind.Of(source.Spec.Characteristic.GetValueOrDefault()).Create!(source);
        foreach (var step in steps)
            _ = step.Drawing;

        return steps;
    }

    private void RequireRoomForGuardBands(Problems problems)
    {
        foreach (var step in Steps)
        {
            if (step.Spec.Uncertainty?.Expanded is not { } stated)
                continue;

            var guarded = step.Drawing.With(new Budget(Budget.TwoDigits(stated), []), step.Spec);
            if (guarded.NoRoom(step) is { } noRoom)
                problems.Add(noRoom);
        }
    }
}
