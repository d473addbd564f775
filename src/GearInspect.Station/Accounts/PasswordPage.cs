using GearInspect.Inspections.Input;
using GearInspect.Records.Accounts;
using GearInspect.Records.Rows;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Identity;

namespace GearInspect.Station.Accounts;

/// <summary>Lets a person change their own password. That ends their other sessions.</summary>
internal sealed class PasswordPage(SignInManager<Account> signIn, AccountBook accounts) : StationPage
{
    protected override IReadOnlyList<string> Required => ["currentPassword", "password", "passwordAgain"];

    protected override Right? ToChange => Right.Read;

    public IActionResult OnGet() => Page();

    public Task<IActionResult> OnPost() =>
        Attempt(async () =>
        {
            if (Fields["password"] != Fields["passwordAgain"])
                throw RefusalException.Invalid("account.passwordsDiffer");

            // A bench is often left signed in, so wrong guesses count towards the lockout here too.
            var account = await signIn.UserManager.FindByNameAsync(Me.UserName);
            var result = account is not null && Fields["currentPassword"] is { Length: <= AccountBook.MaxPassword } current
                ? await signIn.CheckPasswordSignInAsync(account, current, lockoutOnFailure: true)
                : null;
            if (result is not { Succeeded: true })
                throw RefusalException.Invalid(result is { IsLockedOut: true } ? "signIn.lockedOut" : "account.currentPassword");

            await signIn.SignInAsync(accounts.SetPassword(Me.UserName, Fields["password"], Me), isPersistent: false);
            return LocalRedirect("/password?changed=on");
        });
}
