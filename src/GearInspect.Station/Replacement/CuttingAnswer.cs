using GearInspect.Gears;
using GearInspect.Gears.Drives;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using GearInspect.Reports;
using GearInspect.Station.Calculator;
using GearInspect.Station.Web;

namespace GearInspect.Station.Replacement;

/// <summary>The cutting sheet: in words, as JSON, and as a PDF.</summary>
internal static class CuttingAnswer
{
    public static Answer Of(Cutting cut, Translator t)
    {
        var (blank, gear, other) = (cut.Blank, cut.Blank.Gear, Other(cut));
        string Size(double millimetres) => t.Show(cut.Sizes.Unit.Size(millimetres));
        return new Answer(
            [
                new Block([
                    [t["cut.blank"], t.Show(blank.Rule)],
                    [t["field.module"], t.Show(Unit.Mm.Size(gear.Module))],
                    [t["field.tipDiameter"], Size(gear.TipDiameter)],
                    [t["calc.referenceDiameter"], Size(gear.ReferenceDiameter)],
                    [t["field.rootDiameter"], Size(blank.RootDiameter)],
                    [t["cut.addendum"], Size(blank.Addendum)],
                    [t["field.dedendum"], Size(blank.Dedendum)],
                    [t["field.depth"], Size(blank.Depth)],
                    [t["field.pitch"], Size(blank.Pitch)],
                    .. blank.Lead is { } lead
                        ?
                        [
                            [t["cut.lead"], Size(lead)],
                            [t["cut.virtualTeeth"], t.Fixed(blank.VirtualTeeth, 1)],
                        ]
                        : Array.Empty<string[]>(),
                ]),
                new Block([
                    [
                        t["cut.cutTo"],
                        t["field.nominal"],
                        .. cut.Sizes.Allowance is null ? [] : new[] { t["field.lower"], t["field.upper"] },
                    ],
                    .. CalculationTable.Measures(cut.Sizes, t),
                ]),
            ],
            [.. cut.Warnings().Select(warning => t[warning])],
            t["cut.otherRule", other.Rule, Size(other.Dedendum), Size(other.Depth), Size(other.RootDiameter)]
                + (
                    cut.Measured is var (clue, size)
                        ? " "
                            + t[
                                "cut.basis",
                                t[Fields.LabelOf(Fields.NameOf(clue))],
                                Unit.Mm.Size(size),
                                Math.Round(blank.ModuleFor(clue, size), 3)
                            ]
                        : ""
                )
        );
    }

    public static object Json(Cutting cut, Translator t)
    {
        var (blank, spec) = (cut.Blank, cut.Sizes.Spec);
        double Length(double millimetres) => spec.Unit.FromMm(millimetres);
        return new
        {
            spec.Unit,
            spec.Module,
            spec.Dp,
            MeasuredModule = cut.Measured is var (clue, size) ? blank.ModuleFor(clue, size) : (double?)null,
            blank.Rule,
            TipDiameter = Length(blank.Gear.TipDiameter),
            ReferenceDiameter = Length(blank.Gear.ReferenceDiameter),
            RootDiameter = Length(blank.RootDiameter),
            Addendum = Length(blank.Addendum),
            Dedendum = Length(blank.Dedendum),
            Depth = Length(blank.Depth),
            Pitch = Length(blank.Pitch),
            Lead = blank.Lead is { } lead ? Length(lead) : (double?)null,
            Sizes = CalculationReply.From(cut.Sizes, t),
            Warnings = cut.Warnings().Select(warning => t[warning]),
        };
    }

    public static byte[] Pdf(Cutting cut, string? partNumber, DateTimeOffset now, Translator t)
    {
        var (problems, answer) = (new Problems(), Of(cut, t));
        var number = problems.Optional("field.partNumber", partNumber ?? cut.UsualNumber, 2 * Problems.TagLength);
        problems.ThrowIfAny();
        return CuttingSheet.Render(
            number,
            cut.Sizes.Spec,
            answer.Blocks.Select(block => block.Rows),
            answer.Warnings,
            answer.Note!,
            now,
            t
        );
    }

    private static Blank Other(Cutting cut) => cut.Blank with { Rule = cut.Blank.Rule == Dedendum.Iso ? Dedendum.Workshop : Dedendum.Iso };
}
