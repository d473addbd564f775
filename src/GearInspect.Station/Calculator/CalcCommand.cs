using System.CommandLine;
using GearInspect.Inspections.Calculations;
using GearInspect.Reports;
using GearInspect.Station.Commands;
using GearInspect.Station.Parts;

namespace GearInspect.Station.Calculator;

internal static class CalcCommand
{
    public static Command Create(Cli cli)
    {
        Command command = new("calc", cli.T["cli.calc"])
        {
            cli.Text("teeth", "Z"),
            cli.Text("module", "M"),
            cli.Text("dp", "P"),
            cli.Text("pressureAngle", "20"),
            cli.Text("helix", "B"),
            cli.Text("hand", "right|left"),
            cli.Text("shift", "X", "help.shift"),
            cli.Text("thickness", "S", "help.thickness"),
            cli.Text("spaceWidth", "E"),
            cli.Flag("internal"),
            cli.Text("tipDiameter", "D"),
            cli.Text("addendum", "1", "help.addendum"),
            cli.Text("faceWidth", "B"),
            cli.Text("k", "K"),
            cli.Text("pin", "D"),
            cli.Text("probe", "pin|ball"),
            cli.Text("nearK", "K"),
            cli.Text("scaleOffset", "L", "help.scaleOffset"),
            cli.Text("allowance", "CODE", "help.allowance"),
        };
        command.SetAction(parsed =>
        {
            var (calculation, t) = (new Calculation(GearForm.ReadCalculation(Cli.FieldsOf(parsed)), []), cli.T);
            return cli.Print(parsed, CalculationReply.From(calculation, t), () => [
                    GearFacts.Brief(calculation.Spec, t),
                    "",
                    .. Cli.Table([
                        [t["field.characteristic"], t["field.nominal"], t["field.lower"], t["field.upper"]],
                        .. CalculationTable.Rows(calculation, t),
                    ]),
                    .. calculation.Warnings.Select(warning => "\n" + t["cli.warning", warning]),
                ]);
        });
        return command;
    }
}
