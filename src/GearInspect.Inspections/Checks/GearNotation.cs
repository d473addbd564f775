using GearInspect.Gears;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;
using static GearInspect.Inspections.Texts.Formulas;

namespace GearInspect.Inspections.Checks;

/// <summary>Writes a gear's numbers into formulas. The results are data, which a translator puts into a language.</summary>
internal sealed class GearNotation(GearSpec spec, Gear gear)
{
    public GearSpec Spec => spec;

    /// <summary>The procedure's short forms hold for an external spur gear of standard thickness.</summary>
    public bool IsPlain => gear is { IsHelical: false, IsInternal: false } && Math.Abs(gear.ShiftFor(gear.Thickness)) < 1e-12;

    public int Z => gear.Teeth;

    public double M => Term(gear.Module);

    public double S => Term(gear.Thickness);

    public Degrees Alpha => spec.PressureAngle;

    public string Plus => gear.IsInternal ? "−" : "+";

    public decimal InvAlpha => Fixed(Involute.Of(gear.TransversePressureAngle), 7);

    /// <summary>A length inside a formula: in the gear's unit, with one more digit than a result.</summary>
    public double Term(double millimetres) => Math.Round(spec.Unit.FromMm(millimetres), spec.Unit == Unit.In ? 6 : 4);

    public Quantity Size(double millimetres) => spec.Unit.Size(millimetres);

    /// <summary>The lines that every check's workings build on.</summary>
    public IEnumerable<Message> Basics()
    {
        if (spec.Dp is { } dp)
            yield return Formula($"m = 1/dp = 1/{dp} = {M} in");

        var reference = Size(gear.ReferenceDiameter);
        var @base = Size(gear.BaseDiameter);
        if (gear.IsHelical)
        {
            var beta = Angle(gear.HelixAngle);
            var transverse = Angle(gear.TransversePressureAngle);
            yield return Formula($"tan αt = tan α / cos β = tan {Alpha} / cos {beta}  →  αt = {transverse};   inv αt = {InvAlpha}");
            yield return Formula($"d = z·m / cos β = {Z} × {M} / cos {beta} = {reference};   db = d·cos αt = {@base}");
        }
        else
        {
            yield return Formula($"d = z·m = {Z} × {M} = {reference};   db = d·cos α = {@base};   inv α = tan α − α = {InvAlpha}");
        }

        yield return Thickness();
    }

    /// <summary>How the circle through the centres of pins or balls is found.</summary>
    public IEnumerable<Message> Centres(PinSeat seat)
    {
        var involute = seat.CentreInvolute(gear.Thickness);
        var angle = Angle(Involute.Inverse(involute));
        var transverse = gear.IsHelical ? "αt" : "α";
        var numbers = Formula($"{InvAlpha} {Plus} ({Term(seat.Diameter)}/cos {Alpha} + {S} − π × {M})/({Z} × {M})");
        var centres = Term(seat.CentreDiameter(gear.Thickness));
        yield return Formula($"inv αK = inv {transverse} {Plus} (D/cos α + s − π·m)/(z·m) = {numbers} = {Fixed(involute, 7)}");
        yield return Formula($"αK = {angle};   dK = db/cos αK = {Term(gear.BaseDiameter)}/cos {angle} = {centres}");
    }

    private Message Thickness()
    {
        if (IsPlain)
            return Formula($"s = π·m/2 = π × {M}/2 = {S}");
        if (spec.Thickness is not null || spec.SpaceWidth is not null)
            return Formula($"s = {S} ({FromDrawing})");

        return Formula($"s = m·(π/2 + 2x·tan α) = {M} × (π/2 + 2 × {gear.Shift} × tan {Alpha}) = {S}");
    }
}
