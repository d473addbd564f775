using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Parts;

/// <summary>A part as far as it has been typed: its plan, or what stands in the way of one.</summary>
internal sealed record PartPreview(Plan? Plan, IReadOnlyList<Message> Remarks)
{
    public static PartPreview Of(Fields fields, IReadOnlyList<double> ownedPins)
    {
        if (!fields.IsOn("teeth") || !(fields.IsOn("module") || fields.IsOn("dp")))
            return new PartPreview(null, []);
        try
        {
            var plan = new Plan(fields.Checked(new PartSpec { Gear = GearForm.Read(fields), Checks = ChecksForm.Read(fields) }));
            var beyond = plan.BeyondProcedure().ToList();
            return new PartPreview(
                plan,
                [.. plan.Warnings(ownedPins), .. beyond.Count > 0 ? [new Message("parts.beyondScope", beyond)] : Array.Empty<Message>()]
            );
        }
        catch (RefusalException refusal)
        {
            return new PartPreview(null, refusal.Causes);
        }
    }
}
