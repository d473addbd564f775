using GearInspect.Gears;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Texts;
using static GearInspect.Inspections.Checks.Notation;

namespace GearInspect.Inspections.Checks;

/// <summary>The diameter over the tips. With an odd number of teeth, its nominal and limits are what a caliper can read.</summary>
internal sealed class TipDiameterCheck(CheckSource source) : Check(source)
{
    // Beyond twice the depth of a tooth, the jaws are not on the tips of this gear.
    private const double PossibleModules = 4.5;

    public static CheckKind Definition { get; } =
        new(Characteristic.TipDiameter, source => [new TipDiameterCheck(source)])
        {
            FormRow = new Message("characteristic.tipDiameter"),
            FiguresBelow = ToothSize,
        };

    public override CheckKind Kind => Definition;

    protected override InstrumentKind? UsualInstrument => Instruments.InstrumentKind.Caliper;

    public override Target Drawing =>
        field ??= new Target(
            Unit,
            Gear.AcrossTips(Gear.TipDiameter),
            Limit(Spec.Lower, Spec.LowerDeviation),
            Limit(Spec.Upper, Spec.UpperDeviation)
        )
        {
            Drawn = Limit(Size?.Nominal, deviation: null),
        };

    public override Message? DrawingNote => IsOdd ? new Message("annex.oddTip", Unit.Size(Gear.TipDiameter)) : null;

    private bool IsOdd => Gear.Teeth % 2 == 1;

    /// <summary>The steps of an inspection that measure the tip.</summary>
    public static IEnumerable<StepResult> In(Evaluation inspection) =>
        inspection.Plan.Steps.OfType<TipDiameterCheck>().Select(inspection.ResultOf);

    /// <summary>The mean tip diameter, with the shortfall of an odd z added back. It is null until the tip has been read.</summary>
    public static double? MeasuredMm(Evaluation inspection)
    {
        var across = In(inspection).SelectMany(step => step.Readings).Average(reading => (decimal?)reading.Mm);
        return across > 0 ? inspection.Plan.Gear.TipDiameterFor((double)across) : null;
    }

    public override bool IsPossible(Target target, decimal mm) => Math.Abs((double)mm - target.NominalMm) <= PossibleModules * Gear.Module;

    public override Message Setting(StepResult step) => FindExtreme();

    public override IEnumerable<Message> Workings(StepResult step, Evaluation inspection)
    {
        yield return NominalFormula();
        if (IsOdd)
        {
            var corner = Angle(Math.Max(0, Gear.HalfToothAngle(Gear.TipDiameter)));
            var across = Formula(
                $"da·cos(90°/z − ψa) = {Write.Term(Gear.TipDiameter)} × cos(90°/{Write.Z} − {corner}) = {step.Target.Nominal}"
            );
            yield return new Message("annex.oddTipFormula", across);
        }

        if (MeasuredMm(inspection) is not { } tip)
            yield break;

        var modules = Gear.TipDiameter / Gear.Module;
        var module = Formula($"m = da/{modules} = {Fixed(tip, 3)}/{modules} = {Unit.Mm.Size(tip / modules)}");
        yield return new Message("annex.measuredModule", Formula($"{module};   dp = {25.4}/m = {Fixed(25.4 * modules / tip, 3)}"));
    }

    /// <summary>The measured module and diametral pitch follow from the measured tip (PR-089 6.2).</summary>
    private static IEnumerable<FormFigure> ToothSize(Evaluation inspection)
    {
        var gear = inspection.Plan.Gear;
        var measured = MeasuredMm(inspection) / gear.TipDiameter * gear.Module;
        yield return new FormFigure(
            new Message("field.module"),
            Unit.Mm.Size(gear.Module),
            measured is { } module ? Unit.Mm.Size(module) : null
        );
        yield return new FormFigure(
            new Message("field.dp"),
            Fixed(25.4 / gear.Module, 3),
            measured is { } size ? Fixed(25.4 / size, 3) : null
        );
    }

    private decimal? Limit(decimal? size, decimal? deviation)
    {
        if (size is { } given && !IsOdd)
            return Unit.Pad(given);
        if (LimitMm(size, deviation, Gear.TipDiameter) is not { } diameter)
            return null;

        return Unit.Size(Gear.AcrossTips(Math.Max(0, diameter))).Value;
    }

    private Message NominalFormula()
    {
        var tip = Write.Size(Gear.TipDiameter);
        if (Write.Spec.TipDiameter is not null)
            return Formula($"da = {tip} ({FromDrawing})");
        if (Write.IsPlain && Gear.Addendum == 1)
            return Formula($"da = m·(z + 2) = {Write.M} × ({Write.Z} + 2) = {tip}");

        var numbers = Formula($"{Write.Term(Gear.ReferenceDiameter)} {Write.Plus} 2 × {Write.M} × ({Gear.Addendum} + {Gear.Shift})");
        return Formula($"da = d {Write.Plus} 2m·(ha* + x) = {numbers} = {tip}");
    }
}
