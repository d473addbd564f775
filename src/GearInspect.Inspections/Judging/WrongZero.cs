using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Judging;

/// <summary>
/// A gauge that is pressed closed shows its zero. One that is off shifts every size until the gauge is seen closed at zero.
/// </summary>
internal static class WrongZero
{
    // A gauge that shows more than this is ajar, or has something between its faces.
    private const decimal LargestMm = 0.25m;

    // A smaller share of the tolerance is not worth stopping another piece for.
    private const double NotableShare = 0.1;

    // Each wrong zero needs the inspection judged once more, so only the largest are weighed.
    private const int MostWeighed = 10;

    /// <summary>Whether a gauge's zero was off when it was last seen, before this piece, and nobody has been asked since.</summary>
    public static bool IsLeftFromBefore(IncomingReading incoming)
    {
        if (incoming is not { Gauge: { } gauge, Match.Likeliest: { Check.Master: null } candidate } || !Closes(gauge))
            return false;

        var own = incoming.Inspection.Readings.Where(each => each.Instrument?.Id == gauge.Id
            && incoming.Inspection.Record.OriginOf(each.Reading) is null);
        if (own.Any(each => each.Reading.Hold is null || each.Confirmed is not null || ShowsZeroOf(each.Reading, gauge)))
            return false;

        var last = incoming.OnEarlierPieces(gauge).FirstOrDefault(each => each.Hold == HoldReason.WrongZero || ShowsZeroOf(each, gauge));
        if (last is null || !IsOff(last, gauge))
            return false;

        return (double)last.Shown().Abs().ToMm() >= NotableShare * candidate.Check.Window!.Yardstick(candidate.Result.Expected);
    }

    /// <summary>
    /// The checks whose verdict would be another without the error that a closed gauge showed. There are none for any other reading.
    /// </summary>
    public static IReadOnlyList<Message> ChecksChangedBy(ReadingResult closed, Evaluation inspection)
    {
        if (!IsOff(closed) || !Weighed(inspection).Contains(closed))
            return [];

        var shifted = ShiftedBy(closed, inspection);
        Reading Corrected(Reading reading)
        {
            var error = shifted.Contains(reading.Id) ? closed.Reading.Shown().In(reading.Unit ?? closed.Instrument!.Unit) : 0;
            return reading with { Value = reading.Value - error };
        }

        var record = inspection.Record with { Readings = [.. inspection.Record.Readings.Select(Corrected)] };
        var corrected = new Evaluation(record, inspection.Rules);
        var changed = inspection.Steps.Where(step => step.Check.IsJudged && step.Verdict != corrected.ResultOf(step.Check).Verdict);
        return [.. changed.Select(step => step.Check.Name)];
    }

    /// <summary>Whether a held reading is that of a closed gauge whose zero is right.</summary>
    public static bool IsRight(ReadingResult closed) => ShowsZero(closed) && !IsOff(closed);

    public static IEnumerable<Message> Remarks(Evaluation inspection)
    {
        foreach (var closed in Weighed(inspection))
        {
            if (ChecksChangedBy(closed, inspection) is { Count: > 0 } checks)
                yield return new Message(
                    "finding.wrongZero", closed.Instrument!.Tag, closed.Reading.Shown(), closed.Reading.Sequence, checks
                );
        }

        var overruled = inspection.Readings.Where(each => each is { Reading.Hold: HoldReason.WrongZero, State: ReadingState.Accepted });
        foreach (var tag in overruled.Select(each => each.Instrument!.Tag).Distinct())
            yield return new Message("finding.zeroUnproven", tag);
    }

    private static IEnumerable<ReadingResult> Weighed(Evaluation inspection) =>
        inspection.Readings.Where(IsOff).OrderByDescending(each => each.Reading.Shown().Abs()).Take(MostWeighed);

    /// <summary>The gauge's readings between the right zeros that were seen before and after a wrong one.</summary>
    private static HashSet<Guid> ShiftedBy(ReadingResult closed, Evaluation inspection)
    {
        var own = inspection.Readings.Where(each => each.Instrument?.Id == closed.Instrument!.Id).ToList();
        var before = own.Where(each => each.Reading.Sequence < closed.Reading.Sequence).Reverse().TakeWhile(each => !IsRight(each));
        var after = own.Where(each => each.Reading.Sequence > closed.Reading.Sequence).TakeWhile(each => !IsRight(each));
        return [.. before.Concat(after).Where(each => each.State == ReadingState.Accepted).Select(each => each.Reading.Id)];
    }

    private static bool ShowsZero(ReadingResult reading) =>
        reading is { State: not ReadingState.Accepted, Instrument: { } gauge, Check.Master: null } && ShowsZeroOf(reading.Reading, gauge);

    private static bool IsOff(ReadingResult reading) => ShowsZero(reading) && IsOff(reading.Reading, reading.Instrument!);

    private static bool IsOff(Reading reading, Instrument gauge) =>
        ShowsZeroOf(reading, gauge) && reading.Shown().Abs() > gauge.Unit.Of(gauge.Resolution);

    private static bool ShowsZeroOf(Reading reading, Instrument gauge)
    {
        var wasNoSize = reading.InspectionId is null || reading.Hold is HoldReason.NotZeroed or HoldReason.ShowsZero;
        return wasNoSize && Closes(gauge) && reading.Shown().Unit.IsLength() && reading.Shown().Abs().ToMm() <= LargestMm;
    }

    private static bool Closes(Instrument gauge) =>
        gauge is { RangeMin: 0, Kind: not (InstrumentKind.Indicator or InstrumentKind.BoreGauge or InstrumentKind.InsideMicrometer) };
}
