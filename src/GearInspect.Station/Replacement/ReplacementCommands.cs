using System.CommandLine;
using GearInspect.Gears.Drives;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Replacement;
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
            var fields = Cli.FieldsOf(parsed);
            var cut = new Cutting(CuttingForm.Read(fields));
            var answer = new CuttingAnswer(cut, cli.T);
            var path = parsed.GetValue(pdf);
            if (path is not null)
            {
                var sheet = answer.ToPdf(fields["partNumber"], TimeProvider.System.GetUtcNow());
                using var file = Cli.WithFile(path, () => File.Create(path));
                file.Write(sheet);
            }
            var title = GearFacts.Brief(cut.Sizes.Spec, cli.T);
            return cli.Print(parsed, answer.ToJson(), () => [title, "", .. answer.ToAnswer().Lines(cli.T)]);
        });
        return command;
    }

    public static Command Mesh(Cli cli)
    {
        Command command = new("mesh", cli.T["cli.mesh"]);
        PairOptions(cli).ForEach(command.Add);
        command.SetAction(parsed =>
        {
            var pair = new Pairing(PairForm.Read(FieldsOf(parsed)));
            var answer = new MeshAnswer(pair, cli.T);
            return cli.Print(parsed, answer.ToJson(), () => answer.ToAnswer().Lines(cli.T));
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
            var train = new DrivenTrain(TrainForm.Read(Cli.FieldsOf(parsed)));
            var answer = new TrainAnswer(train, cli.T);
            return cli.Print(parsed, answer.ToJson(), () => answer.ToAnswer().Lines(cli.T));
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
            var rated = new RatedPair(DutyForm.Read(FieldsOf(parsed)));
            var answer = new RatingAnswer(rated, cli.T, askAs: used => Cli.OptionName(Fields.NameOf(used.Factor)));

            // A script that gives all that a stress needs must get the stress or an error, never a silent null.
            var asks = answer.Asks(rated.MissingForStresses).ToList();
            if (asks.Count > 0)
                throw new RefusalException(RefusalKind.Invalid, asks);
            return cli.Print(parsed, answer.ToJson(), () => answer.ToAnswer().Lines(cli.T));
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

    private static Fields FieldsOf(ParseResult parsed)
    {
        var fields = Cli.FieldsOf(parsed);
        foreach (var option in parsed.CommandResult.Command.Options.Where(IsForEachGear))
            ShareOut(fields, option);
        return fields.Checked(fields);
    }

    private static bool IsForEachGear(Option option) => option.HelpName?.Contains(',', StringComparison.Ordinal) == true;

    /// <summary>A semicolon parts values that have decimal commas. One value serves both gears, unless it is a size or a count.</summary>
    private static void ShareOut(Fields fields, Option option)
    {
        var name = Cli.FieldName(option);
        var text = fields[name];
        if (text is null)
            return;

        var values = text.Split(text.Contains(';', StringComparison.Ordinal) ? ';' : ',');
        var mayBeShared = name is not ("teeth" or "shift" or "tipDiameter" or "k" or "span" or "overPins" or "thickness");
        var servesBoth = values.Length == 2 || (values.Length == 1 && mayBeShared);
        if (!fields.Problems.Require(servesBoth, "cli.twoValues", option.Name, option.HelpName!))
            return;
        fields[PairForm.Name(Member.Pinion, name)] = values[0];
        fields[PairForm.Name(Member.Gear, name)] = values[^1];
    }
}
