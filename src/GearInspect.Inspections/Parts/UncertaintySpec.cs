using System.Text.Json.Serialization;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Parts;

/// <summary>The rules of ILAC G8.</summary>
internal enum DecisionRule
{
    Simple,
    GuardBand,
    FourOutcomes,
}

/// <summary>Asks for a check's uncertainty: the laboratory's own figure, or a budget from the certificates and these.</summary>
/// <param name="Expanded">U for k = 2, in place of a budget.</param>
/// <param name="Repeatability">The standard deviation of repeated readings at one place.</param>
/// <param name="TemperatureDifference">By how many kelvin, at most, the gear and the instrument differ.</param>
/// <param name="Unit">That of U and of the repeatability. By default, that of the check.</param>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record UncertaintySpec(
    decimal? Expanded = null,
    decimal? Repeatability = null,
    decimal TemperatureDifference = 1,
    Unit? Unit = null
)
{
    /// <summary>Whether it states a length and leaves its unit unsaid.</summary>
    public bool LacksUnit() => Unit is null && (Expanded ?? Repeatability) is not null;

    /// <summary>The stated U in a check's unit, or null if none is stated.</summary>
    public decimal? ExpandedIn(Unit ofCheck)
    {
        if (Expanded is not { } stated || Unit is not { } own || own == ofCheck)
            return Expanded;

        return own.Of(stated).In(ofCheck);
    }

    public void Validate(Problems problems)
    {
        problems.Number("field.expanded", Expanded);
        problems.Require(Unit is null or Quantities.Unit.Mm or Quantities.Unit.In, "part.unitOfU");
        problems.Number("field.repeatability", Repeatability, 9);
        problems.Require(Expanded is not <= 0, "input.positive", new Message("field.expanded"));
        problems.Require(Repeatability is not < 0, "input.positive", new Message("field.repeatability"));
        problems.Require(TemperatureDifference is >= 0 and <= 10, "input.between", new Message("field.temperatureDifference"), 0, 10);
    }
}

/// <summary>The share of a size that is due to its pins: their diameter times the size's sensitivity to it.</summary>
/// <param name="Expansion">In millionths per kelvin.</param>
internal sealed record PinShare(decimal Mm, decimal Expansion);

/// <summary>Asks for readings to be corrected to 20 °C. Both coefficients are in millionths per kelvin.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record Correction(decimal? PartExpansion = null, decimal InstrumentExpansion = Correction.Steel)
{
    public const decimal Steel = 11.5m;

    public void Validate(Problems problems)
    {
        // The lower bound refuses 23e-6, which would pass for a part that does not expand.
        problems.Require(PartExpansion is >= 0.1m and <= 300, "input.between", new Message("field.partExpansion"), 0.1m, 300);
        problems.Require(InstrumentExpansion is >= 0.1m and <= 300, "input.between", new Message("field.instrumentExpansion"), 0.1m, 300);
    }

    /// <summary>By what share of itself a reading moves for each kelvin that the room is misjudged.</summary>
    public decimal StrainPerKelvin() => Math.Abs(PartExpansion.GetValueOrDefault() - InstrumentExpansion) / 1_000_000;

    /// <summary>A reading at 20 °C, with gear and instrument both at the room's temperature.</summary>
    /// <param name="pins">The part of the size that grows with the pins and not with the gear.</param>
    public Quantity Apply(decimal millimetres, decimal celsius, Unit unit, PinShare? pins = null)
    {
        var warmer = (celsius - 20) / 1_000_000;
        var part = PartExpansion.GetValueOrDefault();
        var lagOfPins = pins is null ? 0 : pins.Mm * (part - pins.Expansion) * warmer;
        return unit.Corrected((millimetres * (1 + InstrumentExpansion * warmer) + lagOfPins) / (1 + part * warmer));
    }
}
