using GearInspect.Gears;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Checks;

/// <summary>A size of the teeth, with a row in Annex 2.</summary>
internal abstract class ToothCheck(CheckSource source, Toothing toothing, InstrumentKind usualInstrument) : Check(source, usualInstrument)
{
    /// <summary>The check's name in the measurement table of Annex 2.</summary>
    public virtual Message Annex2Name => UsualName;

    /// <summary>Why PR-089 does not cover this way of measuring, or null if it does.</summary>
    public virtual Message? BeyondProcedure => null;

    protected Toothing Toothing => toothing;

    protected Gear Gear => toothing.Gear;

    protected GearNotation Write => field ??= new GearNotation(toothing.Spec, toothing.Gear);

    /// <summary>A limit in millimetres, whether the drawing gives it as a size or as a deviation.</summary>
    protected double? LimitMm(decimal? size, decimal? deviation, double nominalMm) => Unit.ToMm(size) ?? nominalMm + Unit.ToMm(deviation);
}
