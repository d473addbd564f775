using GearInspect.Gears;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using static GearInspect.Inspections.Checks.Notation;

namespace GearInspect.Inspections.Checks;

/// <summary>Wk: the span over k teeth, between the discs of a gear micrometer.</summary>
internal sealed class SpanCheck(CheckSource source) : ThicknessCheck(source)
{
    public static CheckKind Definition { get; } =
        new(Characteristic.Span, source => [new SpanCheck(source)])
        {
            Options = CheckOptions.OfSizes | CheckOptions.Teeth,
            FormRow = new Message("annex.span"),
            FiguresAbove = TeethSpanned,
        };

    public override CheckKind Kind => Definition;

    public override Message FormName => new("annex.span");

    protected override InstrumentKind? UsualInstrument => Instruments.InstrumentKind.GearMicrometer;

    public override int? K => Measure.K;

    protected override BaseTangent Measure { get; } = new(source.Gear, source.Spec.K);

    public override IEnumerable<Slip> Slips(decimal mm, Instrument gauge)
    {
        var pitch = (decimal)Gear.BasePitch;
        return [new Slip(HoldReason.TooManyTeeth, mm - pitch), new Slip(HoldReason.TooFewTeeth, mm + pitch), .. base.Slips(mm, gauge)];
    }

    public override bool IsContradictedBy(Claim claim, Evaluation inspection) =>
        base.IsContradictedBy(claim, inspection) || SpanVariationCheck.IsExceededBy(claim, inspection);

    public override Message Setting(StepResult step) => new("bench.setK", Measure.K);

    public override Message? FormNote(StepResult step, Evaluation inspection) =>
        inspection.Plan.Steps.OfType<SpanCheck>().Count() > 1 ? Formula($"k = {K}") : null;

    /// <summary>An auditor with the procedure in hand would get another figure from its shortcut.</summary>
    public override Message? Footnote => Write.Alpha.Value is 14.5 or 15 or 20 ? new Message("annex.table3") : null;

    public override IEnumerable<Message> Workings(StepResult step, Evaluation inspection)
    {
        yield return TeethFormula();
        var span = Write.Size(Measure.Nominal);
        if (!Write.IsPlain)
        {
            var general = Formula($"cos {Write.Alpha} × [{Write.S} + {Write.M} × ({K - 1}π + {Write.Z} × {Write.InvAlpha})]");
            yield return Formula($"Wk = cos α·[s + m·((k − 1)·π + z·inv αt)] = {general} = {span}");
            yield break;
        }

        var numbers = Formula($"{Write.M} × cos {Write.Alpha} × [({K} − {0.5}) × π + {Write.Z} × {Write.InvAlpha}]");
        yield return Formula($"Wk = m·cos α·[(k − {0.5})·π + z·inv α] = {numbers} = {span}");
    }

    private static IEnumerable<FormFigure> TeethSpanned(Evaluation inspection)
    {
        var spans = inspection.Steps.Where(step => step.Step is SpanCheck).ToList();
        var computed = string.Join("; ", spans.Select(step => step.Step.K));
        var measured = string.Join("; ", spans.Where(step => step.Readings.Count > 0).Select(step => step.Step.K));
        return [new FormFigure(new Message("field.k"), computed, measured)];
    }

    private Message TeethFormula()
    {
        if (Spec.K is not null)
            return Formula($"k = {K} ({FromDrawing})");
        if (!Write.IsPlain)
            return new Message("annex.generalK", Measure.K, Unit.Size(Measure.ContactDiameter));

        var byTable = Fixed(Gear.Teeth * Write.Alpha.Value / 180 + 0.5, 2);
        return Formula($"k = z·α/180° + {0.5} = {Write.Z} × {Write.Alpha}/180° + {0.5} = {byTable}  →  {K}");
    }
}
