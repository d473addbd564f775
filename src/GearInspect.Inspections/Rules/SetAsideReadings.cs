using GearInspect.Inspections.Runs;

namespace GearInspect.Inspections.Rules;

/// <summary>What the readings that were held or voided would say, if they counted.</summary>
internal static class SetAsideReadings
{
    /// <summary>The claim under which a held reading speaks against a pass. A value that no gear could give says nothing.</summary>
    public static Claim? HeldAgainst(ReadingResult reading, Evaluation inspection) =>
        reading.State == ReadingState.Held ? Contradictions(reading, inspection).FirstOrDefault(claim => claim.IsPossible) : null;

    /// <summary>The claim under which a held or voided reading lies outside the limits, or is a pin unlike those that count.</summary>
    public static Claim? Outside(ReadingResult reading, Evaluation inspection)
    {
        if (reading.State == ReadingState.Accepted || reading.Reading.Conforms is not null)
            return null;
        if (inspection.Rules.Applies(RuleName.EverySetAsideRemark))
            return Contradictions(reading, inspection).FirstOrDefault();
        if (reading is not { Step: { } check, Instrument: { } gauge } || reading.Reading.Hold?.IsSlip() == true)
            return null;

        var step = inspection.ResultOf(check);
        return step.Judge(reading.Mm) == Verdict.Fail ? new Claim(inspection, step, gauge, reading.Reading) : null;
    }

    private static IEnumerable<Claim> Contradictions(ReadingResult reading, Evaluation inspection) =>
        ClaimsOf(reading, inspection).Where(claim => claim.Check.IsContradictedBy(claim, inspection));

    private static IReadOnlyList<Claim> ClaimsOf(ReadingResult reading, Evaluation inspection)
    {
        var hadItsCheck = reading.Reading.Hold is null || reading.Confirmed is not null;
        if (hadItsCheck)
            return [new Claim(inspection, inspection.ResultOf(reading.Step!), reading.Instrument!, reading.Reading)];

        if (IsTwinOfCounted(reading, inspection))
            return [];

        var gauges = reading.Instrument is { } known ? [known] : inspection.Record.Snapshot.Gauges();
        var ownership = Ownership.Of(reading.Reading, gauges, inspection);
        if (ownership.IsSlip)
            return [];
        if (!ScreenOrder.Placed(reading, inspection))
            return ownership.Claims;

        // It was that size's turn, so a neighbour which the value would pass does not excuse it.
        var inTurn = Claim
            .AllOn(reading.Reading, gauges, inspection)
            .Where(claim => claim.Check == reading.Step && reading.Reading.Hold?.IsSlip() != true);
        return [.. ownership.Claims, .. inTurn];
    }

    /// <summary>A button that bounces on one size says nothing of the next in the screen's order.</summary>
    private static bool IsTwinOfCounted(ReadingResult reading, Evaluation inspection) =>
        reading.Reading.Hold == HoldReason.Repeat
        && ScreenOrder.Placed(reading, inspection)
        && inspection.Readings.Any(other =>
            other.State == ReadingState.Accepted && other.Instrument == reading.Instrument && other.Reading.Value == reading.Reading.Value
        );
}
