using GearInspect.Gears;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Texts;
using GearInspect.Inspections.Tolerances;
using GearInspect.Inspections.Uncertainty;

namespace GearInspect.Inspections.Parts;

/// <summary>A part worked out: its geometry, and the steps of its inspection in order.</summary>
internal sealed class Plan
{
    // Four digits of a caliper.
    private const decimal FinestForCaliperMm = 0.04m;

    /// <exception cref="RefusalException">The part cannot be inspected as described.</exception>
    public Plan(PartSpec part)
        : this(part, isWhole: true) { }

    private Plan(PartSpec part, bool isWhole)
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

        if (isWhole)
            RequireStepsToAgree(problems);

        problems.ThrowIfAny();
    }

    public PartSpec Part { get; }

    public GearSpec Spec { get; }

    public Gear Gear { get; }

    public Allowance? Allowance { get; }

    public Unit Unit => Spec.Unit;

    public IReadOnlyList<Check> Steps { get; }

    public CloseSizes CloseSizes => field ??= new CloseSizes(Steps);

    /// <summary>One check of a part by itself, so that its faults can be shown at its own row.</summary>
    public static Plan OfOne(GearSpec gear, CheckSpec check) => new(new PartSpec { Gear = gear, Checks = [check] }, isWhole: false);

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
        GeometryWarnings(Steps.Select(step => step.Drawing), ownedPins).Concat(Steps.SelectMany(LimitWarnings)).Concat(OrderNotices());

    public IEnumerable<Message> OrderNotices() =>
        Steps.Where(step => CloseSizes.With(step) is [var first, ..] && first == step).Select(step => CloseSizes.Notice(step)!);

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
        if (step.Kind.IsOnForm && farthest > Gear.Module / 2)
            yield return new Message("part.farLimits", step.Name, target.Nominal);
    }

    public IEnumerable<Message> LimitWarnings(Check step)
    {
        if (step.IsJudged && !step.Drawing.HasLimits)
            yield return new Message("part.noLimits", step.Name);

        if (step is { Own.Size: not null, InstrumentKind: InstrumentKind.Caliper, Drawing.WidthMm: < FinestForCaliperMm })
            yield return new Message("part.tooFineForCaliper", step.Name);
        if (step is { IsPreparatory: false, Size.DiffersFromClass: true })
            yield return new Message("part.differsFromClass", step.Name);
        if (step.Master is { } master && !step.Reaches(step.Drawing, step.MasterMm, Rulebook.Current))
            yield return new Message("part.farMaster", step.Name, master);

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
            steps.AddRange(Advice.Try(problems, Gear, Unit, () => Solved(SourceOf(check.Tidied(problems), steps.Count)), []) ?? []);
        }

        return steps;
    }

    private CheckSource SourceOf(CheckSpec check, int index)
    {
        if (check.Size is null)
            return new CheckSource(index, check, Spec, Gear, Allowance, Size: null);

        var size = DrawnSize.Parse(check.Size);
        if (CheckKind.Of(check.Characteristic.GetValueOrDefault()).IsOnForm && (size.Unit ?? Unit) != Unit)
            throw RefusalException.Invalid("part.otherUnit", check.Size, Unit);

        return new CheckSource(index, WithLimitsOf(size, check), Spec, Gear, Allowance, size);
    }

    /// <summary>Deviations that stand beside a drawn nominal are from that nominal, and not from the theoretical size.</summary>
    private static CheckSpec WithLimitsOf(DrawnSize size, CheckSpec check) =>
        check with
        {
            Lower = size.Lower ?? check.Lower ?? size.Nominal + check.LowerDeviation,
            Upper = size.Upper ?? check.Upper ?? size.Nominal + check.UpperDeviation,
            LowerDeviation = null,
            UpperDeviation = null,
        };

    private void RequireStepsToAgree(Problems problems)
    {
        foreach (var objection in Steps.Select(step => step.Objection(this)).OfType<Message>())
            problems.Add(objection);

        var names = Steps.Select(step => step.Own?.Name).OfType<string>();
        foreach (var same in names.GroupBy(name => name.Fold()).Where(same => same.Count() > 1))
            problems.Add("part.sameName", same.First());

        var readings = Steps.Where(step => !step.IsPreparatory).Sum(step => step.Readings);
        problems.Require(readings <= PartSpec.MaxReadings, "input.tooMany", new Message("field.readings"), PartSpec.MaxReadings);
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
