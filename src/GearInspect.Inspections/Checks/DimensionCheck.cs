using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Checks;

/// <summary>Any named size of the drawing, such as a bore, a face width or the depth of a keyway.</summary>
internal sealed class DimensionCheck(CheckSource source)
    : Check(source, Instruments.InstrumentKind.Caliper), IReviewsItsLine, ICorrectsReadings, IHoldsReadings, IHasFindings
{
    // An upper limit alone that is no larger than this bounds an error of form or position, whose ideal is zero.
    private const decimal LargestFormErrorMm = 1;

    // Limits further apart than this, with the upper over twice the lower, suggest a misplaced decimal mark.
    private const decimal WidestUsualMm = 2;

    public static CheckKind Definition { get; } =
        new(Characteristic.Dimension, (source, _) => [new DimensionCheck(source)])
        {
            Options = CheckOptions.OfSizes,
            NeedsName = true,
            IsOnAnnex2 = false,
        };

    public override CheckKind Kind => Definition;

    public override Target DrawnTarget => field ??= Solve();

    public override ValueWindow Window => field ??= new DimensionWindow(this);

    /// <summary>Whether the check bounds an error of form or position, whose ideal is zero.</summary>
    public bool IsFormError => DrawnTarget.ExactNominal == 0;

    public Message? Fault()
    {
        var target = DrawnTarget;
        var known = target.Drawn ?? target.Lower ?? target.Upper;
        var isSound = target.Lower is not < 0 && target.Upper is not <= 0 && known + target.Upper.GetValueOrDefault() != 0;
        return isSound ? null : new Message("part.negativeSize", Name);
    }

    public IEnumerable<Message> Warnings()
    {
        if (DrawnTarget.Lower > 0 && DrawnTarget.Width?.InBaseUnit() > WidestUsualMm && DrawnTarget.Upper > 2 * DrawnTarget.Lower)
            yield return new Message("part.wideLimits", Name);
        if (IsFormError && RequiredReadings >= 2 && InstrumentKind == Instruments.InstrumentKind.Indicator)
            yield return new Message("part.suggestSweep", Name, Characteristic.Sweep);
    }

    /// <summary>Readings to both sides of zero can each be within a limit of form that the surface exceeds.</summary>
    public IEnumerable<Message> Findings(CheckResult result)
    {
        if (!IsFormError || result.Verdict.IsFailure() || !result.Rules.Applies(RuleName.FormSpanRemark))
            yield break;

        ValueRange? shown = null;
        foreach (var reading in result.Readings)
            shown = ValueRange.Including(shown, reading.Reading.Shown());

        if (shown?.Width > result.Target.UpperLimit)
            yield return new Message("finding.formSpan", Name, Unit.Exact(shown.Width), result.Target.Limits());
    }

    /// <summary>An error of form is as large whichever way the gauge has moved.</summary>
    public Quantity? Correct(Reading reading, decimal celsius, CheckResult result) =>
        IsFormError && reading.Value < 0 ? Unit.Exact(reading.Shown().Abs()) : result.AtTwentyDegrees(reading, celsius);

    /// <summary>Zero is a good error of form on an indicator. Any other gauge shows it when it is pressed closed.</summary>
    public HoldReason? ReasonToHold(MatchCandidate candidate) =>
        candidate.Measured.Value <= 0 && candidate.Gauge.Kind != Instruments.InstrumentKind.Indicator ? HoldReason.ShowsZero : null;

    private Target Solve()
    {
        var nominal = DrawnSize?.Nominal;
        var lower = Spec.Lower ?? nominal + Spec.LowerDeviation;
        var upper = Spec.Upper ?? nominal + Spec.UpperDeviation;
        if ((nominal ?? lower ?? upper) is not { } known)
            throw RefusalException.Invalid("part.sizeNeeded", Name);

        var isFormError = nominal is null && lower is null or 0 && Unit.ToBase(upper.GetValueOrDefault()) <= LargestFormErrorMm;
        var expected = isFormError ? 0 : nominal ?? (lower + upper) / 2 ?? known;
        return new Target(Unit, (double)Unit.ToBase(expected), Unit.Pad(lower), Unit.Pad(upper))
        {
            Drawn = Unit.Pad(nominal),
            HasNominal = nominal is not null,
            StartsAtZero = lower == 0,
        };
    }
}
