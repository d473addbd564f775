using GearInspect.Gears.Drives;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Replacement;

/// <summary>Either the stages of a train or a wanted ratio, and what is known of its input.</summary>
internal sealed record TrainRequest
{
    /// <summary>The teeth of each stage, from driver to driven.</summary>
    public IReadOnlyList<IReadOnlyList<int>>? Stages { get; init; }

    public double? Ratio { get; init; }
    public int? FewestTeeth { get; init; }

    /// <summary>In revolutions a minute.</summary>
    public double? Speed { get; init; }

    /// <summary>In N·m.</summary>
    public double? Torque { get; init; }

    /// <summary>In watts, in place of the torque.</summary>
    public double? Power { get; init; }

    public double? Efficiency { get; init; }
    public double? Module { get; init; }
}

/// <param name="Error">Its ratio over the wanted one, less 1.</param>
internal sealed record TrainProposal(IReadOnlyList<IReadOnlyList<int>> Stages, double Ratio, double Error);

/// <summary>A shaft with its speed and torque, where those of the input are known.</summary>
internal sealed record DrivenShaft(IReadOnlyList<int> Teeth, double? Speed, double? Torque, bool IsReversed, bool IsIdler);

internal sealed record MeshDistance(int Driver, int Driven, double Millimetres);

/// <summary>A train that was given, or the first of those proposed for a ratio, worked out from its input to its output.</summary>
internal sealed class DrivenTrain
{
    private readonly double? _speed;
    private readonly double? _torque;
    private readonly double? _module;

    /// <exception cref="RefusalException">The request describes no train.</exception>
    public DrivenTrain(TrainRequest request)
    {
        Validate(request);
        var radiansPerSecond = request.Speed * Math.PI / 30;
        _speed = request.Speed;
        _torque = request.Torque ?? request.Power / radiansPerSecond;
        _module = request.Module;

        Proposals = request.Ratio is null ? [] : Propose(request.Ratio.Value, request.FewestTeeth);
        var stages = request.Stages ?? Proposals[0].Stages;
        Train = Geometry.OrRefuse(() => new Train(stages, request.Efficiency ?? 1));
    }

    public Train Train { get; }

    /// <summary>Empty when the stages were given.</summary>
    public IReadOnlyList<TrainProposal> Proposals { get; }

    public double? OutputSpeed => _speed / Train.Ratio;

    public double? OutputTorque => _torque * Train.Ratio * Train.Efficiency;

    public IEnumerable<DrivenShaft> Shafts()
    {
        foreach (var shaft in Train.Shafts())
        {
            var speed = Math.Abs(shaft.Speed) * _speed;
            var torque = shaft.Torque * _torque;
            yield return new DrivenShaft(shaft.Teeth, speed, torque, IsReversed: shaft.Speed < 0, IsIdler: shaft.Torque == 0);
        }
    }

    /// <summary>For unshifted spur gears. Empty with no module.</summary>
    public IEnumerable<MeshDistance> CenterDistances()
    {
        if (_module is null)
            yield break;
        foreach (var mesh in Train.Meshes)
            yield return new MeshDistance(mesh.Driver, mesh.Driven, _module.Value * (mesh.Driver + mesh.Driven) / 2);
    }

    public IEnumerable<Message> Warnings() => Train.Warnings().Select(note => Message.From(note, Unit.Mm));

    private static void Validate(TrainRequest request)
    {
        var problems = new Problems();
        RequirePositive(problems, "field.ratio", request.Ratio);
        RequirePositive(problems, "field.speed", request.Speed);
        RequirePositive(problems, "field.module", request.Module);
        RequirePositive(problems, "field.power", request.Power);
        RequirePositive(problems, "field.torque", request.Torque);
        problems.Require((request.Stages is null) != (request.Ratio is null), "train.stagesOrRatio");
        if (request.Power > 0)
        {
            problems.Require(request.Torque is null, "rate.powerAndTorque");
            problems.Require(request.Speed > 0, "input.required", new Message("field.speed"));
        }
        problems.ThrowIfAny();
    }

    private static void RequirePositive(Problems problems, string field, double? value) =>
        problems.Require(value is not <= 0, "input.positive", new Message(field));

    private static List<TrainProposal> Propose(double ratio, int? fewestTeeth)
    {
        var trains = Geometry.OrRefuse(() => fewestTeeth is null ? TrainSearch.For(ratio) : TrainSearch.For(ratio, fewestTeeth.Value));
        return [.. trains.Select(train => new TrainProposal(train.Stages, train.Ratio, train.Ratio / ratio - 1))];
    }
}
