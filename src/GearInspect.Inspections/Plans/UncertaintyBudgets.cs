using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Plans;

/// <summary>Gives the steps of a plan their budgets and guard bands, from the certificates of one kit.</summary>
internal sealed class UncertaintyBudgets(Plan plan, Kit kit, IReadOnlyList<KitItem> items)
{
    public UncertaintyBudgets(Plan plan, IReadOnlyList<KitItem> items)
        : this(plan, new Kit(plan, [.. items.Select(item => item.Instrument)]), items) { }

    /// <summary>The gauges that gave a step's readings, which need not be those that were foreseen for it.</summary>
    public Func<Check, IEnumerable<Instrument>> UsedFor { get; init; } = _ => [];

    /// <summary>The budget is that of the registered pins, so that the guard band is known before the first reading.</summary>
    public Target Guard(Check step, Target target)
    {
        if (!HasBudget(step))
            return target;

        var thermometer = items.FirstOrDefault(item => item.Instrument.Kind == InstrumentKind.Thermometer);
        if (thermometer is null)
            return target;

        var budget = BudgetCalculation.Of(step, kit.Expected(step), Serving(step), ServingEarlierStep(step), Masters(step), thermometer);
        return budget is null ? target : target.With(budget, step.Spec);
    }

    /// <summary>Why a budget cannot be made, or leaves no size that could pass.</summary>
    public IEnumerable<Message> Obstacles()
    {
        foreach (var step in plan.Steps.Where(HasBudget))
        {
            var needed = step.Spec.Uncertainty!.Expanded is null ? Serving(step).Concat(ServingEarlierStep(step)).Concat(Masters(step)) : [];
            var lacking = needed.Where(item => item.Calibration.Uncertainty is null).ToList();
            foreach (var item in lacking)
                yield return new Message("budget.noUncertainty", step.Name, item.Instrument.Tag, item.Calibration.Certificate);

            if (lacking.Count == 0 && Guard(step, kit.Expected(step)).NoRoom(step) is { } noRoom)
                yield return noRoom;
        }
    }

    private static bool HasBudget(Check step) => step.Spec.Uncertainty is not null && !step.IsPreparatory;

    private IEnumerable<KitItem> Serving(Check step) => items.IntersectBy(kit.GaugesFor(step).Concat(UsedFor(step)), item => item.Instrument);

    private IEnumerable<KitItem> Masters(Check step) => items.IntersectBy(kit.MastersFor(step), item => item.Instrument);

    private IEnumerable<KitItem> ServingEarlierStep(Check step) =>
        (step as IUsesPins)?.UncertaintyFromPins(step.DrawnTarget) is { } earlier ? Serving(earlier.Step) : [];
}
