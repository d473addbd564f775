using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Checks;

/// <summary>The range of an indicator on any surface, such as the runout of a face or of a hub.</summary>
internal sealed class SweepCheck(CheckSource source) : IndicatorCheck(source), IHasReportNote, IShowsWorkings
{
    // Four places a quarter of a turn apart see at least 70 % of a wobble, wherever its high point is.
    private const int UsualPlaces = 4;

    public static CheckKind Definition { get; } =
        new(Characteristic.Sweep, (source, _) => [new SweepCheck(source)])
        {
            Options = CheckOptions.UpperLimit | CheckOptions.Gauge,
            Form = ResultForm.Range,
            IsOnAnnex2 = false,
        };

    public override CheckKind Kind => Definition;

    public override int RequiredReadings => Spec.Readings ?? UsualPlaces;

    protected override double LargestLimitMm => 2;

    public override Message? Conflict(IReadOnlyList<Check> steps) => RequiredReadings >= 2 ? null : new Message("part.sweepPlaces", Name);

    public override Message Setting(CheckResult result) => new("bench.keepZero");

    public Message? ReportNote(CheckResult result, IReadOnlyList<CheckResult> ofItsKind) => new("annex.sweep", RequiredReadings);

    public IEnumerable<Message> Workings(CheckResult result, IReadOnlyList<CheckResult> ofItsKind) =>
        result.Range is null ? [] : [Difference("Δ", result)];
}
