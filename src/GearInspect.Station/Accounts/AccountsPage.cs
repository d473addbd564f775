using GearInspect.Records.Accounts;
using GearInspect.Records.Rows;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Authorization;

namespace GearInspect.Station.Accounts;

[Authorize(nameof(Right.Administer))]
internal sealed class AccountsPage(AccountBook accounts) : StationPage
{
    protected override IReadOnlyList<string> Required => ["userName", "fullName", "password"];

    public IReadOnlyList<Account> Accounts => accounts.All();

    public IActionResult OnGet() => Page();

    public Task<IActionResult> OnPost() =>
        Attempt(() =>
        {
            accounts.Add(
                Fields["userName"],
                Fields.Checked(new AccountInput(Fields["fullName"], Fields.Choice<Role>("role"), Fields["snqc"])),
                Fields["password"],
                Me
            );
            return LocalRedirect("/accounts");
        });
}
