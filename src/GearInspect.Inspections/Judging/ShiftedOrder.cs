using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Readings;

namespace GearInspect.Inspections.Judging;

/// <summary>
/// A press too many among close sizes shows only at the end, as a value that is left over. If it came earlier, every value after it
/// was given to the next size.
/// </summary>
/// <param name="Reading">A reading that would fail, had the order been shifted.</param>
/// <param name="Size">The size that it would then be of.</param>
internal sealed record ShiftedOrder(ReadingResult Reading, Check Size)
{
    // More values than this are left over only by a gauge that sends by itself.
    private const int MostLeftOver = 3;

    /// <summary>The failure that a left-over value may hide, or null if there is none or the reading was not left over.</summary>
    public static ShiftedOrder? HiddenBy(ReadingResult leftOver, Evaluation inspection)
    {
        if (!WasLeftOver(leftOver) || !ScreenOrder.Placed(leftOver, inspection))
            return null;

        var group = inspection.Plan.CloseSizes.With(leftOver.Check!).Select(inspection.ResultOf);
        var steps = group.Where(step => step.IsServedBy(leftOver.Instrument!)).ToList();
        var earlier = inspection.Readings.Take(leftOver.Reading.Sequence)
            .Where(reading => steps.Exists(step => step.Check == reading.Check)).ToList();
        var placed = earlier.FindAll(reading => reading.State == ReadingState.Accepted && !WasLeftOver(reading));
        if (placed.Count == 0 || placed.Count < steps.Sum(step => step.Check.RequiredReadings))
            return null;

        var surplus = earlier.FindAll(reading => WasLeftOver(reading) && reading.Reading.Sequence > placed[^1].Reading.Sequence);
        return surplus.Count > MostLeftOver ? null : FirstFailure(placed, surplus, inspection);
    }

    private static bool WasLeftOver(ReadingResult reading) =>
        reading is { Instrument: not null, Reading.Hold: HoldReason.CheckFull }
        || reading is { Instrument: not null, Reading.Hold: HoldReason.Ambiguous or HoldReason.NoMatch, State: not ReadingState.Accepted };

    /// <summary>Tries the presses too many on each size but the last. A value after its first one must look like that size.</summary>
    private static ShiftedOrder? FirstFailure(List<ReadingResult> placed, List<ReadingResult> surplus, Evaluation inspection)
    {
        List<ReadingResult> values = [.. placed, .. surplus];
        var slots = placed.ConvertAll(reading => reading.Check!);
        foreach (var size in slots.Distinct().Where(size => size != slots[^1]))
        {
            var first = slots.IndexOf(size);
            var next = slots.LastIndexOf(size) + 1;
            if (!values[(first + 1)..(next + 1)].Exists(value => LooksLike(value, inspection.ResultOf(size), inspection)))
                continue;

            Check[] sizes = [.. slots[..next], .. Enumerable.Repeat(size, surplus.Count), .. slots[next..]];
            var shifted = values.Zip(sizes, (value, slot) => new ShiftedOrder(value, slot)).GroupBy(each => each.Size);
            if (shifted.Select(ofSize => FirstFailure(ofSize, inspection)).FirstOrDefault(each => each is not null) is { } failure)
                return failure;
        }

        return null;
    }

    private static ShiftedOrder? FirstFailure(IEnumerable<ShiftedOrder> ofOneSize, Evaluation inspection)
    {
        ValueRange? extremes = null;
        foreach (var each in ofOneSize.Where(each => each.Size.IsJudged))
        {
            var step = inspection.ResultOf(each.Size) with { Extremes = extremes };
            var candidate = inspection.CandidateOf(each.Reading.Reading, step, each.Reading.Instrument!);
            if (candidate.Verdict.IsFailure())
                return each;

            extremes = ValueRange.Including(extremes, candidate.Measured);
        }

        return null;
    }

    private static bool LooksLike(ReadingResult value, CheckResult size, Evaluation inspection) =>
        inspection.CandidateOf(value.Reading, size, value.Instrument!).DistanceInTolerances <= 1;
}
