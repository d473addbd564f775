using System.Text.Json.Serialization;

namespace GearInspect.Inspections;

internal enum Unit
{
    [JsonStringEnumMemberName("mm")]
    Mm,

    [JsonStringEnumMemberName("in")]
    In,

    [JsonStringEnumMemberName("C")]
    C,

    [JsonStringEnumMemberName("F")]
    F,
}

/// <summary>A number with its unit. The number's scale is kept, and printed.</summary>
internal readonly record struct Quantity(decimal Value, Unit Unit)
{
    public decimal ToMm() => Unit.ToMm(Value);
}

internal static class Units
{
    private const decimal MmPerInch = 25.4m;

    public static bool IsLength(this Unit unit) => unit is Unit.Mm or Unit.In;

    public static string Symbol(this Unit unit) =>
        unit switch
        {
            Unit.Mm => "mm",
            Unit.In => "in",
            Unit.C => "°C",
            _ => "°F",
        };

    /// <summary>Exact: every inch value is a finite decimal in millimetres, so limits are compared there.</summary>
    public static decimal ToMm(this Unit unit, decimal value) => unit == Unit.In ? value * MmPerInch : value;

    public static double? ToMm(this Unit unit, decimal? value) => value is { } given ? (double)unit.ToMm(given) : null;

    public static decimal FromMm(this Unit unit, decimal millimetres) => unit == Unit.In ? millimetres / MmPerInch : millimetres;

    public static double FromMm(this Unit unit, double millimetres) => unit == Unit.In ? millimetres / (double)MmPerInch : millimetres;

    public static decimal ToCelsius(this Unit unit, decimal value) => unit == Unit.F ? Math.Round((value - 32) / 1.8m, 2) : value;

    /// <summary>A computed length as it is printed and compared: rounded once, to 0.001 mm or 0.00005 in.</summary>
    public static Quantity Size(this Unit unit, double millimetres)
    {
        var step = unit == Unit.In ? 0.00005m : 0.001m;
        // The cast keeps 15 digits, which removes the binary noise that would otherwise decide an exact tie.
        return new Quantity(Math.Round((decimal)unit.FromMm(millimetres) / step, MidpointRounding.AwayFromZero) * step, unit);
    }

    /// <summary>A corrected reading as it is printed and compared: rounded once, to a tenth of a limit's last digit.</summary>
    public static Quantity Corrected(this Unit unit, decimal millimetres) =>
        new(Math.Round(unit.FromMm(millimetres) + 0.000000m, unit == Unit.In ? 6 : 4, MidpointRounding.AwayFromZero), unit);

    /// <summary>A length that was read, with digits enough to stay on its side of a limit in this unit.</summary>
    public static Quantity Exact(this Unit unit, decimal millimetres) => new(unit.Pad(Math.Round(unit.FromMm(millimetres), 7)), unit);

    /// <summary>A given length, unchanged, with at least as many decimals as a computed one.</summary>
    public static decimal Pad(this Unit unit, decimal value) => Trim(value) + (unit == Unit.In ? 0.00000m : 0.000m);

    public static decimal Trim(decimal value) => value / 1.000000000000000000000000000000000m;
}
