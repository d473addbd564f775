using GearInspect.Inspections.Parts;
using GearInspect.Records.Registers;
using GearInspect.Station.Web;

namespace GearInspect.Station.Parts;

internal sealed class PartsPage(PartRegister register) : StationPage
{
    public IReadOnlyList<PartRevision> Parts => field ??= [.. register.All().Where(part => part.Spec.Mentions(Sought))];

    public string Sought => Fields["q"] ?? "";

    protected override Right? ToChange => Right.Manage;

    public IActionResult OnGet() => Page();
}
