using GearInspect.Inspections.Runs;
using GearInspect.Records.Registers;
using GearInspect.Reports;
using GearInspect.Station.Accounts;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Authorization;

namespace GearInspect.Station.Reporting;

[Authorize(nameof(Right.Keep))]
[RequestSizeLimit(Pictures.MaxBytes + Uploads.FormOverhead)]
internal sealed class LaboratoryPage(LaboratoryRegister register) : StationPage
{
    public Laboratory Current => field ??= register.Current();

    protected override Right? ToChange => Right.Keep;

    public void OnGet() => (Fields["laboratory"], Fields["address"], Fields["site"]) = (Current.Name, Current.Address, Current.Site);

    public IActionResult OnGetLogo() => Current.Logo is { } logo ? File(logo, "image/jpeg") : NotFound();

    public Task<IActionResult> OnPost() =>
        Attempt(async () =>
        {
            var logo =
                await Request.FileAsync("logo") is var (_, upload) ? Pictures.ToJpeg(upload, Pictures.LogoSide)
                : Fields.IsOn("noLogo") ? []
                : null;
            register.Save(new LaboratoryInput(Fields["laboratory"], Fields["address"], Fields["site"]), logo, Me);
            return LocalRedirect("/reports");
        });
}
