using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Checks;

/// <summary>Any named size of the drawing, such as a bore, a face width or the depth of a keyway.</summary>
internal sealed class DimensionCheck(CheckSource source) : Check(source)
{
    // An upper limit alone that is no larger than this bounds an error of form or position, whose ideal is zero.
    private const decimal LargestFormErrorMm = 1;

    // With fewer than two limits, the tolerance is taken as this share of the size.
    private const double OpenShare = 0.1;

    private const double ClosedShare = 0.05;

    // Limits further apart than this, with the upper over twice the lower, suggest a misplaced decimal mark.
    private const decimal WidestUsualMm = 2;

    public static CheckKind Definition { get; } =
        new(Characteristic.Dimension, source => [new DimensionCheck(source)])
        {
            Options = CheckOptions.OfSizes,
            NeedsName = true,
            IsOnForm = false,
        };

    public override CheckKind Kind => Definition;

    public override Target Drawing => field ??= Solve();

    protected override InstrumentKind? UsualInstrument => Instruments.InstrumentKind.Caliper;

    private bool IsFormError => Drawing.NominalMm == 0;

    public override IEnumerable<Message> Warnings()
    {
        if (Drawing is { Lower: > 0, WidthMm: > WidestUsualMm } && Drawing.Upper > 2 * Drawing.Lower)
            yield return new Message("part.wideLimits", Name);
    }

    /// <summary>Nothing is known of the feature, so it can be of any size but that of its master twice over.</summary>
    public override bool IsPossible(Target target, decimal mm) =>
        !IsClosed(target, mm)
        && (Master is null || Reaches(target, mm, Rulebook.Current) || !Reaches(target, mm - MasterMm, Rulebook.Current));

    public override bool IsClosed(Target target, decimal mm) => !IsFormError && (mm <= 0 || (double)mm < ClosedShare * target.LowEndMm);

    public override bool CanShow(Instrument gauge, decimal mm) => base.CanShow(gauge, IsFormError ? Math.Abs(mm) : mm);

    /// <summary>An error of form is as large whichever way the gauge has moved.</summary>
    public override Quantity? Correct(Reading reading, decimal celsius, StepResult step, Rulebook rules) =>
        IsFormError && reading.Value < 0 ? Unit.Exact(-reading.ExactMm()) : base.Correct(reading, celsius, step, rules);

    /// <summary>Zero is a good error of form on an indicator. Any other gauge shows it when it is pressed closed.</summary>
    public override HoldReason? Doubts(Claim claim, Evaluation inspection) =>
        claim.Mm <= 0 && claim.Gauge.Kind != Instruments.InstrumentKind.Indicator ? HoldReason.ShowsZero : null;

    public override double YardstickMm(Target target) => target.WidthMm > 0 ? (double)target.WidthMm : OpenShare * target.NominalMm;

    /// <summary>A bad size that is small would look like a good one in the other unit, so a value in the window is no slip.</summary>
    public override IEnumerable<Slip> Slips(decimal mm, Instrument gauge) =>
        IsFormError || Reaches(Drawing, mm, Rulebook.Current) ? [] : base.Slips(mm, gauge);

    public override Message? Setting(StepResult step) => null;

    protected override double ReachMm(Target target) => Math.Max(LeastReachMm, ReachInTolerances * YardstickMm(target));

    private Target Solve()
    {
        var nominal = Size?.Nominal;
        var lower = Spec.Lower ?? nominal + Spec.LowerDeviation;
        var upper = Spec.Upper ?? nominal + Spec.UpperDeviation;
        if ((nominal ?? lower ?? upper) is not { } known)
            throw RefusalException.Invalid("part.sizeNeeded", Name);
        if (lower < 0 || upper <= 0 || known + upper.GetValueOrDefault() == 0)
            throw RefusalException.Invalid("part.negativeSize", Name);

        var isFormError = nominal is null && lower is null or 0 && Unit.ToMm(upper.GetValueOrDefault()) <= LargestFormErrorMm;
        var expected = isFormError ? 0 : nominal ?? (lower + upper) / 2 ?? known;
        return new Target(Unit, (double)Unit.ToMm(expected), Padded(lower), Padded(upper))
        {
            Drawn = Padded(nominal),
            HasNominal = nominal is not null,
        };
    }
}
