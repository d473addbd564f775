using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Uncertainty;

/// <summary>Gives the steps of a plan their budgets and guard bands, from the certificates of one kit.</summary>
internal sealed class Budgets(Plan plan, IReadOnlyList<KitItem> items)
{
    private readonly Kit _kit = new(plan, [.. items.Select(item => item.Instrument)]);

    /// <summary>The budget is that of the registered pins, so that the guard band is known before the first reading.</summary>
    public Target Guard(Step step, Target target)
    {
        if (
            step.Check.Uncertainty is null
            || items.FirstOrDefault(item => item.Instrument.Kind == InstrumentKind.Thermometer) is not { } thermometer
        )
            return target;
        return Budget.Of(step, _kit.Expected(step), Serving(step), PinGauges(step), thermometer) is { } budget
            ? target.With(budget, step.Check)
            : target;
    }

    /// <summary>Why a budget cannot be made, or leaves no size that could pass.</summary>
    public IEnumerable<Message> Obstacles()
    {
        foreach (
            var step in plan.Steps.Where(step => step.Check.Uncertainty is not null && step.Characteristic != Characteristic.PinDiameter)
        )
        {
            var lacking = Serving(step)
                .Concat(PinGauges(step))
                .Where(item => item.Calibration.Uncertainty is null && step.Check.Uncertainty!.Expanded is null)
                .ToList();
            foreach (var item in lacking)
                yield return new Message("budget.noUncertainty", step.Name, item.Instrument.Tag, item.Calibration.Certificate);
            if (lacking.Count == 0 && Guard(step, _kit.Expected(step)).NoRoom(step) is { } noRoom)
                yield return noRoom;
        }
    }

    private IEnumerable<KitItem> Serving(Step step) => items.IntersectBy(_kit.For(step), item => item.Instrument);

    private IEnumerable<KitItem> PinGauges(Step step) =>
        step.Characteristic == Characteristic.OverPins ? Serving(plan.Steps[step.Index - 1]) : [];
}
