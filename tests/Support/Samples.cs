using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;

namespace GearInspect.Tests;

/// <summary>A spur gear of 24 teeth and module 2, and the instruments to measure it.</summary>
internal static class Samples
{
    public static readonly DateTimeOffset Noon = new(2026, 3, 10, 12, 0, 0, TimeSpan.Zero);
    public static readonly DateOnly Today = new(2026, 3, 10);
    public static readonly Person Operator = new("operator1", "Conta do Operador", "40417");

    public static readonly CheckSpec Tip = new()
    {
        Characteristic = Characteristic.TipDiameter,
        Lower = 51.9m,
        Upper = 52,
        Readings = 1,
    };
    public static readonly CheckSpec Span = new()
    {
        Characteristic = Characteristic.Span,
        Lower = 15.354m,
        Upper = 15.382m,
        Readings = 2,
    };
    public static readonly CheckSpec Pins = new()
    {
        Characteristic = Characteristic.OverPins,
        Pin = 3.5m,
        Lower = 52.757m,
        Upper = 52.827m,
        Readings = 1,
    };
    public static readonly CheckSpec Chord = new()
    {
        Characteristic = Characteristic.ChordalThickness,
        Lower = 3.05m,
        Upper = 3.09m,
        Readings = 1,
    };

    public static readonly CheckSpec Bore = new()
    {
        Characteristic = Characteristic.Dimension,
        Item = "4",
        Name = "Furo",
        Size = "Ø20 H7",
        InstrumentKind = InstrumentKind.BoreGauge,
        Master = 20.002m,
        Readings = 2,
    };

    public static readonly CheckSpec Width = new()
    {
        Characteristic = Characteristic.Dimension,
        Name = "Largura",
        Size = "18 ±0,1",
        Readings = 1,
    };

    public static readonly CheckSpec Keyway = new()
    {
        Characteristic = Characteristic.Attribute,
        Name = "Rasgo de chaveta",
        InstrumentKind = InstrumentKind.LimitGauge,
    };

    public static readonly CheckSpec Runout = new() { Characteristic = Characteristic.Runout, AccuracyClass = 7 };

    /// <summary>What the rest of the drawing needs besides the usual kit.</summary>
    public static readonly InstrumentInput[] DrawingKit =
    [
        Gauge("BORE", InstrumentKind.BoreGauge, 18, 35),
        Gauge("DIAL", InstrumentKind.Indicator, 0, 12.7m),
        Gauge("PLUG", InstrumentKind.LimitGauge, 6, 6),
    ];

    public static readonly InstrumentInput[] UsualKit =
    [
        Gauge("TH", InstrumentKind.Thermometer, -10, 50, 0.1m) with
        {
            Unit = Unit.C,
        },
        Gauge("CAL", InstrumentKind.Caliper, 0, 500, 0.01m),
        Gauge("MIC25", InstrumentKind.OutsideMicrometer, 0, 25),
        Gauge("MIC75", InstrumentKind.OutsideMicrometer, 50, 75),
        Gauge("DISC", InstrumentKind.GearMicrometer, 0, 25),
        Gauge("TOOTH", InstrumentKind.ToothCaliper, 0, 50, 0.01m),
        Gauge("PINS", InstrumentKind.Pins, 3.5m, 3.5m),
    ];

    public static InstrumentInput Gauge(string tag, InstrumentKind kind, decimal from, decimal to, decimal resolution = 0.001m) =>
        new(tag, kind, "Fábrica Exemplo", "M-" + tag, "SN-" + tag, Unit.Mm, from, to, resolution);

    public static CalibrationInput Certificate(string tag, int dueInDays = 100) =>
        new("CERT-" + tag, "Laboratório Exemplo", "RBC", Today.AddDays(dueInDays - 365), Today.AddDays(dueInDays), 0.002m);

    public static PartSpec Part(params CheckSpec[] checks) => Part(new GearSpec { Teeth = 24, Module = 2 }, checks);

    public static PartSpec Part(GearSpec gear, params CheckSpec[] checks) =>
        new()
        {
            Number = "ENG-24",
            Description = "Pinhão reto",
            Gear = gear,
            Checks = checks,
        };

    /// <summary>The codes of the causes for which an action is refused.</summary>
    public static string[] Refused(Func<object> action) => [.. Assert.Throws<RefusalException>(action).Causes.Select(cause => cause.Code)];
}
