using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Replacement;
using GearInspect.Inspections.Texts;

namespace GearInspect.Station.Replacement;

/// <summary>A train in words and as JSON.</summary>
internal sealed class TrainAnswer(DrivenTrain driven, Translator t)
{
    public Answer ToAnswer() => new([Proposals(), WholeTrain(), Shafts()], Warnings());

    public object ToJson() =>
        new
        {
            driven.Train.Stages,
            driven.Train.Ratio,
            driven.Train.Efficiency,
            driven.OutputSpeed,
            driven.OutputTorque,
            Shafts = driven.Shafts().Select(JsonOf),
            CenterDistances = driven.CenterDistances().Select(mesh => mesh.Millimetres),
            driven.Proposals,
            Warnings = Warnings(),
        };

    private static object JsonOf(DrivenShaft shaft) =>
        new
        {
            shaft.Teeth,
            shaft.Speed,
            shaft.Torque,
            Reversed = shaft.IsReversed,
        };

    private static string Written(IReadOnlyList<IReadOnlyList<int>> stages) =>
        string.Join(" × ", stages.Select(stage => string.Join(':', stage)));

    private AnswerTable Proposals()
    {
        var block = new AnswerTable(t["train.proposals"], t["field.ratio"], t["train.error"]);
        foreach (var proposal in driven.Proposals)
            block.Add(Written(proposal.Stages), t.Fixed(proposal.Ratio, 4), t.Fixed(100 * proposal.Error, 3) + " %");
        return block;
    }

    private AnswerTable WholeTrain()
    {
        var block = new AnswerTable(Written(driven.Train.Stages), t["field.value"]);
        block.Add(t["field.ratio"], t.Fixed(driven.Train.Ratio, 4));
        block.Add(t["field.efficiency"], t.Show(driven.Train.Efficiency));
        foreach (var mesh in driven.CenterDistances())
            block.Add($"{t["field.centerDistance"]}, {mesh.Driver}:{mesh.Driven}", t.Show(Unit.Mm.Size(mesh.Millimetres)));
        return block;
    }

    private AnswerTable Shafts()
    {
        var block = new AnswerTable(t["train.shaft"], t["field.speed"], t["field.torque"], t["train.direction"]) { EndsInWords = true };
        foreach (var (index, shaft) in driven.Shafts().Index())
        {
            var name = $"{index + 1}: z {string.Join(" + ", shaft.Teeth)}";
            var torque = shaft.IsIdler ? t["train.idler"] : Figure(shaft.Torque);
            var direction = shaft.IsReversed ? t["train.opposite"] : t["train.same"];
            block.Add(name, Figure(shaft.Speed), torque, direction);
        }
        return block;
    }

    private string Figure(double? value)
    {
        if (value is null)
            return Translator.Nothing;
        var decimals = value < 10 ? 3 : 1;
        return t.Fixed(value.Value, decimals);
    }

    private List<string> Warnings() => [.. driven.Warnings().Select(warning => t[warning])];
}
