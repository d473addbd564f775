using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;

namespace GearInspect.Inspections.Lots;

/// <summary>One characteristic over the pieces of a lot that share a revision. Lengths are in the unit of <see cref="Limits"/>.</summary>
internal sealed class LotFigures
{
    private readonly List<CheckResult> _measured;

    /// <param name="results">The step of each piece.</param>
    private LotFigures(IReadOnlyList<CheckResult> results)
    {
        Check = results[0].Check;
        Results = results;
        _measured = [.. results.Where(HasFigure)];

        var limits = _measured.Select(step => step.Target).DistinctBy(target => (target.Lower, target.Upper)).ToList();
        IsMoved = limits.Count > 1;
        Limits = limits.Count == 1 ? limits[0] : Check.DrawnTarget;
    }

    public Check Check { get; }

    public IReadOnlyList<CheckResult> Results { get; }

    public Target Limits { get; }

    /// <summary>
    /// The pieces had other pins, and so other limits. Their values are moved to the drawing's, and keep their distance from the limit.
    /// </summary>
    public bool IsMoved { get; }

    public int Measured => _measured.Count;

    public int Failed => Results.Count(step => step.Verdict.IsFailure());

    /// <summary>Of single readings, since it is those that are judged.</summary>
    public decimal? Least => _measured.SelectMany(ValuesOf).Min(value => (decimal?)value);

    public decimal? Greatest => _measured.SelectMany(ValuesOf).Max(value => (decimal?)value);

    /// <summary>Each piece weighs the same, however many readings it has.</summary>
    public decimal? Mean => Check.Kind.Form == ResultForm.Answer ? null : MeanOf(_measured);

    /// <param name="pieces">They all have the same revision.</param>
    public static IReadOnlyList<LotFigures> Of(IReadOnlyList<Evaluation> pieces) =>
        [
            .. pieces[0]
                .Plan.Steps.Where(step => !step.IsPreparatory)
                .Select(step => new LotFigures([.. pieces.Select(piece => piece.Steps[step.Index])])),
        ];

    /// <summary>What stands for one piece. It is null where the piece was not measured.</summary>
    public object? ResultOf(CheckResult step)
    {
        if (!HasFigure(step))
            return null;

        return Check.Kind.Form switch
        {
            ResultForm.Answer => step.ValueOrAnswer,
            ResultForm.Range => step.Result!.Value.Value,
            _ => MeanOf([step]),
        };
    }

    /// <summary>A check that was stopped early has no figure, unless its readings so far have failed the piece.</summary>
    private static bool HasFigure(CheckResult step) =>
        step is { Result: not null, Awaits: null } && (step.IsFull || step.Verdict.IsFailure());

    private decimal? MeanOf(List<CheckResult> steps)
    {
        if (steps.Count == 0)
            return null;

        var exact = steps.Average(step => ValuesOf(step).Average());
        var usual = Limits.Unit.Size((double)Limits.Unit.ToBase(exact));
        return Check.Kind.Form == ResultForm.Sizes ? ReportedMean.Of(exact, usual, steps, Limits).Value : usual.Value;
    }

    private IEnumerable<decimal> ValuesOf(CheckResult step) =>
        Check.Kind.Form switch
        {
            ResultForm.Answer => [],
            ResultForm.Range => [step.Result!.Value.Value],
            _ => step.Readings.Select(reading => Moved(Limits.Unit.Exact(reading.Measured).Value, step.Target)),
        };

    private decimal Moved(decimal value, Target own)
    {
        var isNearerUpper = own.Lower is null || value > (own.Lower + own.Upper) / 2;
        var shift = isNearerUpper ? Limits.Upper - own.Upper : Limits.Lower - own.Lower;
        return value + shift.GetValueOrDefault();
    }
}
