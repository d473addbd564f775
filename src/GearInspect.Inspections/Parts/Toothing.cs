using GearInspect.Gears;

namespace GearInspect.Inspections.Parts;

/// <summary>The teeth of a part, worked out from its drawing. Only the checks of teeth are given one.</summary>
internal sealed record Toothing(GearSpec Spec, Gear Gear, Allowance? Allowance)
{
    /// <summary>No gear is allowed a runout or a variation of a millimetre, unless its module is over ten times as large.</summary>
    public double LargestRangeLimitMm => Math.Max(1, Gear.Module / 10);

    /// <summary>For a gear that was validated when it came in.</summary>
    public static Toothing Of(GearSpec spec)
    {
        var gear = spec.Geometry();
        return new Toothing(spec, gear, spec.ToAllowance(gear));
    }
}
