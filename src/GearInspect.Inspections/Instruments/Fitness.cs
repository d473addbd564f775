using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Instruments;

/// <summary>What is compared with an instrument's maximum permissible error.</summary>
internal enum AcceptanceRule
{
    ErrorPlusUncertainty,
    ErrorAlone,
}

internal enum Assessment
{
    NotAssessed,
    Fit,
    Unfit,
}

/// <summary>One line of a certificate's results, in the instrument's unit.</summary>
/// <param name="Uncertainty">The expanded uncertainty U at this point.</param>
internal sealed record CalibrationPoint(decimal Reference, decimal Indication, decimal Uncertainty)
{
    /// <summary>Laboratories differ in the sign that they print, so the error is always worked out here.</summary>
    public decimal Error => Indication - Reference;

    public decimal Under(AcceptanceRule rule) => Math.Abs(Error) + (rule == AcceptanceRule.ErrorAlone ? 0 : Uncertainty);
}

/// <param name="Uncertainty">By default, the certificate's own.</param>
internal sealed record PointInput(decimal? Reference = null, decimal? Indication = null, decimal? Uncertainty = null)
{
    public const int MaxPoints = 200;

    public CalibrationPoint ToPoint(decimal? usualUncertainty, Problems problems)
    {
        var point = new CalibrationPoint(
            problems.Required("field.reference", Reference),
            problems.Required("field.indication", Indication),
            problems.Required("field.uncertainty", Uncertainty ?? usualUncertainty)
        );
        var before = problems.Count;
        problems.Number("field.reference", point.Reference);
        problems.Number("field.indication", point.Indication);
        problems.Number("field.uncertainty", point.Uncertainty);
        problems.Require(point.Uncertainty >= 0, "input.positive", new Message("field.uncertainty"));
        return problems.Count == before ? point : new CalibrationPoint(0, 0, 0);
    }
}

internal sealed record LastJudgement(Guid CalibrationId, Fitness Fitness);

/// <summary>A certificate's points, judged against a limit. The limit is inclusive.</summary>
/// <param name="Worst">The largest figure of any point under the rule.</param>
/// <param name="At">The reference value of that point.</param>
internal sealed record Fitness(decimal MaxError, AcceptanceRule Rule, decimal Worst, decimal At)
{
    public bool IsFit => Worst <= MaxError;

    /// <summary>With no limit or no points there is nothing to judge, and the result is null.</summary>
    public static Fitness? Of(IReadOnlyList<CalibrationPoint>? points, decimal? maxError, AcceptanceRule rule)
    {
        var worst = points?.MaxBy(point => point.Under(rule));
        if (worst is null || maxError is null)
            return null;

        return new Fitness(maxError.Value, rule, worst.Under(rule), worst.Reference);
    }

    public Message Describe() => new(IsFit ? "fitness.within" : "fitness.beyond", Rule, Worst, At, MaxError);
}
