using System.Globalization;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Replacement;
using GearInspect.Station.Web;

namespace GearInspect.Station.Replacement;

internal static class TrainForm
{
    private const int LongestStages = 2 * Problems.NameLength;
    private static readonly char[] BetweenStages = [' ', ',', ';', 'x', '×', '*'];

    public static TrainRequest Read(Fields fields)
    {
        var stages = fields["stages"];
        var request = new TrainRequest
        {
            Stages = stages is null ? null : Parse(stages),
            Ratio = (double?)fields.Number("ratio"),
            Speed = (double?)fields.Number("speed"),
            Module = (double?)fields.Number("module"),
            Power = (double?)fields.Number("power"),
            Efficiency = (double?)fields.Number("efficiency"),
            FewestTeeth = fields.Whole("fewestTeeth"),
            Torque = (double?)fields.Number("torque"),
        };
        return fields.Checked(request);
    }

    /// <summary>Only a colon joins teeth: people write 32/16 with the driven gear first, and a guess would invert the ratio.</summary>
    /// <returns>No stages if the text cannot be read. The train's refusal then says how to write them.</returns>
    private static List<IReadOnlyList<int>> Parse(string text)
    {
        if (text.Length > LongestStages)
            return [];

        List<IReadOnlyList<int>> stages = [];
        foreach (var stage in text.Split(BetweenStages, StringSplitOptions.RemoveEmptyEntries))
        {
            List<int> gears = [];
            foreach (var word in stage.Split(':'))
            {
                if (!int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var teeth))
                    return [];
                gears.Add(teeth);
            }
            stages.Add(gears);
        }
        return stages;
    }
}
