using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Runs;

namespace GearInspect.Inspections.Rules;

/// <summary>A reading on its way into an inspection, with all that the rules ask about it.</summary>
/// <param name="Gauge">Null while it is not known which gauge gave the value.</param>
/// <param name="Day">The station's date when it was taken.</param>
/// <param name="Lateness">Why it may not be what is between the anvils now.</param>
internal sealed record Newcomer(
    Evaluation Inspection,
    Reading Reading,
    Instrument? Gauge,
    Ownership Ownership,
    DateOnly Day,
    HoldReason? Lateness
);

/// <summary>When a reading is held instead of judged. The first rule that objects gives the reason.</summary>
internal static class HoldRules
{
    // Nobody seats a gauge again this quickly.
    private static readonly TimeSpan RepeatWindow = TimeSpan.FromSeconds(1);

    private static readonly Func<Newcomer, HoldReason?>[] InOrder =
    [
        InstrumentsAreCalibrated,
        RoomIsInRange,
        ItAnswersItsRequest,
        ItIsNoUsualSlip,
        ItIsNoRepeat,
        AKeyboardGaugeIsInTheKit,
        OneCheckAndOneGaugeOwnIt,
        TheCheckHasRoom,
        TheGaugeCanShowIt,
        TheCheckHasNoDoubtOfItsOwn,
        ItDidNotWaitForTheDatabase,
        ThePinsAreMeasured,
        TheTemperatureIsRecent,
    ];

    public static HoldReason? Apply(Newcomer newcomer) =>
        InOrder.Select(rule => rule(newcomer)).FirstOrDefault(reason => reason is not null);

    private static HoldReason? InstrumentsAreCalibrated(Newcomer newcomer)
    {
        if (!Applies(RuleName.Calibrated, newcomer))
            return null;

        var isCalibrated = Traceability.IsCalibrated(
            newcomer.Inspection.Record,
            newcomer.Gauge,
            newcomer.Ownership.Likeliest?.Step,
            newcomer.Day
        );
        return isCalibrated ? null : HoldReason.Calibration;
    }

    private static HoldReason? RoomIsInRange(Newcomer newcomer)
    {
        var isOutside = newcomer.Reading.Temperature is { } celsius && !Room.IsInRange(celsius);
        return isOutside && Applies(RuleName.RoomInRange, newcomer) ? HoldReason.Temperature : null;
    }

    private static HoldReason? ItAnswersItsRequest(Newcomer newcomer) =>
        newcomer.Lateness == HoldReason.Late && Applies(RuleName.Prompt, newcomer) ? HoldReason.Late : null;

    private static HoldReason? ItIsNoUsualSlip(Newcomer newcomer) => newcomer.Ownership.IsSlip ? newcomer.Ownership.Doubt : null;

    private static HoldReason? ItIsNoRepeat(Newcomer newcomer) =>
        Applies(RuleName.NoRepeat, newcomer) && IsRepeat(newcomer.Reading, newcomer.Inspection.Record) ? HoldReason.Repeat : null;

    private static HoldReason? AKeyboardGaugeIsInTheKit(Newcomer newcomer) =>
        newcomer is { Reading.Source: ReadingSource.Keyboard, Gauge: null, Ownership.Likeliest: null } ? HoldReason.NoKeyboardGauge : null;

    /// <summary>The rules after this one can rely on there being a claim.</summary>
    private static HoldReason? OneCheckAndOneGaugeOwnIt(Newcomer newcomer) => newcomer.Ownership.Doubt;

    private static HoldReason? TheCheckHasRoom(Newcomer newcomer) => ClaimOf(newcomer).Step.HasRoom ? null : HoldReason.CheckFull;

    private static HoldReason? TheGaugeCanShowIt(Newcomer newcomer) => ClaimOf(newcomer).IsInRange ? null : HoldReason.OutOfRange;

    private static HoldReason? TheCheckHasNoDoubtOfItsOwn(Newcomer newcomer)
    {
        var claim = ClaimOf(newcomer);
        return claim.Check.Doubts(claim, newcomer.Inspection);
    }

    /// <summary>Such presses are confirmed together, so this comes after every reason that needs a look of its own.</summary>
    private static HoldReason? ItDidNotWaitForTheDatabase(Newcomer newcomer) =>
        Applies(RuleName.Prompt, newcomer) ? newcomer.Lateness : null;

    private static HoldReason? ThePinsAreMeasured(Newcomer newcomer) =>
        ClaimOf(newcomer).Step.Awaits is { IsPreparatory: true } ? HoldReason.PinsNotMeasured : null;

    private static HoldReason? TheTemperatureIsRecent(Newcomer newcomer)
    {
        var isUnknown = Room.During(newcomer.Reading, newcomer.Inspection.Record) is null;
        return isUnknown && Applies(RuleName.RecentRoom, newcomer) ? HoldReason.NoTemperature : null;
    }

    /// <summary>Whether the same gauge or cable sent the same value just before. A person may type one value twice as quickly as they like.</summary>
    private static bool IsRepeat(Reading reading, InspectionRecord record)
    {
        if (reading.Source == ReadingSource.Typed)
            return false;

        for (var index = reading.Sequence - 2; index >= 0; index--)
        {
            var earlier = record.Readings[index];
            var bothByKeyboard = earlier.Source == ReadingSource.Keyboard && reading.Source == ReadingSource.Keyboard;
            var byHand = earlier.Source is ReadingSource.Typed or ReadingSource.Answer;
            if (byHand || (earlier.InstrumentId != reading.InstrumentId && !bothByKeyboard))
                continue;
            if ((reading.At - earlier.At).Duration() > RepeatWindow)
                return false;
            if (earlier.Value == reading.Value)
                return true;
        }

        return false;
    }

    private static Claim ClaimOf(Newcomer newcomer) => newcomer.Ownership.Claims[0];

    private static bool Applies(RuleName rule, Newcomer newcomer) => newcomer.Inspection.Rules.Applies(rule);
}
