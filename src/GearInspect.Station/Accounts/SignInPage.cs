using GearInspect.Inspections.Input;
using GearInspect.Records.Accounts;
using GearInspect.Records.Rows;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;

namespace GearInspect.Station.Accounts;

[AllowAnonymous]
internal sealed class SignInPage(SignInManager<Account> signIn, AccountBook accounts, EndedSessions ended) : StationPage
{
    protected override IReadOnlyList<string> Required => ["userName", "password"];

    protected override Right? ToChange => null;

    public IActionResult OnGet() => accounts.Any() ? Page() : LocalRedirect("/first-run");

    public Task<IActionResult> OnPost() =>
        Attempt(async () =>
        {
            var account = Fields["userName"] is { Length: <= Problems.TagLength } name
                ? await signIn.UserManager.FindByNameAsync(name.Trim())
                : null;
            var result =
                account is { IsDisabled: false } && Fields["password"] is { Length: <= AccountBook.MaxPassword } password
                    ? await signIn.PasswordSignInAsync(account, password, isPersistent: false, lockoutOnFailure: true)
                    : null;
            return result is { Succeeded: true }
                ? LocalRedirect(
                    Links.LocalOrHome(Request.Query["back"]) is var back && back == "/" && account!.Role == Role.Manager ? "/quality" : back
                )
                : throw RefusalException.Invalid(result is { IsLockedOut: true } ? "signIn.lockedOut" : "signIn.wrong");
        });

    public async Task<IActionResult> OnPostOut()
    {
        ended.Add(User);
        await signIn.SignOutAsync();
        return LocalRedirect("/sign-in");
    }
}
