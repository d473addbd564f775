using System.Globalization;
using System.Text;
using static System.FormattableString;

namespace GearInspect.Gauges.Simulation;

/// <summary>The bytes that an instrument of each built-in protocol sends for a value.</summary>
internal static class SimulatedFrames
{
    public static bool Speaks(string protocol) => Protocols.Protocol.BuiltIn.Any(builtIn => builtIn.Name == protocol);

    /// <param name="value">As displayed: its scale sets the number of decimals, of which there must be at least one.</param>
    /// <param name="unit">mm, in, C or F.</param>
    public static byte[] Encode(string protocol, decimal value, string unit, int channel = 1, int group = 0)
    {
        var shown = Math.Abs(value).ToString(CultureInfo.InvariantCulture);
        var (digits, negative, inch) = (shown.Replace(".", "", StringComparison.Ordinal), value < 0, unit == "in");
        var sign = negative ? '-' : '+';
        return Encoding.Latin1.GetBytes(
            protocol switch
            {
                "digimatic" => Invariant($"FFFF{(negative ? 8 : 0)}{digits.PadLeft(6, '0')}{value.Scale}{(inch ? 1 : 0)}\r\n"),
                "mitutoyo" => Invariant($"0{channel}A{sign}{shown.PadLeft(8, '0')}\r"),
                "dmx" => Invariant($"{channel} MW {sign}{shown.PadLeft(8, '0')} {(inch ? "inch" : "mm"),-6}\r\n"),
                "u-wave" => Invariant($"DT1{group:00}{channel:00}{sign}{shown.PadLeft(11, '0')}{(inch ? 'I' : 'M')}\r"),
                "opto-rs" => Invariant($"{sign}{shown.PadLeft(7, '0')}\r"),
                "lutron" => Invariant(
                    $"\u00024{channel}{(unit == "F" ? "02" : "01")}{(negative ? 1 : 0)}{value.Scale}{digits.PadLeft(8, '0')}\r"
                ),
                "vaisala" => Invariant($"RH= 45.0 %RH T= {value} '{unit}\r\n"),
                "dewk" => Invariant($"1,{channel},{value},{unit},45.00,%,2026,1,1,12,0,0\r"),
                "text" => Invariant($"{value} {unit}\r\n"),
                _ => throw new ArgumentOutOfRangeException(nameof(protocol), protocol, "Only the built-in protocols can be simulated."),
            }
        );
    }
}
