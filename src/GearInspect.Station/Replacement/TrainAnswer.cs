using System.Globalization;
using GearInspect.Gears.Drives;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Replacement;

/// <summary>A train that was typed as 16:32 16:40, or those proposed for a ratio, of which the first is worked out.</summary>
internal sealed class TrainAnswer
{
    private readonly IReadOnlyList<Train> _proposals = [];
    private readonly Train _train;
    private readonly double? _wanted,
        _speed,
        _torque,
        _module;

    /// <exception cref="RefusalException">The fields describe no train.</exception>
    public TrainAnswer(Fields fields)
    {
        var problems = fields.Problems;
        double? Positive(string name) =>
            fields.Number(name) is { } value && problems.Require(value > 0, "input.positive", new Message(Fields.LabelOf(name)))
                ? (double)value
                : null;
        (_wanted, _speed, _module) = (Positive("ratio"), Positive("speed"), Positive("module"));
        var (power, efficiency, fewest) = (Positive("power"), (double?)fields.Number("efficiency") ?? 1, fields.Whole("fewestTeeth"));
        _torque = Positive("torque") ?? power / (_speed * Math.PI / 30);
        problems.Require(fields.IsOn("stages") != fields.IsOn("ratio"), "train.stagesOrRatio");
        problems.Require(power is null || !fields.IsOn("torque"), "rate.powerAndTorque");
        problems.Require(power is null || _speed is not null, "input.required", new Message("field.speed"));
        problems.ThrowIfAny();

        if (_wanted is { } ratio)
            _proposals = fields.Checked(problems.Try(() => fewest is { } teeth ? TrainSearch.For(ratio, teeth) : TrainSearch.For(ratio)))!;
        _train = fields.Checked(
            problems.Try(() => new Train(_wanted is null ? Parse(fields["stages"]!) : _proposals[0].Stages, efficiency))
        )!;
    }

    public Answer ToAnswer(Translator t)
    {
        string Figure(double? value) => value is { } known ? t.Fixed(Math.Abs(known), Math.Abs(known) < 10 ? 3 : 1) : Translator.Nothing;
        return new Answer(
            [
                new Block([
                    [t["train.proposals"], t["field.ratio"], t["train.error"]],
                    .. _proposals.Select(each => new[] { Written(each), t.Fixed(each.Ratio, 4), t.Fixed(100 * ErrorOf(each), 3) + " %" }),
                ]),
                new Block([
                    [Written(_train), t["field.value"]],
                    [t["field.ratio"], t.Fixed(_train.Ratio, 4)],
                    [t["field.efficiency"], t.Show(_train.Efficiency)],
                    .. Distances()
                        .Select(mesh =>
                            new[] { $"{t["field.centerDistance"]}, {mesh.Driver}:{mesh.Driven}", t.Show(Unit.Mm.Size(mesh.Distance)) }
                        ),
                ]),
                new Block(
                    [
                        [t["train.shaft"], t["field.speed"], t["field.torque"], t["train.direction"]],
                        .. _train
                            .Shafts()
                            .Select(
                                (shaft, index) =>
                                    new[]
                                    {
                                        $"{index + 1}: z {string.Join(" + ", shaft.Teeth)}",
                                        Figure(shaft.Speed * _speed),
                                        shaft.Torque == 0 ? t["train.idler"] : Figure(shaft.Torque * _torque),
                                        t[shaft.Speed > 0 ? "train.same" : "train.opposite"],
                                    }
                            ),
                    ],
                    EndsInWords: true
                ),
            ],
            Warnings(t)
        );
    }

    public object ToJson(Translator t) =>
        new
        {
            _train.Stages,
            _train.Ratio,
            _train.Efficiency,
            OutputSpeed = _speed / _train.Ratio,
            OutputTorque = _torque * _train.Ratio * _train.Efficiency,
            Shafts = _train
                .Shafts()
                .Select(shaft => new
                {
                    shaft.Teeth,
                    Speed = Math.Abs(shaft.Speed) * _speed,
                    Torque = shaft.Torque * _torque,
                    Reversed = shaft.Speed < 0,
                }),
            CenterDistances = Distances().Select(mesh => mesh.Distance),
            Proposals = _proposals.Select(each => new
            {
                each.Stages,
                each.Ratio,
                Error = ErrorOf(each),
            }),
            Warnings = Warnings(t),
        };

    private static string Written(Train train) => string.Join(" × ", train.Stages.Select(stage => string.Join(':', stage)));

    /// <summary>Only a colon joins teeth: people write 32/16 with the driven gear first, and a guess would invert the ratio.</summary>
    private static List<IReadOnlyList<int>> Parse(string text) =>
        [
            .. (text.Length <= Problems.NameLength * 2 ? text : "")
                .Split([' ', ',', ';', 'x', '×', '*'], StringSplitOptions.RemoveEmptyEntries)
                .Select(stage =>
                    stage
                        .Split(':')
                        .Select(teeth =>
                            int.TryParse(teeth, NumberStyles.None, CultureInfo.InvariantCulture, out var z)
                                ? z
                                : throw RefusalException.Invalid("train.stages", Train.MaxGears)
                        )
                        .ToList()
                ),
        ];

    private double ErrorOf(Train train) => train.Ratio / _wanted.GetValueOrDefault() - 1;

    private IEnumerable<(int Driver, int Driven, double Distance)> Distances() =>
        _module is { } module ? _train.Meshes.Select(mesh => (mesh.Driver, mesh.Driven, module * (mesh.Driver + mesh.Driven) / 2)) : [];

    private List<string> Warnings(Translator t) => [.. _train.Warnings().Select(note => t[Message.From(note, Unit.Mm)])];
}
