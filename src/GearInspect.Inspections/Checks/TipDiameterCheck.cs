using GearInspect.Gears;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;
using static GearInspect.Inspections.Texts.Formulas;

namespace GearInspect.Inspections.Checks;

/// <summary>The diameter over the tips. With an odd number of teeth, its nominal and limits are what a caliper can read.</summary>
internal sealed class TipDiameterCheck(CheckSource source, Toothing toothing)
    : ToothCheck(source, toothing, Instruments.InstrumentKind.Caliper), IExplainsItsTarget, IHasReportNote, IShowsWorkings
{
    // Beyond twice the depth of a tooth, the jaws are not on the tips of this gear.
    private const double PossibleModules = 4.5;

    public static CheckKind Definition { get; } =
        new(Characteristic.TipDiameter, (source, toothing) => [new TipDiameterCheck(source, toothing)])
        {
            Annex2Row = new Message("characteristic.tipDiameter"),
            FiguresBelow = ToothSize,
        };

    public override CheckKind Kind => Definition;

    public override Target DrawnTarget =>
        field ??= new Target(
            Unit,
            Gear.AcrossTips(Gear.TipDiameter),
            Limit(Spec.Lower, Spec.LowerDeviation),
            Limit(Spec.Upper, Spec.UpperDeviation)
        )
        {
            Drawn = Limit(DrawnSize?.Nominal, deviation: null),
        };

    public override ValueWindow Window => field ??= new ToothSizeWindow(this, Gear, IsPossible);

    public Message? TargetNote => IsOdd ? new Message("annex.oddTip", Unit.Size(Gear.TipDiameter)) : null;

    private bool IsOdd => Gear.Teeth % 2 == 1;

    /// <summary>The mean tip diameter, with the shortfall of an odd z added back, or null until the tip has been read.</summary>
    public static double? MeasuredMm(IEnumerable<CheckResult> tips, Gear gear)
    {
        var across = tips.SelectMany(tip => tip.Readings).Average(reading => (decimal?)reading.Measured.ToMm());
        return across > 0 ? gear.TipDiameterFor((double)across) : null;
    }

    public override Message Setting(CheckResult result) => new(Gear.IsInternal ? "bench.smallest" : "bench.largest");

    public Message? ReportNote(CheckResult result, IReadOnlyList<CheckResult> ofItsKind) => TargetNote;

    public IEnumerable<Message> Workings(CheckResult result, IReadOnlyList<CheckResult> ofItsKind)
    {
        yield return NominalFormula();
        if (IsOdd)
        {
            var corner = Angle(Math.Max(0, Gear.HalfToothAngle(Gear.TipDiameter)));
            var across = Formula(
                $"da·cos(90°/z − ψa) = {Write.Term(Gear.TipDiameter)} × cos(90°/{Write.Z} − {corner}) = {result.Target.Nominal}"
            );
            yield return new Message("annex.oddTipFormula", across);
        }

        if (MeasuredMm(ofItsKind, Gear) is not { } tip)
            yield break;

        var modules = Gear.TipDiameter / Gear.Module;
        var module = Formula($"m = da/{modules} = {Fixed(tip, 3)}/{modules} = {Unit.Mm.Size(tip / modules)}");
        yield return new Message("annex.measuredModule", Formula($"{module};   dp = {25.4}/m = {Fixed(25.4 * modules / tip, 3)}"));
    }

    /// <summary>The measured module and diametral pitch follow from the measured tip (PR-089 6.2).</summary>
    private static IEnumerable<Annex2Figure> ToothSize(IReadOnlyList<CheckResult> tips, Gear gear)
    {
        var measured = MeasuredMm(tips, gear) / gear.TipDiameter * gear.Module;
        yield return new Annex2Figure(
            new Message("field.module"),
            Unit.Mm.Size(gear.Module),
            measured is { } module ? Unit.Mm.Size(module) : null
        );
        yield return new Annex2Figure(
            new Message("field.dp"),
            Fixed(25.4 / gear.Module, 3),
            measured is { } size ? Fixed(25.4 / size, 3) : null
        );
    }

    private bool IsPossible(Target target, decimal mm) => Math.Abs((double)mm - target.ExactNominal) <= PossibleModules * Gear.Module;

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
