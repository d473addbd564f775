using GearInspect.Gears;
using GearInspect.Gears.Drives;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;

namespace GearInspect.Inspections.Checks;

/// <summary>What a check is made from: its line of the drawing, and the gear.</summary>
/// <param name="Index">Its place among the steps of the plan. Readings store it, so the order of steps can never change.</param>
internal sealed record CheckSource(int Index, CheckSpec Spec, GearSpec GearSpec, Gear Gear, Allowance? Allowance);

/// <summary>Registered pins or balls, and the size that is taken from them.</summary>
internal sealed record PinSet(Instrument Pins, double SizeMm);

/// <summary>A usual mistake, and the size that the gauge would have shown without it.</summary>
internal sealed record Slip(HoldReason Reason, decimal MeantMm);

/// <summary>An earlier step whose error carries over into a check's result.</summary>
/// <param name="Factor">Millimetres of the result for each millimetre of that step.</param>
internal sealed record Dependence(Check Step, double Factor);
