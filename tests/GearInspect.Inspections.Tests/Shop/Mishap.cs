namespace GearInspect.Inspections.Tests.Shop;

/// <summary>What can go wrong with one piece. A station can notice each of these.</summary>
internal enum Mishap
{
    // At one press.
    WrongK,
    WrongKConfirmed,
    OtherUnit,
    NotZeroed,
    Bounce,
    StalePress,
    FarValueConfirmed,

    // With the pins.
    DirtyPins,
    OtherPinSet,

    // With the bad tooth.
    OnePressTooMany,
    BadReadingVoided,
    FailedThenStartedAgain,

    // With the bench.
    SpareKeyboardGauge,
    EarlyReport,
    HotRoom,
    LeftOverTheWeekend,

    // With the register.
    DroppedGauge,
    GaugeFoundOut,
    DueDateCorrected,
    UncertaintyCorrected,
    UncertaintyCorrectedAfterIssue,
}
