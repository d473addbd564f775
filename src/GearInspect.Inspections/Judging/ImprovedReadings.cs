using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Readings;

namespace GearInspect.Inspections.Judging;

/// <summary>Finds the readings whose verdict got better when what they rest on, such as the pins or the tip, was measured again.</summary>
internal static class ImprovedReadings
{
    // Each needs the inspection judged once more.
    private const int MostRetakes = 10;

    public static IEnumerable<ReadingResult> In(Evaluation inspection)
    {
        var hasWaiters = inspection.Rules.Applies(RuleName.FinalFacts) && inspection.Readings.Any(WasJudgedLater);
        var earlier = hasWaiters ? Retakes(inspection).Select(retake => Before(retake, inspection)).ToList() : [];

        return inspection.Readings.Where(reading =>
            IsBetter(reading.Verdict, reading.Reading.Verdict)
            || earlier.Exists(then => IsBetter(reading.Verdict, VerdictIn(then, reading)))
        );
    }

    private static bool IsBetter(Verdict? now, Verdict? then) => then != Verdict.Pending && now < then;

    /// <summary>Such a reading does not itself record the first verdict that the bench showed for it.</summary>
    private static bool WasJudgedLater(ReadingResult reading) =>
        reading is { State: ReadingState.Accepted, Reading.Verdict: null or Verdict.Pending };

    private static bool HasCounted(ReadingResult reading) => reading.Reading.Hold is null || reading.Confirmed is not null;

    /// <summary>The readings that came when their step had already been measured in full.</summary>
    private static IEnumerable<ReadingResult> Retakes(Evaluation inspection) =>
        inspection
            .Readings.Where(HasCounted)
            .GroupBy(reading => reading.Check!)
            .Where(ofStep => ofStep.Any(reading => reading.State == ReadingState.Voided))
            .SelectMany(ofStep => ofStep.Skip(ofStep.Key.RequiredReadings))
            .Take(MostRetakes);

    /// <summary>The inspection just before a retake, with the last full set of that step's readings still counting.</summary>
    private static Evaluation Before(ReadingResult retake, Evaluation inspection)
    {
        var record = inspection.Record;
        var count = retake.Reading.Sequence - 1;
        var replaced = inspection
            .Readings.Take(count)
            .Where(reading => reading.Check == retake.Check && HasCounted(reading))
            .TakeLast(retake.Check!.RequiredReadings)
            .Select(reading => reading.Voided)
            .ToList();

        var then = record with
        {
            Readings = [.. record.Readings.Take(count)],
            Amendments = [.. record.Amendments.Where(amendment => !replaced.Contains(amendment))],
        };
        return new Evaluation(then, inspection.Rules);
    }

    private static Verdict? VerdictIn(Evaluation then, ReadingResult reading) =>
        then.Readings.ElementAtOrDefault(reading.Reading.Sequence - 1)?.Verdict;
}
