using System.Text.RegularExpressions;

namespace GearInspect.Gauges.Protocols;

/// <summary>The 13 nibbles of Mitutoyo's Digimatic code (manual 4330), as a bridge prints them in hexadecimal.</summary>
internal sealed partial class Digimatic : Protocol
{
    public override string Name => "digimatic";

    // A bridge on a board with native USB, such as an Arduino Leonardo, sends nothing while DTR is low.
    public override Links.LineSettings Line => new(9600, Dtr: true);

    public override Frame Decode(string line)
    {
        if (EntryCount().IsMatch(line))
            return Frame.Status("gauge.stored");

        // Digimatic 2 puts two more digits in front, in d3 and d4 (Mitutoyo's QM-Height manual).
        if (EightDigits().IsMatch(line))
            return Frame.Reading(line[4] == '8', line[2..4] + line[5..11], line[11] - '0', Unit(line[12]));
        if (Record().Match(line) is not { Success: true } record)
            return Frame.Malformed();
        return line[0] switch
        {
            '0' => Frame.Status("gauge.stored"),
            >= '2' and <= '5' => Frame.Status("gauge.statistic"),
            '6' or '7' => Frame.Status("gauge.heldValue"),
            _ => Frame.Reading(line[4] == '8', record.Groups["digits"].Value, line[11] - '0', Unit(line[12])),
        };
    }

    // 2 to 7 add the gauge's own tolerance verdict to the unit. 2 to 4 are millimetres, which some bridges get wrong.
    private static string? Unit(char d13) =>
        d13 switch
        {
            '0' or '2' or '3' or '4' => "mm",
            '1' or '5' or '6' or '7' => "in",
            _ => null,
        };

    [GeneratedRegex(@"^(0[0-9]{3}|[2-7F]FFF)[08](?<digits>[0-9]{6})[0-5][0-9A-F]\z")]
    private static partial Regex Record();

    [GeneratedRegex(@"^8F[0-9]{2}[08][0-9]{6}[0-5][0-9A-F]\z")]
    private static partial Regex EightDigits();

    [GeneratedRegex(@"^1F{7}[0-9]{3}FF\z")]
    private static partial Regex EntryCount();
}
