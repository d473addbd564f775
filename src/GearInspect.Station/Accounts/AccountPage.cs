using GearInspect.Records.Accounts;
using GearInspect.Records.Reporting;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Authorization;

namespace GearInspect.Station.Accounts;

[Authorize(nameof(Right.Administer))]
internal sealed class AccountPage(AccountBook accounts, TokenBook tokens) : StationPage
{
    protected override IReadOnlyList<string> Required => ["fullName", "password"];

    public Account Account => field ??= accounts.Get((string)RouteData.Values["name"]!);

    public IReadOnlyList<ApiToken> Tokens => tokens.InForce(Account.Id);

    public string? NewToken { get; private set; }

    private string Name => Account.UserName!;

    public void OnGet()
    {
        (Fields["fullName"], Fields["snqc"]) = (Account.FullName, Account.Snqc);
        Fields.Set("role", Account.Role, T);
        Fields.Set("disabled", Account.IsDisabled, T);
    }

    public Task<IActionResult> OnPost() =>
        Attempt(() =>
        {
            accounts.Update(
                Name,
                Fields.Checked(new AccountInput(Fields["fullName"], Fields.Choice<Role>("role"), Fields["snqc"], Fields.IsOn("disabled"))),
                Me
            );
            return LocalRedirect("/accounts");
        });

    public Task<IActionResult> OnPostPassword() =>
        Attempt(() =>
        {
            OnGet();
            accounts.SetPassword(Name, Fields["password"], Me);
            return LocalRedirect("/accounts");
        });

    public void OnPostToken()
    {
        OnGet();
        NewToken = tokens.Create(Name, Me);
    }

    public IActionResult OnPostRevoke()
    {
        tokens.Revoke(Name, Fields.Key("token") ?? Guid.Empty, Me);
        return LocalRedirect(Request.Path);
    }
}
