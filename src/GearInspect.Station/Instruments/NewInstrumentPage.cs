using GearInspect.Records.Registers;
using GearInspect.Records.Schema;
using GearInspect.Station.Accounts;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Authorization;

namespace GearInspect.Station.Instruments;

[Authorize(nameof(Right.Keep))]
internal sealed class NewInstrumentPage(InstrumentRegister register) : StationPage
{
    protected override Right? ToChange => Right.Keep;

    public IActionResult OnGet() => Page();

    public Task<IActionResult> OnPost() =>
        Attempt(() => LocalRedirect(Links.Instrument(register.Add(InstrumentForm.Read(Fields), Me).Tag)));
}
