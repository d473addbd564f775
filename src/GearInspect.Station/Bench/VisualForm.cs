using GearInspect.Inspections.Runs;
using GearInspect.Station.Web;

namespace GearInspect.Station.Bench;

internal static class VisualForm
{
    public static VisualInput Read(Fields fields) => new(fields.All("defects"), fields["notes"], fields.IsOn("rejected"));

    public static void Fill(Fields fields, Visual visual)
    {
        fields.SetAll("defects", visual.Defects);
        (fields["notes"], fields["rejected"]) = (visual.Notes, visual.Rejected ? "on" : null);
    }
}
