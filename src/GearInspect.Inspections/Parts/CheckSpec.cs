using System.Text.Json.Serialization;
using GearInspect.Gears;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using GearInspect.Inspections.Uncertainty;

namespace GearInspect.Inspections.Parts;

/// <summary>One thing to measure, with the customer's limits: as sizes, as deviations, or left to the gear's allowance.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record CheckSpec
{
    public const int MaxReadings = 1000,
        UsualReadings = 3;

    public Characteristic? Characteristic { get; init; }
    public decimal? Lower { get; init; }
    public decimal? Upper { get; init; }
    public decimal? LowerDeviation { get; init; }
    public decimal? UpperDeviation { get; init; }
    public int Readings { get; init; } = UsualReadings;

    /// <summary>The drawing's teeth to span, or the pitches between near balls.</summary>
    public int? K { get; init; }

    /// <summary>The drawing's pin or ball, to which the limits refer.</summary>
    public decimal? Pin { get; init; }

    public Probe? Probe { get; init; }

    /// <summary>Near balls: the caliper's scale reads N less this.</summary>
    public decimal? ScaleOffset { get; init; }

    /// <summary>Near balls: judge by the exact shortest distance, not by the published N.</summary>
    public bool Shortest { get; init; }

    /// <summary>Measured for the record only. Without this, a check with no limits keeps the gear from passing.</summary>
    public bool Informative { get; init; }

    public DecisionRule Rule { get; init; }

    /// <summary>The guard band as a multiple of U; 1 by default.</summary>
    public decimal? GuardFactor { get; init; }

    public UncertaintySpec? Uncertainty { get; init; }

    public Correction? Correction { get; init; }

    [JsonIgnore]
    public bool HasLimits => (Lower ?? Upper ?? LowerDeviation ?? UpperDeviation) is not null;

    public void Validate(Problems problems)
    {
        var name = problems.Required("field.characteristic", Characteristic);
        if (Characteristic is null || !Enum.IsDefined(name))
            return;

        var kind = CheckKind.Of(name);
        if (!problems.Require(kind.Create is not null, "part.pinStep"))
            return;

        problems.Number("field.lower", Lower, 28);
        problems.Number("field.upper", Upper, 28);
        problems.Number("field.lower", LowerDeviation, 28);
        problems.Number("field.upper", UpperDeviation, 28);
        problems.Number("field.pin", Pin, 28);
        problems.Number("field.scaleOffset", ScaleOffset);
        problems.Require(Readings is >= 1 and <= MaxReadings, "part.readings", name, MaxReadings);
        problems.Require((Lower ?? Upper) is null || (LowerDeviation ?? UpperDeviation) is null, "part.sizesAndDeviations", name);
        problems.Require(
            !(Lower > Upper) && !(LowerDeviation > UpperDeviation),
            "part.limitOrder",
            name,
            Lower ?? LowerDeviation ?? 0,
            Upper ?? UpperDeviation ?? 0
        );
        problems.Require(Lower is not < 0 && Upper is not <= 0, "part.negativeSize", name);
        problems.Require(!(Informative && HasLimits), "part.informativeLimits", name);

        Uncertainty?.Validate(problems);
        Correction?.Validate(problems);
        problems.Require(Rule == DecisionRule.Simple || Uncertainty is not null, "part.guardWithoutU", name);
        problems.Require(GuardFactor is null or (>= 0.1m and <= 5), "input.between", new Message("field.guardFactor"), 0.1m, 5);
        problems.Require(GuardFactor is null || Rule != DecisionRule.Simple, "part.doesNotApply", name, new Message("field.guardFactor"));

        ValidateOptions(kind, problems);
    }

    private void ValidateOptions(CheckKind kind, Problems problems)
    {
        void Allow(bool isGiven, CheckOptions options, string field) =>
            problems.Require(!isGiven || kind.Takes(options), "part.doesNotApply", kind.Characteristic, new Message(field));

        Allow(K is not null, CheckOptions.Teeth | CheckOptions.Balls, "field.k");
        Allow(Pin is not null || Probe is not null, CheckOptions.Pin | CheckOptions.Balls, "field.pin");
        Allow(ScaleOffset is not null || Shortest, CheckOptions.Balls, "field.scaleOffset");
        problems.Require(!kind.Takes(CheckOptions.Balls) || (K is not null && Pin is not null), "part.nearBalls");
    }
}
