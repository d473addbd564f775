using System.CommandLine;
using GearInspect.Gears;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Layout;
using GearInspect.Station.Commands;

namespace GearInspect.Station.Calculator;

internal static class IdentifyCommand
{
    public static Command Create(Cli cli)
    {
        var spans = new Option<string[]>("--span") { Description = cli.T["cli.span"], HelpName = "K=MM" };
        Command command = new("identify", cli.T["cli.identify"])
        {
            cli.Text("teeth", "Z"),
            cli.Text("tipDiameter", "MM", "help.acrossTips"),
            spans,
            cli.Text("helix", "B"),
        };
        command.SetAction(parsed =>
        {
            var (fields, t) = (Cli.FieldsOf(parsed), cli.T);
            foreach (var (index, text) in (parsed.GetValue(spans) ?? []).Index())
            {
                if (text.Split('=') is [{ Length: > 0 } k, { Length: > 0 } value])
                    (fields[$"s{index}.k"], fields[$"s{index}.span"]) = (k, value);
                else
                    fields.Problems.Add("cli.spanForm", text);
            }

            var found = UnknownGearForm.Read(fields, "tipDiameter").Identify();
            var advice = t[Message.From(found.Advice, Unit.Mm)];
            var reply = new
            {
                Candidates = found.Candidates.Select(each => new
                {
                    each.Size.Module,
                    Dp = each.Size.DiametralPitch,
                    PressureAngle = each.PressureAngleDegrees,
                    each.Shift,
                    each.ShiftFromTip,
                    each.Share,
                }),
                Ambiguous = found.IsAmbiguous,
                found.NextK,
                Advice = advice,
            };
            string[] heads =
            [
                t["identify.size"],
                t["field.pressureAngle"],
                t["identify.shiftFromTip"],
                t["identify.shiftFromSpans"],
                t["identify.share"],
            ];
            return cli.Print(parsed, reply, () =>
                [
                    .. Cli.Table([heads, .. found.Candidates.Select(each => Row(each, parsed.GetValue(spans) is { Length: > 0 }, t))]),
                    "",
                    advice,
                ]
            );
        });
        return command;
    }

    /// <summary>Without a span, the pressure angle and the thickness are unknown, and are not shown as if they were known.</summary>
    public static string[] Row(Candidate candidate, bool hasSpans, Translator t) =>
        [
            candidate.Size.Module is { } module ? $"m {t.Show(module)}" : $"dp {t.Show(candidate.Size.DiametralPitch)}",
            hasSpans ? t.Show(new Degrees(candidate.PressureAngleDegrees)) : "?",
            t.Fixed(candidate.ShiftFromTip, 2),
            hasSpans ? t.Fixed(candidate.Shift, 2) : "?",
            t.Fixed(100 * candidate.Share, 0) + " %",
        ];
}
