using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Instruments;

/// <summary>The months from a calibration to its due date.</summary>
internal static class CalibrationInterval
{
    private const int UsualMonths = 12;
    private const int MostMonths = 120;
    private const int MostMonthsBeyondOffer = 6;

    /// <summary>An instrument keeps its own interval. That of another can shorten the usual one, but never lengthens it.</summary>
    public static int Offered(Calibration? own, Calibration? lastEntered)
    {
        if (own is not null)
            return UsualMonthsOf(own) ?? UsualMonths;

        return Math.Min(UsualMonths, UsualMonthsOf(lastEntered) ?? UsualMonths);
    }

    public static DateOnly? DueAfter(DateOnly? calibratedOn, int? months, Problems problems)
    {
        var isUsable = problems.Require(
            months is null or (>= 1 and <= MostMonths),
            "input.between",
            new Message("field.months"),
            1,
            MostMonths
        );
        return isUsable && months is not null && calibratedOn is { Year: < 9000 } day ? day.AddMonths(months.Value) : null;
    }

    /// <summary>A due date overrules the offered interval unasked, unless it is so much later that its year may be a slip.</summary>
    /// <param name="months">The interval that came with the entry.</param>
    /// <param name="offered">The interval that the form offered, or null if it offered none.</param>
    public static IEnumerable<Message> Warnings(Calibration entry, int? months, int? offered)
    {
        if (DueAfter(entry.CalibratedOn, months, new Problems()) is not { } byInterval || byInterval == entry.DueOn)
            yield break;

        var wasTyped = months != offered;
        if (wasTyped || entry.DueOn > byInterval.AddMonths(MostMonthsBeyondOffer))
            yield return new Message("doubt.interval", byInterval, entry.DueOn);
    }

    private static int? UsualMonthsOf(Calibration? entry)
    {
        if (entry is null)
            return null;

        var months = 12 * (entry.DueOn.Year - entry.CalibratedOn.Year) + entry.DueOn.Month - entry.CalibratedOn.Month;
        return months is >= 1 and <= PlausibilityWarnings.LongestUsualMonths ? months : null;
    }
}
