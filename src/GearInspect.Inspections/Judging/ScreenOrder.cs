using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Readings;

namespace GearInspect.Inspections.Judging;

/// <summary>Gives a new value to the first open one of the sizes that it cannot tell apart, whichever of them it would pass.</summary>
internal static class ScreenOrder
{
    /// <summary>The candidates less those that must wait for their turn. Once all of a group are measured, it has no turn.</summary>
    public static List<MatchCandidate> InTurn(List<MatchCandidate> candidates, Evaluation inspection)
    {
        if (inspection.Plan.CloseSizes.IsEmpty || !inspection.Rules.Applies(RuleName.ScreenOrder))
            return candidates;

        return candidates.FindAll(candidate => HasTurn(candidate, inspection));
    }

    /// <summary>Whether a step wants another press. Among close sizes, a held reading that is yet to count keeps its place.</summary>
    public static bool IsOpen(CheckResult step, Evaluation inspection)
    {
        if (step.IsFull)
            return false;
        if (!inspection.Rules.Applies(RuleName.HeldKeepTheirTurn) || inspection.Plan.CloseSizes.With(step.Check).Count == 0)
            return true;

        return step.Readings.Count + step.AllReadings.Count(reading => IsWaiting(reading, step, inspection)) < step.Check.RequiredReadings;
    }

    /// <summary>Whether the screen's order, and not its value, gave a reading its step.</summary>
    public static bool Placed(ReadingResult reading, Evaluation inspection) =>
        reading.Check is { } step && inspection.Plan.CloseSizes.With(step).Count > 0;

    /// <summary>
    /// The other sizes of a group that a press too many may have filled unseen, because a good value of this one passes them too.
    /// </summary>
    public static IEnumerable<MatchCandidate> FilledUnseen(MatchCandidate likeliest, List<MatchCandidate> candidates, Evaluation inspection)
    {
        var group = inspection.Plan.CloseSizes.With(likeliest.Check);
        if (!likeliest.Result.IsFull || group.Count == 0)
            return [];

        bool WouldPassLikeliest(ReadingResult counted) =>
            likeliest.Result.Expected.DistanceOf(counted.Reading.Shown().Plus(likeliest.Check.Master)) == 0;

        return candidates.Where(candidate =>
            candidate.Check != likeliest.Check && group.Contains(candidate.Check) && candidate.Result.Readings.Any(WouldPassLikeliest)
        );
    }

    private static bool IsWaiting(ReadingResult reading, CheckResult step, Evaluation inspection) =>
        reading.State == ReadingState.Held
        && reading.Reading.Hold switch
        {
            HoldReason.NoTemperature => !WasTemperatureGivenSince(reading.Reading, inspection),
            HoldReason.PinsNotMeasured => step.Awaits is not null,
            HoldReason.Delayed => true,
            _ => false,
        };

    /// <summary>A reading that is still held then was too old for that temperature, and must be taken again.</summary>
    private static bool WasTemperatureGivenSince(Reading reading, Evaluation inspection) =>
        inspection.Record.Temperatures.Any(mark => mark.At >= reading.At)
        || inspection.Readings.Skip(reading.Sequence).Any(later => later.Celsius is not null);

    private static bool HasTurn(MatchCandidate candidate, Evaluation inspection)
    {
        var group = inspection.Plan.CloseSizes.With(candidate.Check).Select(inspection.ResultOf);
        var first = group.FirstOrDefault(step => IsOpen(step, inspection) && step.IsServedBy(candidate.Gauge));
        return first is null || first.Check == candidate.Check;
    }
}
