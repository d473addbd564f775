using GearInspect.Gears.Drives;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Replacement;
using GearInspect.Inspections.Texts;
using GearInspect.Reports;
using GearInspect.Station.Calculator;

namespace GearInspect.Station.Replacement;

/// <summary>The cutting sheet: in words, as JSON, and as a PDF.</summary>
internal sealed class CuttingAnswer(Cutting cut, Translator t)
{
    private Blank Blank => cut.Blank;

    public Answer ToAnswer() => new([BlankAndTeeth(), Measures()], Warnings(), Note());

    public object ToJson()
    {
        var spec = cut.Sizes.Spec;
        var unit = spec.Unit;
        return new
        {
            spec.Unit,
            spec.Module,
            spec.Dp,
            cut.MeasuredModule,
            Blank.Rule,
            TipDiameter = unit.FromMm(Blank.Gear.TipDiameter),
            ReferenceDiameter = unit.FromMm(Blank.Gear.ReferenceDiameter),
            RootDiameter = unit.FromMm(Blank.RootDiameter),
            Addendum = unit.FromMm(Blank.Addendum),
            Dedendum = unit.FromMm(Blank.Dedendum),
            Depth = unit.FromMm(Blank.Depth),
            Pitch = unit.FromMm(Blank.Pitch),
            Lead = Blank.Lead is null ? (double?)null : unit.FromMm(Blank.Lead.Value),
            Sizes = CalculationReply.From(cut.Sizes, t),
            Warnings = Warnings(),
        };
    }

    public byte[] ToPdf(string? partNumber, DateTimeOffset now)
    {
        var problems = new Problems();
        var number = problems.Optional("field.partNumber", partNumber ?? cut.UsualNumber, 2 * Problems.TagLength);
        problems.ThrowIfAny();
        return CuttingSheet.Render(number, cut.Sizes.Spec, [BlankAndTeeth().Rows, Measures().Rows], Warnings(), Note(), now, t);
    }

    private AnswerTable BlankAndTeeth()
    {
        var block = new AnswerTable(t["cut.blank"], t.Show(Blank.Rule));
        block.Add(t["field.module"], t.Show(Unit.Mm.Size(Blank.Gear.Module)));
        block.Add(t["field.tipDiameter"], Size(Blank.Gear.TipDiameter));
        block.Add(t["calc.referenceDiameter"], Size(Blank.Gear.ReferenceDiameter));
        block.Add(t["field.rootDiameter"], Size(Blank.RootDiameter));
        block.Add(t["cut.addendum"], Size(Blank.Addendum));
        block.Add(t["field.dedendum"], Size(Blank.Dedendum));
        block.Add(t["field.depth"], Size(Blank.Depth));
        block.Add(t["field.pitch"], Size(Blank.Pitch));
        if (Blank.Lead is not null)
        {
            block.Add(t["cut.lead"], Size(Blank.Lead.Value));
            block.Add(t["cut.virtualTeeth"], t.Fixed(Blank.VirtualTeeth, 1));
        }
        return block;
    }

    private AnswerTable Measures()
    {
        string[] limits = cut.Sizes.Allowance is null ? [] : [t["field.lower"], t["field.upper"]];
        var block = new AnswerTable([t["cut.cutTo"], t["field.nominal"], .. limits]);
        foreach (var row in CalculationTable.Measures(cut.Sizes, t))
            block.Add(row);
        return block;
    }

    private string Note()
    {
        var other = cut.OtherBlank;
        var otherRule = t["cut.otherRule", other.Rule, Size(other.Dedendum), Size(other.Depth), Size(other.RootDiameter)];
        if (cut.Measured is null)
            return otherRule;

        var module = Math.Round(cut.MeasuredModule.GetValueOrDefault(), 3);
        return otherRule + " " + t["cut.basis", cut.Measured.Label, Unit.Mm.Size(cut.Measured.Size), module];
    }

    private List<string> Warnings() => [.. cut.Warnings().Select(warning => t[warning])];

    private string Size(double millimetres) => t.Show(cut.Sizes.Unit.Size(millimetres));
}
