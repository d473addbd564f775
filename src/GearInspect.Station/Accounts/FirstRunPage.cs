using System.Net;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Records.Accounts;
using GearInspect.Records.Rows;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;

namespace GearInspect.Station.Accounts;

[AllowAnonymous]
internal sealed class FirstRunPage(AccountBook accounts, SignInManager<Account> signIn, Guide guide) : StationPage
{
    /// <summary>
    /// The request comes from this machine, and names it. A proxy on this machine would make anyone look local,
    /// and so would a page whose own name was pointed at loopback.
    /// </summary>
    public bool IsLocal =>
        HttpContext.Connection.RemoteIpAddress is { } peer
        && IPAddress.IsLoopback(peer)
        && (Request.Host.Host == "localhost" || (IPAddress.TryParse(Request.Host.Host, out var named) && IPAddress.IsLoopback(named)))
        && !Request.Headers.ContainsKey("X-Forwarded-For")
        && !Request.Headers.ContainsKey("Forwarded");

    protected override IReadOnlyList<string> Required => ["userName", "fullName", "password", "passwordAgain"];

    protected override Right? ToChange => null;

    public IActionResult OnGet() => accounts.Any() ? LocalRedirect("/sign-in") : Page();

    public Task<IActionResult> OnPost() =>
        Attempt(async () =>
        {
            if (!IsLocal)
                return StatusCode(StatusCodes.Status403Forbidden);
            if (Fields["password"] != Fields["passwordAgain"])
                throw RefusalException.Invalid("account.passwordsDiffer");
            var by = new Person(Fields["userName"]?.Trim() ?? "", "");
            await signIn.SignInAsync(
                accounts.Add(
                    Fields["userName"],
                    new AccountInput(Fields["fullName"], Role.Admin, Fields["snqc"]),
                    Fields["password"],
                    by,
                    onlyIfFirst: true
                ),
                isPersistent: false
            );
            return LocalRedirect(guide.IsDone ? "/" : guide.State().Address);
        });
}
