using System.CommandLine;
using GearInspect.Gears.Drives;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using GearInspect.Reports;
using GearInspect.Station.Commands;
using GearInspect.Station.Web;

namespace GearInspect.Station.Replacement;

/// <summary>cut, mesh, train and rate. An option whose value is named with a comma takes one value for each gear.</summary>
internal static class ReplacementCommands
{
    public static Command Cut(Cli cli)
    {
        var pdf = cli.Text("out", "FILE", "cli.sheet");
        Command command = new("cut", cli.T["cli.cut"])
        {
            cli.Text("teeth", "Z"),
            cli.Text("tipDiameter", "MM"),
            cli.Text("rootDiameter", "MM"),
            cli.Text("depth", "MM"),
            cli.Text("pitch", "MM"),
            cli.Text("dedendum", "iso|workshop", "cli.dedendum"),
            cli.Text("shift", "X", "help.shift"),
            cli.Text("allowance", "CODE", "help.allowance"),
            cli.Text("k", "K"),
            cli.Text("pin", "D"),
            cli.Text("partNumber", "TEXT"),
            pdf,
        };
        ToothOptions(cli).ForEach(command.Add);
        command.SetAction(parsed =>
        {
            var (fields, t) = (Cli.FieldsOf(parsed), cli.T);
            var cut = new Cutting(fields);
            if (parsed.GetValue(pdf) is { } path)
            {
                var sheet = CuttingAnswer.Pdf(cut, fields["partNumber"], TimeProvider.System.GetUtcNow(), t);
                using var file = Cli.WithFile(path, () => File.Create(path));
                file.Write(sheet);
            }
            return cli.Print(parsed, CuttingAnswer.Json(cut, t), () =>
                [GearFacts.Brief(cut.Sizes.Spec, t), "", .. CuttingAnswer.Of(cut, t).Lines(t)]
            );
        });
        return command;
    }

    public static Command Mesh(Cli cli)
    {
        Command command = new("mesh", cli.T["cli.mesh"]);
        PairOptions(cli).ForEach(command.Add);
        command.SetAction(parsed =>
        {
            var pair = new Pairing(FieldsOf(parsed));
            return cli.Print(parsed, MeshAnswer.Json(pair, cli.T), () => MeshAnswer.Of(pair, cli.T).Lines(cli.T));
        });
        return command;
    }

    public static Command Train(Cli cli)
    {
        Command command = new("train", cli.T["cli.train"])
        {
            cli.Text("stages", "Z:Z,Z:Z", "help.stages"),
            cli.Text("ratio", "I", "help.ratio"),
            cli.Text("fewestTeeth", "17"),
            cli.Text("speed", "RPM"),
            cli.Text("torque", "NM"),
            cli.Text("power", "W"),
            cli.Text("efficiency", "1", "help.efficiency"),
            cli.Text("module", "M"),
        };
        command.SetAction(parsed =>
        {
            var train = new TrainAnswer(Cli.FieldsOf(parsed));
            return cli.Print(parsed, train.ToJson(cli.T), () => train.ToAnswer(cli.T).Lines(cli.T));
        });
        return command;
    }

    public static Command Rate(Cli cli)
    {
        Command command = new("rate", cli.T["cli.rate"]);
        List<Option> options =
        [
            .. PairOptions(cli),
            cli.Text("power", "W"),
            cli.Text("torque", "NM"),
            cli.Text("speed", "RPM"),
            cli.Text("faceWidth", "MM"),
            cli.Text("facePitches", "N", "help.facePitches"),
            cli.Text("driver", string.Join('|', Enum.GetValues<Driver>().Select(driver => Fields.NameOf(driver)))),
            cli.Text("shock", string.Join('|', Enum.GetValues<Shock>().Select(shock => Fields.NameOf(shock)))),
            cli.Text("material", "M1,M2", "cli.material"),
            cli.Text("hardness", "HB1,HB2"),
            cli.Text("rim", "R1,R2"),
            cli.Text("allowableStress", "S1,S2", "help.allowableStress"),
            cli.Text("cycles", "N"),
            cli.Text("reliability", "0.99"),
            cli.Text("safety", "1.5"),
            .. Enum.GetValues<Factor>()
                .Select(factor => cli.Text(Fields.NameOf(factor), factor.IsPerMember() ? "V1,V2" : "V", Translator.KeyOf(factor))),
        ];
        options.ForEach(command.Add);
        command.SetAction(parsed =>
        {
            var fields = FieldsOf(parsed);
            var (pair, rating) = DutyForm.Rate(fields);
            var answer = new RatingAnswer(pair, rating, cli.T);
            static string Flag(UsedFactor used) => Cli.OptionName(Fields.NameOf(used.Factor));

            // A script that gives all that a stress needs must get the stress or an error, never a silent null.
            var wantsStress = rating is { FaceWidth: not null, PitchLineSpeed: not null } && (fields.IsOn("module") || fields.IsOn("dp"));
            if (
                wantsStress
                && answer
                    .Asks(Flag, factor => factor is not (Factor.BendingStrength or Factor.ContactStrength or Factor.ContactLife))
                    .ToList()
                    is { Count: > 0 } asks
            )
                throw new RefusalException(RefusalKind.Invalid, asks);
            return cli.Print(parsed, answer.ToJson(Flag), () => answer.ToAnswer(Flag).Lines(cli.T));
        });
        return command;
    }

    private static List<Option> ToothOptions(Cli cli) =>
        [
            cli.Text("module", "M"),
            cli.Text("dp", "P"),
            cli.Text("pressureAngle", "20"),
            cli.Text("helix", "B"),
            cli.Text("addendum", "1", "help.addendum"),
            cli.Flag("internal"),
        ];

    private static List<Option> PairOptions(Cli cli) =>
        [
            cli.Text("teeth", "Z1,Z2", "cli.pairTeeth"),
            .. ToothOptions(cli),
            cli.Text("shift", "X1,X2", "help.shift"),
            cli.Text("tipDiameter", "D1,D2"),
            cli.Text("centerDistance", "MM", "help.centerDistance"),
            cli.Text("allowance", "A1,A2", "help.allowance"),
            cli.Text("k", "K1,K2"),
            cli.Text("span", "W1,W2"),
            cli.Text("pin", "D1,D2"),
            cli.Text("overPins", "M1,M2"),
            cli.Text("thickness", "S1,S2"),
        ];

    /// <summary>A semicolon parts values that have decimal commas. One value serves both gears, unless it is a size or a count.</summary>
    private static Fields FieldsOf(ParseResult parsed)
    {
        var fields = Cli.FieldsOf(parsed);
        foreach (
            var option in parsed.CommandResult.Command.Options.Where(option =>
                option.HelpName?.Contains(',', StringComparison.Ordinal) == true
            )
        )
        {
            var name = Cli.FieldName(option);
            var values = fields[name] is { } text ? text.Split(text.Contains(';', StringComparison.Ordinal) ? ';' : ',') : ["", ""];
            var isShared = name is not ("teeth" or "shift" or "tipDiameter" or "k" or "span" or "overPins" or "thickness");
            if (
                fields.Problems.Require(
                    values.Length == 2 || (values.Length == 1 && isShared),
                    "cli.twoValues",
                    option.Name,
                    option.HelpName!
                )
            )
                (fields[Pairing.Name(Member.Pinion, name)], fields[Pairing.Name(Member.Gear, name)]) = (values[0], values[^1]);
        }
        return fields.Checked(fields);
    }
}
