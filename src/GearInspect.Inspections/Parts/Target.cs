using GearInspect.Gears;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Inspections.Uncertainty;

namespace GearInspect.Inspections.Parts;

/// <summary>What the instrument should show for one step. The limits are in its own unit, exactly as printed and compared.</summary>
/// <param name="Measure">The geometry behind it; null for the tip and the pins.</param>
/// <param name="OffsetMm">What the instrument shows less than the measure's size.</param>
internal sealed record Target(
    Unit Unit,
    double NominalMm,
    decimal? Lower = null,
    decimal? Upper = null,
    ToothMeasure? Measure = null,
    double OffsetMm = 0
)
{
    public Quantity Nominal => Unit.Size(NominalMm);

    /// <summary>The drawing's own nominal, where it gives one. <see cref="Nominal"/> is then the theoretical size.</summary>
    public decimal? Drawn { get; init; }

    /// <summary>A range, an answer and a size between two limits have no nominal to show.</summary>
    public bool HasNominal { get; init; } = true;

    /// <summary>The nominal that people are shown.</summary>
    public Quantity? Stated => HasNominal ? new Quantity(Drawn ?? Nominal.Value, Unit) : null;

    /// <summary>The words that stand for limits which are no sizes.</summary>
    public Message? Criterion { get; init; }

    public bool HasLimits => (Lower ?? Upper) is not null;

    public decimal? LowerMm => Lower is { } lower ? Unit.ToMm(lower) : null;

    public decimal? UpperMm => Upper is { } upper ? Unit.ToMm(upper) : null;

    public decimal? ToleranceMm => UpperMm - LowerMm;

    /// <summary>The tolerance, or the limit of an error whose ideal is zero.</summary>
    public decimal? WidthMm => ToleranceMm ?? (NominalMm == 0 && Criterion is null ? UpperMm : null);

    /// <summary>The lower end of the sizes that are expected. Where a limit is lacking, the nominal stands in for it.</summary>
    public double LowEndMm => (double?)LowerMm ?? Math.Min(NominalMm, (double?)UpperMm ?? NominalMm);

    public double HighEndMm => (double?)UpperMm ?? Math.Max(NominalMm, (double?)LowerMm ?? NominalMm);

    public Budget? Budget { get; init; }

    public DecisionRule Rule { get; init; }

    /// <summary>w, in the gear's unit. Zero under simple acceptance.</summary>
    public decimal GuardBand { get; init; }

    /// <summary>The limits within which a reading passes outright.</summary>
    public Target Acceptance => new(Unit, NominalMm, Lower + GuardBand, Upper - GuardBand);

    public Target With(Budget budget, CheckSpec check) =>
        this with
        {
            Budget = budget,
            Rule = check.Rule,
            GuardBand = check.Rule == DecisionRule.Simple ? 0 : Budget.TwoDigits(budget.Expanded * (check.GuardFactor ?? 1)),
        };

    public Message? NoRoom(Check step) =>
        GuardBand > 0 && 2 * GuardBand >= Upper - Lower
            ? new Message(
                "budget.noRoom",
                step.Name,
                new Quantity(GuardBand, Unit),
                new Quantity((Upper - Lower).GetValueOrDefault(), Unit)
            )
            : null;

    /// <summary>How far a value lies outside the sizes that are expected.</summary>
    public double DistanceMm(decimal millimetres) => Math.Max(0, Math.Max(LowEndMm - (double)millimetres, (double)millimetres - HighEndMm));

    /// <summary>The limits in words.</summary>
    public Message Limits() =>
        Criterion
        ?? (Lower, Upper) switch
        {
            ({ } lower, { } upper) => new Message("annex.range", lower, new Quantity(upper, Unit)),
            ({ } lower, null) => Notation.Formula($"≥ {new Quantity(lower, Unit)}"),
            (null, { } upper) => Notation.Formula($"≤ {new Quantity(upper, Unit)}"),
            _ => Notation.Formula($"{Translator.Nothing}"),
        };

    public Verdict Judge(decimal millimetres) => ByMargin(Margin(millimetres));

    /// <summary>The verdicts that a reading could have had, were it off by up to <paramref name="doubtMm"/>.</summary>
    public VerdictRange Judge(decimal millimetres, decimal doubtMm) =>
        new(ByMargin(Margin(millimetres) + doubtMm), ByMargin(Margin(millimetres) - doubtMm));

    /// <summary>How far inside the nearer limit a reading lies; negative outside, null with no limits.</summary>
    private decimal? Margin(decimal millimetres) => new[] { millimetres - LowerMm, UpperMm - millimetres }.Min();

    /// <summary>Every bound is inclusive, in the part's favour.</summary>
    private Verdict ByMargin(decimal? margin)
    {
        var guardBand = Unit.ToMm(GuardBand);
        if (margin is null)
            return Verdict.NotJudged;
        if (margin >= guardBand)
            return Verdict.Pass;
        if (Rule != DecisionRule.FourOutcomes || margin < -guardBand)
            return Verdict.Fail;

        return margin >= 0 ? Verdict.ConditionalPass : Verdict.ConditionalFail;
    }

    /// <summary>The tooth thickness that a reading implies, in millimetres.</summary>
    public double? ThicknessAt(decimal millimetres) => Measure?.ThicknessAt((double)millimetres + OffsetMm);
}
