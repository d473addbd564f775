using GearInspect.Inspections.Instruments;

namespace GearInspect.Inspections.Plans;

/// <summary>The instruments that a new piece is offered.</summary>
internal sealed record KitProposal(IReadOnlyList<Instrument> Instruments, Instrument? Thermometer)
{
    /// <summary>Fit and free ones come first; among those, the ones last used, and then the connected ones.</summary>
    /// <param name="reserved">The instruments that open inspections hold.</param>
    /// <param name="lastKit">The kit of the part's last inspection, or else of the station's.</param>
    public static KitProposal For(Plan plan, IEnumerable<RegisterEntry> register, IReadOnlySet<Guid> reserved, IEnumerable<KitItem> lastKit)
    {
        var lastUsed = lastKit.Select(item => item.Instrument.Id).ToHashSet();
        var preferred = register
            .OrderBy(entry => !entry.IsUsableOnceChecked)
            .ThenBy(entry => reserved.Contains(entry.Instrument.Id))
            .ThenBy(entry => !lastUsed.Contains(entry.Instrument.Id))
            .ThenBy(entry => entry.Instrument.Connection is null)
            .Select(entry => entry.Instrument)
            .ToList();

        // Size alone does not say which master a bench has, so one is offered only once somebody has chosen it.
        var kit = new Kit(plan, preferred);
        var masters = plan.Steps.SelectMany(kit.MastersFor).Where(master => lastUsed.Contains(master.Id));
        return new KitProposal([.. kit.Suggested().Union(masters)], preferred.Find(each => each.Kind == InstrumentKind.Thermometer));
    }
}
