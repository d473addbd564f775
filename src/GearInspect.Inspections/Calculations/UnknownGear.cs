using GearInspect.Gears;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;

namespace GearInspect.Inspections.Calculations;

internal sealed record MeasuredSpan(int K, decimal Value);

/// <summary>What was counted and measured on a gear with no drawing, in millimetres.</summary>
internal sealed record UnknownGear(int Teeth, decimal TipDiameter, IReadOnlyList<MeasuredSpan>? Spans = null, Degrees? Helix = null)
{
    public const int MaxSpans = 8;

    /// <exception cref="RefusalException">No gear could give these measurements.</exception>
    public Identification Identify()
    {
        var problems = new Problems();
        var spans = Spans ?? [];
        problems.Require(
            spans.Count <= MaxSpans && spans.All(span => span is not null) && spans.DistinctBy(span => span.K).Count() == spans.Count,
            "part.spans",
            MaxSpans
        );
        problems.ThrowIfAny();
        var found = problems.Try(() =>
            new Identification(
                Teeth,
                (double)TipDiameter,
                spans.ToDictionary(span => span.K, span => (double)span.Value),
                Helix?.Radians ?? 0
            )
        );
        problems.ThrowIfAny();
        return found!;
    }

    /// <summary>The gear that a candidate's drawing would show.</summary>
    public GearSpec ToGear(Candidate candidate) =>
        new()
        {
            Teeth = Teeth,
            Module = (decimal?)candidate.Size.Module,
            Dp = (decimal?)candidate.Size.DiametralPitch,
            PressureAngle = new Degrees(candidate.PressureAngleDegrees),
            Helix = Helix ?? default,
            Shift = candidate.DesignShift == 0 ? null : (decimal)candidate.DesignShift,
        };
}
