using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Rules;

/// <summary>An instrument that a part needs, and the checks that it is needed for.</summary>
/// <param name="SizeMm">What it must measure, or for pins what they must be. It is null where any size will do.</param>
/// <param name="Serving">It is null if none of those at hand will do.</param>
internal sealed record Need(InstrumentKind Kind, decimal? SizeMm, Instrument? Serving, IReadOnlyList<Check> Checks)
{
    /// <summary>One for each instrument that serves, and one for each that is missing, in the order of the plan. The thermometer is not among them.</summary>
    /// <param name="atHand">Earlier ones are preferred.</param>
    public static List<Need> Of(Plan plan, IReadOnlyList<Instrument> atHand)
    {
        var kit = new Kit(plan, atHand);
        var needs = plan.Steps.SelectMany(step => Of(step, kit));
        return [.. needs.GroupBy(KeyOf).Select(same => same.First() with { Checks = [.. same.SelectMany(need => need.Checks)] })];
    }

    public Message Describe() =>
        SizeMm is { } size ? new Message("need.sized", Kind, new Quantity(size, Unit.Mm)) : new Message("need.anySize", Kind);

    /// <summary>The names of what it is needed for.</summary>
    public IEnumerable<Message> Purposes() =>
        Kind == InstrumentKind.Thermometer ? [new Message("field.ambient")] : Checks.Select(check => check.Name);

    /// <summary>Missing instruments that one purchase would supply are one need.</summary>
    private static object KeyOf(Need need) => need.Serving ?? (object)Proposal.For(need.Kind, need.SizeMm);

    private static IEnumerable<Need> Of(Check step, Kit kit)
    {
        if (step.NeedsPinsMm is { } pin)
            yield return new Need(
                InstrumentKind.Pins,
                Unit.Mm.Size(pin).Value,
                kit.PinSetsFor(step) is [var nearest, ..] ? nearest.Pins : null,
                [step]
            );
        if (step.InstrumentKind is not { } kind)
            yield break;

        var size = step.GaugeSizeMm(kit.Expected(step));
        yield return new Need(kind, size, kit.For(step) is [var first, ..] ? first : null, [step]);
    }
}
