using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Rules;

/// <summary>Which of some instruments can serve which step of a plan.</summary>
internal sealed class Kit
{
    private readonly Plan _plan;
    private readonly IReadOnlyList<Instrument> _instruments;
    private readonly IReadOnlyList<PinSet>[] _pinSets;
    private readonly IReadOnlyList<Instrument>[] _gauges;

    public Kit(Plan plan, IReadOnlyList<Instrument> instruments)
    {
        _plan = plan;
        _instruments = instruments;
        _pinSets = [.. plan.Steps.Select(step => step.PinSets(instruments).ToList())];
        _gauges = [.. plan.Steps.Select(step => Serving(step, Expected(step)))];
    }

    /// <summary>The pins that can serve a step, the nearest to the drawing's first.</summary>
    public IReadOnlyList<PinSet> PinSetsFor(Check step) => _pinSets[step.Index];

    /// <summary>What a step should read with these pins, before they have been measured.</summary>
    public Target Expected(Check step) =>
        PinSetsFor(step) is [var nearest, ..] ? step.WithPin(nearest.SizeMm) ?? step.Drawing : step.Drawing;

    public IReadOnlyList<Instrument> For(Check step) => _gauges[step.Index];

    /// <summary>The gauges for a step as it now stands. Other pins can move its limits onto the next size of micrometer.</summary>
    public IReadOnlyList<Instrument> For(Check step, Target expected)
    {
        var serving = Serving(step, expected);
        return serving.Count > 0 ? serving : For(step);
    }

    /// <summary>The fewest instruments that do the job, earlier ones in the list being preferred.</summary>
    public IEnumerable<Instrument> Suggested() =>
        _plan.Steps.SelectMany(step => For(step).Take(1).Concat(PinSetsFor(step).Take(1).Select(set => set.Pins))).Distinct();

    public IEnumerable<Message> Gaps()
    {
        foreach (var step in _plan.Steps)
        {
            if (step.NeedsPinsMm is { } size && PinSetsFor(step).Count == 0)
                yield return new Message("start.noPins", _plan.Unit.Size(size));
            if (step.InstrumentKind is not null && For(step).Count == 0)
                yield return step.Lacks(Expected(step));
        }
    }

    private List<Instrument> Serving(Check step, Target target) => [.. _instruments.Where(gauge => step.IsServedBy(gauge, target))];
}
