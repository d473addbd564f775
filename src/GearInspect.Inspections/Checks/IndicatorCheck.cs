using GearInspect.Inspections.Readings;

namespace GearInspect.Inspections.Checks;

/// <summary>What the checks share whose result is the range of one indicator's readings. The indicator's zero can be anywhere.</summary>
internal abstract class IndicatorCheck(CheckSource source)
    : RangeCheck(source, Instruments.InstrumentKind.Indicator), IHoldsReadings, IWeighsUncountedValues
{
    public override ValueWindow Window { get; } = new IndicatorWindow();

    public override GaugeRequirement GaugeRequirement(Target target) => new(Size: null, Named: null);

    /// <summary>Another indicator has another zero.</summary>
    public HoldReason? ReasonToHold(MatchCandidate candidate) =>
        candidate.Result.Readings is [var first, ..] && first.Instrument?.Id != candidate.Gauge.Id ? HoldReason.OtherIndicator : null;

    public bool IsContradictedBy(MatchCandidate uncounted, CheckResult result) =>
        uncounted.Check == this && IsExceededWith(uncounted.Measured, result);

    public override CheckResult Conclude(CheckResult result) =>
        result with { Range = result.Readings.Count >= 2 ? result.Extremes!.Width : null };
}
