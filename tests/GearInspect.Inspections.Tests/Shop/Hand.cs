using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;

namespace GearInspect.Inspections.Tests.Shop;

/// <summary>Puts the gauges on one piece, and finds what they show in the room as it is.</summary>
internal sealed class Hand(Drawing drawing, Piece piece)
{
    private const double SteelExpansion = 11.5;

    public double Celsius { get; set; } = 20;

    /// <summary>The pins that are really in the hand, if they are not the drawing's.</summary>
    public double? PinMm { get; set; }

    /// <summary>The gauge that pulls every size towards the middle of its limits, and by how much at most.</summary>
    public string FalseGauge { get; set; }

    public double FalseByMm { get; set; }

    public double PinOf(Line line) => PinMm ?? line.PinMm;

    /// <summary>The size in millimetres that the gauge of a step finds at a place.</summary>
    public double Find(Line line, CheckResult screen, int place)
    {
        if (screen.Check.IsPreparatory)
            return PinOf(line);

        // The gauges and the pins are steel, so only the gear's growth beyond that of steel shows.
        var steel = 1 + SteelExpansion * 1e-6 * (Celsius - 20);
        var growth = drawing.IsPlastic ? (1 + Drawing.PlasticExpansion * 1e-6 * (Celsius - 20)) / steel : 1;
        var gear = piece.At(place).Grown(growth);
        var size = line.Kind switch
        {
            Characteristic.TipDiameter => piece.Tip * growth,
            Characteristic.OverPins => gear.OverBalls(PinOf(line)),
            Characteristic.ChordalThickness => gear.WidthAt(piece.Tip / 2 - screen.HeightMm.Value),
            _ => line.SizeOf(gear),
        };
        if (line.Gauge != FalseGauge)
            return size;

        var middle = (screen.Expected.LowEnd + screen.Expected.HighEnd) / 2;
        return size + Math.Clamp(middle - size, -FalseByMm, FalseByMm);
    }

    /// <summary>A size with the digits of a gauge's display.</summary>
    public decimal Display(string gauge, double mm)
    {
        var digit = drawing.Gauge(gauge).Resolution.Value;
        return Math.Round((decimal)drawing.Unit.FromMm(mm) / digit) * digit;
    }
}
