namespace GearInspect.Inspections.Texts;

/// <summary>Puts numbers into a text that is the same in every language. The translator spells the numbers.</summary>
internal static class Formulas
{
    public static Message FromDrawing => new("annex.fromDrawing");

    public static Message Formula(FormattableString text) => new("annex.formula", text);

    public static Message Angle(double radians) => Formula($"{Math.Round(double.RadiansToDegrees(radians), 4)}°");

    /// <summary>A number with exactly so many decimals.</summary>
    public static decimal Fixed(double number, int decimals)
    {
        var zeros = new decimal(0, 0, 0, isNegative: false, (byte)decimals);
        return Math.Round((decimal)number, decimals, MidpointRounding.AwayFromZero) + zeros;
    }
}
