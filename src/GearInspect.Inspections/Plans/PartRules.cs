using GearInspect.Inspections.Calculations;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Plans;

/// <summary>What must hold of a part when it comes in. A stored part is never put through these rules again.</summary>
internal static class PartRules
{
    /// <summary>The part with its texts trimmed, once it is known to be one that can be inspected.</summary>
    public static PartSpec Validated(this PartSpec part, Problems problems)
    {
        var tidy = part with
        {
            Number = problems.Text("field.partNumber", part.Number, Problems.TagLength * 2),
            Description = problems.Optional("field.description", part.Description, 3 * Problems.NameLength),
            Customer = problems.Optional("field.customer", part.Customer),
            Drawing = problems.Optional("field.drawing", part.Drawing),
            Sampling = part.Sampling == Sampling.EveryPiece ? null : part.Sampling?.Validated(problems),
        };
        var plan = problems.Try(() => PlanOf(part));
        return plan is null ? tidy : tidy with { Checks = [.. part.Checks.Select(line => CheckSpecRules.Tidied(line, problems))] };
    }

    /// <summary>The plan of a part that has not been stored yet.</summary>
    /// <exception cref="RefusalException">The part cannot be inspected as described.</exception>
    public static Plan PlanOf(PartSpec part)
    {
        var plan = WithSoundLines(part);
        var problems = new Problems();
        RequireStepsToAgree(plan.Steps, problems);
        problems.ThrowIfAny();
        return plan;
    }

    /// <summary>One check of a part by itself, so that its faults can be shown at its own row.</summary>
    public static Plan PlanOfOne(GearSpec gear, CheckSpec line) => WithSoundLines(new PartSpec { Gear = gear, Checks = [line] });

    private static Plan WithSoundLines(PartSpec part)
    {
        var problems = new Problems();
        var spec = part.Gear ?? throw RefusalException.Invalid("input.required", new Message("field.gear"));
        var gear = problems.Try(spec.ToGear);
        ValidateLines(part, problems);
        problems.ThrowIfAny();

        var toothing = new Toothing(spec, gear!, problems.Try(() => spec.ToAllowance(gear!), spec.Unit));
        List<Check> steps = [];
        foreach (var line in part.Checks.Select(line => CheckSpecRules.Tidied(line, problems)))
            steps.AddRange(GeometryAdvice.Try(problems, gear!, spec.Unit, () => Solved(line, steps.Count, part, toothing), []) ?? []);

        RequireRoomForGuardBands(steps, problems);
        problems.ThrowIfAny();
        return new Plan(part, toothing, steps);
    }

    private static void ValidateLines(PartSpec part, Problems problems)
    {
        var hasChecks = part.Checks is { Count: >= 1 and <= PartSpec.MaxChecks } && part.Checks.All(line => line is not null);
        if (!problems.Require(hasChecks, "part.checks", PartSpec.MaxChecks))
            return;

        foreach (var line in part.Checks)
            CheckSpecRules.Validate(line, problems);
    }

    /// <summary>Works the limits out now, so that a check with no solution is refused with its part.</summary>
    private static IReadOnlyList<Check> Solved(CheckSpec line, int index, PartSpec part, Toothing toothing)
    {
        var steps = Plan.StepsOf(line, index, part, toothing);
        foreach (var step in steps)
        {
            if (step is { Kind.IsOnAnnex2: true, DrawnSize.Unit: { } unit } && unit != part.LengthUnit())
                throw RefusalException.Invalid("part.otherUnit", line.Size!, part.LengthUnit());
            if (Plan.HasUnclearU(step, part))
                throw RefusalException.Invalid("part.unclearU", step.Name, step.DrawnTarget.Unit, part.LengthUnit());
            if ((step as IReviewsItsLine)?.Fault() is { } fault)
                throw new RefusalException(RefusalKind.Invalid, fault);

            _ = step.DrawnTarget;
        }

        return steps;
    }

    private static void RequireRoomForGuardBands(List<Check> steps, Problems problems)
    {
        foreach (var step in steps)
        {
            if (step.Spec.Uncertainty?.ExpandedIn(step.DrawnTarget.Unit) is not { } stated)
                continue;

            var guarded = step.DrawnTarget.With(new UncertaintyBudget(UncertaintyBudget.TwoDigits(stated), []), step.Spec);
            if (guarded.NoRoom(step) is { } noRoom)
                problems.Add(noRoom);
        }
    }

    private static void RequireStepsToAgree(IReadOnlyList<Check> steps, Problems problems)
    {
        foreach (var conflict in steps.OfType<IReviewsItsLine>().Select(step => step.Conflict(steps)).OfType<Message>())
            problems.Add(conflict);

        var names = steps.Select(step => step.DrawingLine?.Name).OfType<string>();
        foreach (var same in names.GroupBy(name => name.Fold()).Where(same => same.Count() > 1))
            problems.Add("part.sameName", same.First());

        var readings = steps.Where(step => !step.IsPreparatory).Sum(step => step.RequiredReadings);
        problems.Require(readings <= PartSpec.MaxReadings, "input.tooMany", new Message("field.readings"), PartSpec.MaxReadings);
    }
}
