using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Checks;

/// <summary>What the checks share whose result is the largest of some readings less the smallest. They have an upper limit alone.</summary>
internal abstract class RangeCheck(CheckSource source) : Check(source)
{
    // No gear is allowed this much, unless its module is over ten times as large.
    private const double LargestLimitMm = 1;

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

    /// <summary>
    /// Whether a value that was not counted would exceed the limit, with those that count or with another that was set aside.
    /// </summary>
    protected bool IsExceededWith(decimal mm, Evaluation inspection)
    {
        var range = inspection.ResultOf(this);
        var measured = Source(range, inspection);
        bool Exceeds(Extent? others, decimal value) => range.Target.Judge(Extent.Including(others, value).Width).IsFailure();

        // A value that exceeds the limit by itself is named by itself, and must not make every other look wrong.
        var setAside = inspection
            .ReadingsOf(measured.Step)
            .Where(other => other.State != ReadingState.Accepted && other.Instrument is not null && !Exceeds(measured.Extent, other.Mm));
        return Exceeds(measured.Extent, mm) || setAside.Any(other => Exceeds(new Extent(other.Mm, other.Mm), mm));
    }

    protected Message Difference(string symbol, StepResult step, Extent extent) =>
        Notation.Formula($"{symbol} = {Unit.Exact(extent.Most).Value} − ({Unit.Exact(extent.Least).Value}) = {step.Result}");

    private Target Solve()
    {
        if (Spec.Lower is not (null or 0) || (Size?.Nominal is not null && Spec.Upper is not null))
            throw RefusalException.Invalid("part.upperOnly", Name);

        if (Unit.ToMm(TypedLimit) >= Math.Max(LargestLimitMm, Gear.Module / 10))
            throw RefusalException.Invalid("part.rangeInMicrometres", Name, new Quantity(TypedLimit.GetValueOrDefault(), Unit));

        return new Target(Unit, 0, Upper: Padded(Limit)) { HasNominal = false };
    }
}
