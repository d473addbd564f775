using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Findings;

namespace GearInspect.Inspections.Judging;

/// <summary>The findings that bear on one inspection. The gate, a report's standing and the recall all ask here.</summary>
internal sealed class FindingsAgainst(Evaluation inspection, StationClock clock)
{
    /// <summary>Those under which one of its readings was taken.</summary>
    public IReadOnlyList<Finding> Touching => field ??= [.. OfInstrumentsUsed().Where(TouchesReading)];

    /// <summary>Those that could have changed its verdict. Errors that are each too small for that can add up, and then all are named.</summary>
    public IReadOnlyList<Finding> Decisive()
    {
        if (Touching.Count == 0 || !CouldChangeVerdict(Touching))
            return [];

        var enoughAlone = Touching.Where(finding => CouldChangeVerdict([finding])).ToList();
        return enoughAlone.Count > 0 ? enoughAlone : Touching;
    }

    private IEnumerable<Finding> OfInstrumentsUsed() =>
        from suspect in inspection.Record.Suspects
        where inspection.InstrumentsUsed().Any(item => item.Instrument.Id == suspect.Instrument.Id)
        from finding in suspect.Findings(inspection.Record.Snapshot.Acceptance, clock)
        select finding;

    private bool TouchesReading(Finding finding) =>
        Traceability.ReadingsOn(finding.Instrument, inspection).Any(reading => finding.Touches(inspection.Record.UseAt(reading)));

    private bool CouldChangeVerdict(IEnumerable<Finding> findings) =>
        new RecallRisk(inspection, [.. findings.Select(ErrorOf)]).CouldChangeVerdict();

    private InstrumentError ErrorOf(Finding finding) =>
        new(new SuspectInstrument(finding.Instrument, reading => finding.Touches(inspection.Record.UseAt(reading))), finding.Error);
}
