using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Checks;

/// <summary>A feature that conforms or does not, by sight or by a limit gauge. The answer is stored as a reading that counts its defects.</summary>
internal sealed class AttributeCheck(CheckSource source) : Check(source)
{
    public static CheckKind Definition { get; } =
        new(Characteristic.Attribute, source => [new AttributeCheck(source)])
        {
            Options = CheckOptions.LimitGauge,
            NeedsName = true,
            IsOnForm = false,
        };

    public override CheckKind Kind => Definition;

    public override ResultForm Form => ResultForm.Answer;

    public override int Readings => 1;

    public override Target Drawing =>
        field ??= new Target(Unit.Mm, 0, Upper: Spec.Informative ? null : Reading.Conforming)
        {
            Criterion = Spec.Informative ? null : new Message("answer.conforms"),
            HasNominal = false,
        };

    protected override InstrumentKind? UsualInstrument => null;

    /// <summary>The size as drawn, where there is one, says which of several limit gauges is meant.</summary>
    public override bool IsServedBy(Instrument gauge, Target target)
    {
        if (gauge.Kind != InstrumentKind)
            return false;

        decimal?[] sizes = [Size?.Nominal, Size?.Lower, Size?.Upper];
        return Size is null || sizes.OfType<decimal>().Any(size => gauge.Covers(Unit.ToMm(size)));
    }

    public override decimal? GaugeSizeMm(Target target) =>
        (Size?.Nominal ?? Size?.Lower ?? Size?.Upper) is { } size ? Units.Trim(Unit.ToMm(size)) : null;

    public override Message Lacks(Target target) =>
        Spec.Size is null
            ? new Message("start.noKind", Name, InstrumentKind!)
            : new Message("start.noInstrument", Name, InstrumentKind!, Spec.Size);

    public override bool IsPossible(Target target, decimal mm) => true;

    public override bool Reaches(Target target, decimal mm, Rulebook rules) => true;

    public override IEnumerable<Message> Findings(StepResult step, Evaluation inspection)
    {
        var withdrawn = inspection
            .ReadingsOf(this)
            .Where(answer => answer is { State: ReadingState.Voided, Reading.Conforms: false })
            .ToList();
        if (withdrawn.Count > 0 && inspection.Rules.Applies(RuleName.ChangedAnswerRemark))
            yield return new Message("finding.answerChanged", Name, withdrawn.ConvertAll(answer => answer.Reading.Sequence));
    }

    /// <summary>An answer does not say how near the limit the piece was, so any error of its gauge could have decided it.</summary>
    public override IEnumerable<VerdictRange> Outcomes(StepResult step, Evaluation inspection, DoubtOf doubt) =>
        step.Readings.Select(answer =>
            doubt(step, answer) > 0 ? new VerdictRange(Verdict.Pass, Verdict.Fail) : step.Target.Judge(answer.Mm, doubtMm: 0)
        );

    public override Message? Setting(StepResult step) => null;

    public override Message? FormNote(StepResult step, Evaluation inspection) =>
        step.Readings is [{ Reading.Raw: { Length: > 0 } note }, ..] ? Notation.Formula($"{note}") : null;
}
