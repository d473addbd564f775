using GearInspect.Inspections.Instruments;
using GearInspect.Records.Registers;
using GearInspect.Station.Web;

namespace GearInspect.Station.Instruments;

internal sealed class InstrumentsPage(InstrumentRegister register) : StationPage
{
    public IReadOnlyList<RegisterEntry> Entries => field ??= register.All();

    protected override Right? ToChange => Right.Manage;

    public IActionResult OnGet() => Page();

    public IActionResult OnGetLive() => Partial("/Instruments/_Register.cshtml", this);
}
