namespace GearInspect.Inspections.Rules;

/// <summary>Gives a new value to the first open one of the sizes that it cannot tell apart, whichever of them it would pass.</summary>
internal static class ScreenOrder
{
    /// <summary>The claims less those that must wait for their turn. Once all of a group are measured, it has no turn.</summary>
    public static List<Claim> InTurn(List<Claim> claims, Evaluation inspection)
    {
        if (inspection.Plan.CloseSizes.IsEmpty || !inspection.Rules.Applies(RuleName.ScreenOrder))
            return claims;

        return claims.FindAll(claim => HasTurn(claim, inspection));
    }

    /// <summary>Whether the screen's order, and not its value, gave a reading its step.</summary>
    public static bool Placed(ReadingResult reading, Evaluation inspection) =>
        reading.Step is { } step && inspection.Plan.CloseSizes.With(step).Count > 0;

    /// <summary>
    /// The other sizes of a group that a press too many may have filled unseen, because a good value of this one passes them too.
    /// </summary>
    public static IEnumerable<Claim> FilledUnseen(Claim likeliest, List<Claim> claims, Evaluation inspection)
    {
        var group = inspection.Plan.CloseSizes.With(likeliest.Check);
        if (!likeliest.Step.IsFull || group.Count == 0)
            return [];

        bool WouldPassLikeliest(ReadingResult counted) =>
            likeliest.Step.Expected.DistanceMm(counted.Reading.ExactMm() + likeliest.Check.MasterMm) == 0;

        return claims.Where(claim =>
            claim.Check != likeliest.Check && group.Contains(claim.Check) && claim.Step.Readings.Any(WouldPassLikeliest)
        );
    }

    private static bool HasTurn(Claim claim, Evaluation inspection)
    {
        var group = inspection.Plan.CloseSizes.With(claim.Check).Select(inspection.ResultOf);
        var first = group.FirstOrDefault(step => !step.IsFull && step.IsServedBy(claim.Gauge));
        return first is null || first.Step == claim.Check;
    }
}
