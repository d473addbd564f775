using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Instruments;

/// <summary>
/// The questions that come before a change lets an instrument be used again, after a certificate or a check found it unfit.
/// </summary>
internal static class ReturnToService
{
    /// <summary>
    /// For an edit of the instrument, a correction, or a new certificate. One that was assessed and found fit needs no question.
    /// </summary>
    public static IEnumerable<Message> Warnings(RegisterEntry before, RegisterEntry after)
    {
        var isRecalibrated = after.Current is { Supersedes: null } entry && entry.Id != before.Current?.Id;
        if (isRecalibrated && after.Assessment == Assessment.Fit)
            yield break;

        var tag = before.Instrument.Tag;
        if (before.Assessment == Assessment.Unfit && after.Assessment != Assessment.Unfit)
            yield return new Message("doubt.unfitAgain", tag, before.Current!.Certificate);

        var isPutBack = before.Instrument.IsOutOfService && !after.Instrument.IsOutOfService;
        if (HasFailedCheck(before) && (isPutBack || (!HasFailedCheck(after) && !isRecalibrated)))
            yield return new Message(HasFailedCheck(after) ? "doubt.putBack" : "doubt.checkDropped", tag);
    }

    private static bool HasFailedCheck(RegisterEntry entry) => entry.DueCheck?.Code == "check.dueAfterFailure";
}
