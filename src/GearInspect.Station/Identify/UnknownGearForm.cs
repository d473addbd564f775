using GearInspect.Inspections.Calculations;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Identify;

/// <summary>The measurements of an unknown gear, from the fields teeth, helix, and s0.k and s0.span onward.</summary>
internal static class UnknownGearForm
{
    public static UnknownGear Read(Fields fields, string tipField = "acrossTips")
    {
        var problems = fields.Problems;
        foreach (var name in new[] { "teeth", tipField })
            problems.Require(fields.IsOn(name), "input.required", new Message(Fields.LabelOf(name)));

        // One more than the limit, so that too many are refused and not dropped.
        var spans = Enumerable
            .Range(0, UnknownGear.MaxSpans + 1)
            .Where(row => fields.IsOn($"s{row}.span"))
            .Select(row => new MeasuredSpan(fields.Whole($"s{row}.k") ?? 0, fields.Number($"s{row}.span") ?? 0))
            .ToList();
        return fields.Checked(new UnknownGear(fields.Whole("teeth") ?? 0, fields.Number(tipField) ?? 0, spans, fields.Angle("helix")));
    }
}
