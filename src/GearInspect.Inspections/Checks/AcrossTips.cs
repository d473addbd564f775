using GearInspect.Gears;
using GearInspect.Inspections.Instruments;

namespace GearInspect.Inspections.Checks;

/// <summary>
/// What a gauge reads across the tips. With odd z it falls short of the diameter, but on a helical gear a flat face reaches along the
/// teeth to where they stand more nearly opposite.
/// </summary>
internal sealed class AcrossTips(Gear gear, InstrumentKind? kind)
{
    private const double AnvilMm = 6.35;
    private const double DiscMm = 20;

    // Each round gains about two digits.
    private const int Rounds = 6;

    /// <summary>Whether the reading depends on the width of the gauge's faces.</summary>
    public bool CanBeBridged => gear is { IsHelical: true, IsInternal: false } && gear.Teeth % 2 == 1;

    /// <summary>The width of the faces along the gear's axis. A caliper is used with its edges, which have none.</summary>
    public double FaceMm => CanBeBridged ? Math.Min(UsualFaceMm, gear.FaceWidth ?? double.PositiveInfinity) : 0;

    /// <summary>How far a tooth turns about the axis, in radians, from the middle of a face to its edge.</summary>
    public double BridgedAngle => FaceMm * Math.Abs(Math.Tan(gear.HelixAngle)) / gear.ReferenceDiameter;

    private double UsualFaceMm =>
        kind switch
        {
            InstrumentKind.OutsideMicrometer => AnvilMm,
            InstrumentKind.GearMicrometer => DiscMm,
            _ => 0,
        };

    public double ReadingFor(double diameter)
    {
        var inOnePlane = gear.AcrossTips(diameter);
        if (FaceMm == 0 || diameter <= 0)
            return inOnePlane;

        return diameter * Math.Cos(Math.Max(0, Math.Acos(inOnePlane / diameter) - BridgedAngle));
    }

    public double DiameterFor(double reading)
    {
        if (FaceMm == 0)
            return gear.TipDiameterFor(reading);

        var diameter = reading;
        for (var round = 0; round < Rounds; round++)
            diameter *= reading / ReadingFor(diameter);

        return diameter;
    }
}
