using GearInspect.Gears;
using GearInspect.Gears.Drives;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;

namespace GearInspect.Inspections.Replacement;

/// <summary>Two gears in mesh. Lengths are millimetres, also with a diametral pitch.</summary>
internal sealed record PairRequest(MemberRequest Pinion, MemberRequest Gear)
{
    public decimal? Module { get; init; }
    public decimal? Dp { get; init; }
    public Degrees PressureAngle { get; init; } = new(20);
    public Degrees Helix { get; init; }
    public decimal? Addendum { get; init; }
    public double? CenterDistance { get; init; }

    /// <summary>The gear is a ring, with the pinion inside it.</summary>
    public bool Internal { get; init; }

    public bool HasToothSize => Module is not null || Dp is not null;

    public MemberRequest this[Member member] => member == Member.Pinion ? Pinion : Gear;
}

/// <param name="Teeth">Null for a gear that is lost.</param>
internal sealed record MemberRequest(int? Teeth)
{
    public decimal? Shift { get; init; }
    public decimal? TipDiameter { get; init; }
    public string? Allowance { get; init; }
    public MeasuredTooth Measured { get; init; } = new();
}

/// <summary>At most one measurement of a tooth: a span with its k, a size over pins with their diameter, or the thickness.</summary>
internal sealed record MeasuredTooth(
    int? K = null,
    double? Span = null,
    double? Pin = null,
    double? OverPins = null,
    double? Thickness = null
)
{
    /// <summary>Null if nothing was measured.</summary>
    public double? ThicknessOn(Gear gear)
    {
        var given = new[] { Span, OverPins, Thickness }.Count(size => size is not null);
        var lacksK = Span is not null && K is null;
        var lacksPin = OverPins is not null && Pin is null;
        if (given > 1 || lacksK || lacksPin)
            throw RefusalException.Invalid("mesh.oneMeasure");

        if (Span is not null)
            return ThicknessBy(new BaseTangent(gear, K), Span.Value);
        if (OverPins is not null)
            return ThicknessBy(new OverPins(gear, Pin.GetValueOrDefault()), OverPins.Value);
        return Thickness;
    }

    private static double ThicknessBy(ToothMeasure measure, double size) =>
        measure.ThicknessAt(size) ?? throw RefusalException.Invalid("mesh.noTooth", Unit.Mm.Size(size), Unit.Mm.Size(measure.Nominal));
}
