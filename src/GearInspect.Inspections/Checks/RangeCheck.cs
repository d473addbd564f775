using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Checks;

/// <summary>What the checks share whose result is the largest of some readings less the smallest. They have an upper limit alone.</summary>
internal abstract class RangeCheck(CheckSource source) : Check(source)
{
    public override ResultForm Form => ResultForm.Range;

    public override Target Drawing => field ??= Solve();

    /// <summary>A drawing's frame gives such a limit as a bare number.</summary>
    protected decimal? TypedLimit => Spec.Upper ?? Size?.Nominal;

    protected virtual decimal? Limit => TypedLimit;

    public override bool IsPossible(Target target, decimal mm) => true;

    public override bool Reaches(Target target, decimal mm, Rulebook rules) => true;

    /// <summary>A range rests on two readings, which may be off in opposite directions.</summary>
    public override IEnumerable<VerdictRange> Outcomes(StepResult step, Evaluation inspection, DoubtOf doubt)
    {
        if (step.RangeMm is not { } range)
            return [];

        var measured = Source(step, inspection);
        return [step.Target.Judge(range, 2 * measured.Readings.Max(reading => doubt(measured, reading)))];
    }

    protected Message Difference(string symbol, StepResult step, Extent extent) =>
        Notation.Formula($"{symbol} = {Unit.Exact(extent.Most).Value} − ({Unit.Exact(extent.Least).Value}) = {step.Result}");

    private Target Solve()
    {
        if (Spec.Lower is not (null or 0) || (Size?.Nominal is not null && Spec.Upper is not null))
            throw RefusalException.Invalid("part.upperOnly", Name);

        return new Target(Unit, 0, Upper: Padded(Limit)) { HasNominal = false };
    }
}
