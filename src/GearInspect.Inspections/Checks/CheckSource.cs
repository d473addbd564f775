using GearInspect.Gears;
using GearInspect.Gears.Drives;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Tolerances;

namespace GearInspect.Inspections.Checks;

/// <summary>What a check is made from: its line of the drawing, and the gear.</summary>
/// <param name="Index">Its place among the steps of the plan. Readings store it, so the order of steps can never change.</param>
/// <param name="Spec">Its limits include those of the size as drawn.</param>
internal sealed record CheckSource(int Index, CheckSpec Spec, GearSpec GearSpec, Gear Gear, Allowance? Allowance, DrawnSize? Size);

/// <summary>Registered pins or balls, and the size that is taken from them.</summary>
internal sealed record PinSet(Instrument Pins, double SizeMm);

/// <summary>A usual mistake, and the size that the gauge would have shown without it.</summary>
internal sealed record Slip(HoldReason Reason, decimal MeantMm);

/// <summary>An earlier step whose error carries over into a check's result.</summary>
/// <param name="Factor">Millimetres of the result for each millimetre of that step.</param>
internal sealed record Dependence(Check Step, double Factor);

/// <summary>What a check compares with its limits.</summary>
internal enum ResultForm
{
    /// <summary>Each reading is a size.</summary>
    Sizes,

    /// <summary>The largest reading less the smallest.</summary>
    Range,

    /// <summary>A person says whether the piece conforms.</summary>
    Answer,
}

/// <summary>The least and the greatest of some readings, in millimetres.</summary>
internal sealed record Extent(decimal Least, decimal Most)
{
    public decimal Width => Most - Least;

    public static Extent Including(Extent? others, decimal mm) =>
        others is null ? new Extent(mm, mm) : new Extent(Math.Min(others.Least, mm), Math.Max(others.Most, mm));

    public decimal FarthestFrom(decimal mm) => Math.Max(mm - Least, Most - mm);
}
