using GearInspect.Gears.Drives;
using GearInspect.Inspections.Replacement;
using GearInspect.Station.Parts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Replacement;

internal static class CuttingForm
{
    /// <summary>The tip diameter is a measurement of the old gear here, not a size of the new one.</summary>
    public static CuttingRequest Read(Fields fields)
    {
        var gear = GearForm.Read(fields) with { TipDiameter = null };
        var rule = fields.Choice<Dedendum>("dedendum");
        List<MeasuredSize> measured = [];
        foreach (var clue in Enum.GetValues<Clue>())
        {
            var size = fields.Number(Fields.NameOf(clue));
            if (size is not null)
                measured.Add(new MeasuredSize(clue, (double)size));
        }
        return fields.Checked(new CuttingRequest(gear, measured, rule, Pin: fields.Number("pin"), K: fields.Whole("k")));
    }
}
