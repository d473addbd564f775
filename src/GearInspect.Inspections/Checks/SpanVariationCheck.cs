using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Checks;

/// <summary>The largest span around the gear less the smallest. It takes no readings of its own.</summary>
internal sealed class SpanVariationCheck(CheckSource source) : RangeCheck(source)
{
    public static CheckKind Definition { get; } =
        new(Characteristic.SpanVariation, source => [new SpanVariationCheck(source)])
        {
            Options = CheckOptions.UpperLimit,
            IsOnForm = false,
        };

    public override CheckKind Kind => Definition;

    public override int Readings => 0;

    protected override InstrumentKind? UsualInstrument => null;

    /// <summary>Whether a span that was not counted would take the variation over its limit.</summary>
    public static bool IsExceededBy(Claim span, Evaluation inspection) =>
        inspection
            .Plan.Steps.OfType<SpanVariationCheck>()
            .Where(variation => variation.IsJudged && variation.SpanIn(inspection.Plan) == span.Check)
            .Any(variation => variation.IsExceededWith(span.ComparedMm, inspection));

    public override Message? Objection(Plan plan) =>
        SpanIn(plan) is { Readings: >= 2 } ? null : new Message("part.variationNeedsSpans", Name);

    public override StepResult Source(StepResult step, Evaluation inspection) => inspection.ResultOf(SpanIn(inspection.Plan)!);

    public override StepResult Conclude(StepResult step, Evaluation inspection)
    {
        var spans = Source(step, inspection);
        var range = spans.Readings.Count >= 2 ? spans.Extent!.Width : (decimal?)null;
        var verdict = range is { } mm ? step.Target.Judge(mm) : Verdict.Pending;
        var isOpen = !spans.IsComplete && verdict < Verdict.Pending;
        return step with { RangeMm = range, Verdict = isOpen ? Verdict.Pending : verdict };
    }

    public override Message? Setting(StepResult step) => null;

    public override Message? FormNote(StepResult step, Evaluation inspection) =>
        new("annex.ofSpans", Source(step, inspection).Readings.Count, SpanIn(inspection.Plan)!.Name);

    public override IEnumerable<Message> Workings(StepResult step, Evaluation inspection) =>
        step.RangeMm is null ? [] : [Difference("ΔWk", step, Source(step, inspection).Extent!)];

    /// <summary>Of several spans, the last one above this check is meant, or else the first.</summary>
    private SpanCheck? SpanIn(Plan plan)
    {
        var spans = plan.Steps.OfType<SpanCheck>();
        return spans.LastOrDefault(span => span.Index < Index) ?? spans.FirstOrDefault();
    }
}
