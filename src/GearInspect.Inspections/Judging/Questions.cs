using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Judging;

/// <summary>What a held reading makes doubtful about other readings, which count.</summary>
/// <param name="Asked">What the bench and the gate say while the reading is held.</param>
/// <param name="Remark">What the report says if a person settles it and lets the other readings stand.</param>
internal sealed record Question(Message Asked, Message Remark);

/// <summary>
/// The questions that a pass waits for. A person answers one by confirming or voiding its reading, or by measuring again.
/// </summary>
internal static class Questions
{
    private const int MostRemarks = 10;

    /// <summary>A reading that itself speaks against the pass is left out, since the gate names it for that.</summary>
    public static IEnumerable<Message> Open(Evaluation inspection) =>
        from reading in inspection.Readings
        let asked = OpenOn(reading, inspection)
        where asked is not null && SetAsideReadings.HeldAgainst(reading, inspection) is null
        select asked;

    /// <summary>What must be answered about a reading, or null if nothing.</summary>
    public static Message? OpenOn(ReadingResult reading, Evaluation inspection)
    {
        // What has been closed was not asked, and is not put in doubt for that.
        var canAsk = reading.State == ReadingState.Held && inspection.Record.Closure is null;
        return canAsk ? RaisedBy(reading, inspection)?.Asked ?? OfWrongZero(reading, inspection) : null;
    }

    public static IEnumerable<Message> Remarks(Evaluation inspection)
    {
        if (inspection.Verdict.IsFailure())
            return [];

        var answered = inspection.Readings.Where(reading => reading is { Reading.Hold: not null, State: not ReadingState.Held });
        return answered.Select(reading => RaisedBy(reading, inspection)?.Remark).OfType<Message>().Take(MostRemarks);
    }

    private static Question? RaisedBy(ReadingResult reading, Evaluation inspection) =>
        OfFrozenDisplay(reading, inspection) ?? OfShiftedOrder(reading, inspection);

    /// <summary>A wrong zero has a remark of its own, because it can fail a piece too.</summary>
    private static Message? OfWrongZero(ReadingResult reading, Evaluation inspection)
    {
        if (!inspection.Rules.Applies(RuleName.NoWrongZero) || WrongZero.ChecksChangedBy(reading, inspection) is not { Count: > 0 } checks)
            return null;

        return new Message("gate.wrongZero", reading.Instrument!.Tag, reading.Reading.Shown(), reading.Reading.Sequence, checks);
    }

    private static Question? OfFrozenDisplay(ReadingResult reading, Evaluation inspection)
    {
        var numbers = FrozenDisplay.CountedIn(reading, inspection).Select(each => each.Reading.Sequence).ToList();
        if (numbers.Count == 0)
            return null;

        object[] values = [reading.Instrument!.Tag, reading.Reading.Shown(), numbers, reading.Reading.Sequence];
        return new Question(new Message("gate.frozen", values), new Message("finding.frozen", values[..3]));
    }

    private static Question? OfShiftedOrder(ReadingResult reading, Evaluation inspection)
    {
        if (!inspection.Rules.Applies(RuleName.NoShiftedOrder) || ShiftedOrder.HiddenBy(reading, inspection) is not { } hidden)
            return null;

        object[] values = [reading.Reading.Sequence, hidden.Reading.Reading.Sequence, hidden.Reading.Reading.Shown(), hidden.Size.Name];
        return new Question(new Message("gate.shiftedOrder", values), new Message("finding.shiftedOrder", values));
    }
}
