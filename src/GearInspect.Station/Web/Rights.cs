using System.Security.Claims;
using GearInspect.Inspections;
using GearInspect.Records.Rows;

namespace GearInspect.Station.Web;

internal enum Right
{
    Read,
    Inspect,
    Manage,
    Administer,
}

/// <summary>
/// Operators inspect and issue. Managers also manage parts, instruments and calibrations. Auditors only read. Admins do all.
/// </summary>
internal static class Rights
{
    private const string FullNameClaim = "fullName",
        SnqcClaim = "snqc";

    public static bool May(this ClaimsPrincipal user, Right right) =>
        Enum.TryParse<Role>(user.FindFirstValue(ClaimTypes.Role), out var role)
        && right switch
        {
            Right.Read => true,
            Right.Inspect => role is Role.Operator or Role.Manager or Role.Admin,
            Right.Manage => role is Role.Manager or Role.Admin,
            _ => role == Role.Admin,
        };

    public static Person Person(this ClaimsPrincipal user) =>
        new(user.Identity?.Name ?? "", user.FindFirstValue(FullNameClaim) ?? "", user.FindFirstValue(SnqcClaim));

    public static IEnumerable<Claim> ClaimsOf(Account account)
    {
        yield return new Claim(ClaimTypes.Role, account.Role.ToString());
        yield return new Claim(FullNameClaim, account.FullName);
        if (account.Snqc is { } snqc)
            yield return new Claim(SnqcClaim, snqc);
    }

    public static RouteHandlerBuilder Needs(this RouteHandlerBuilder route, Right right) => route.RequireAuthorization(right.ToString());
}
