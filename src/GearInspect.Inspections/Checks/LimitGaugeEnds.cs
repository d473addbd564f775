using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Sizes;

namespace GearInspect.Inspections.Checks;

/// <summary>Sets the go and no-go ends of a limit gauge, which are its range in the register, against the limits of a size.</summary>
/// <param name="unit">That of the size.</param>
internal sealed class LimitGaugeEnds(Instrument gauge, DrawnSize size, Unit unit)
{
    // A new gauge is made some way inside the limits and may wear a little beyond them. The next grade is over half a tolerance away.
    private const decimal InsideShare = 0.3m;
    private const decimal OutsideShare = 0.2m;

    // A range of at least both of these is that of a set of gauges, and not of two ends.
    private const decimal SetMm = 1;
    private const decimal SetShare = 0.02m;

    /// <summary>Whether the gauge is the one for this size, as far as the register can tell.</summary>
    public bool Match => AreKnown ? EndsMatch : CoversSize;

    /// <summary>Whether the gauge accepts pieces that are outside the limits.</summary>
    public bool AreTooWide => AreKnown && !EndsMatch && Overhangs.Any(overhang => overhang > OutsideShare * Tolerance);

    private decimal Small => gauge.Unit.ToBase(gauge.RangeMin);

    private decimal Large => gauge.Unit.ToBase(gauge.RangeMax);

    private decimal Tolerance => size.Upper - size.Lower is { } width ? unit.ToBase(width) : Large - Small;

    private bool IsSet => Large - Small >= Math.Max(SetMm, SetShare * Small);

    private bool AreKnown => size.HasLimits && Large > Small && (!IsSet || EndsMatch);

    private bool EndsMatch => Overhangs.All(overhang => overhang <= OutsideShare * Tolerance && -overhang <= InsideShare * Tolerance);

    private bool CoversSize => new[] { size.Nominal, size.Lower, size.Upper }.OfType<decimal>().Any(each => gauge.Covers(unit.Of(each)));

    /// <summary>How far each end lies beyond its limit. An end that lies inside has a negative figure.</summary>
    private IEnumerable<decimal> Overhangs
    {
        get
        {
            if (size.Lower is { } lower)
                yield return unit.ToBase(lower) - Small;
            if (size.Upper is { } upper)
                yield return Large - unit.ToBase(upper);
        }
    }
}
