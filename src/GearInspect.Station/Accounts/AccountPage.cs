using GearInspect.Records.Accounts;
using GearInspect.Records.Rows;
using GearInspect.Records.Store;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Authorization;

namespace GearInspect.Station.Accounts;

[Authorize(nameof(Right.Administer))]
internal sealed class AccountPage(AccountBook accounts, TokenBook tokens, RecordStore store) : StationPage
{
    protected override IReadOnlyList<string> Required => ["fullName", "password"];

    public Account Account => field ??= accounts.Get((string)RouteData.Values["name"]!);

    public IReadOnlyList<ApiToken> Tokens => tokens.InForce(Account.Id);

    public string? NewToken { get; private set; }

    private string Name => Account.UserName!;

    public static AccountInput Editable(Account account) => new(account.FullName, account.Role, account.Snqc, account.IsDisabled);

    public void OnGet()
    {
        (Fields["fullName"], Fields["snqc"]) = (Account.FullName, Account.Snqc);
        Fields.Set("role", Account.Role, T);
        Fields.Set("disabled", Account.IsDisabled, T);
    }

    public Task<IActionResult> OnPost() =>
        Attempt(() =>
        {
            var input = new AccountInput(Fields["fullName"], Fields.Choice<Role>("role"), Fields["snqc"], Fields.IsOn("disabled"));
            store.EditAsShown(Fields, () => Editable(accounts.Get(Name)), () => accounts.Update(Name, Fields.Checked(input), Me));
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
