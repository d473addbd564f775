using System.Security.Claims;
using GearInspect.Records;
using GearInspect.Records.Rows;
using GearInspect.Records.Store;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace GearInspect.Station.Accounts;

internal static class AccountServices
{
    private const string EitherScheme = "CookieOrToken";

    public static IServiceCollection AddAccounts(this IServiceCollection services)
    {
        services.AddScoped(provider => provider.GetRequiredService<RecordStore>().Open());
        services.AddSingleton<IPasswordHasher<Account>, PasswordHasher<Account>>();

        // Fixed, because Identity rehashes a password at sign-in when its default rises, and the audit chain would see a change.
        services.Configure<PasswordHasherOptions>(hashing => hashing.IterationCount = 210_000);
        services
            .AddIdentityCore<Account>(identity =>
            {
                identity.Lockout.MaxFailedAccessAttempts = 5;
                identity.Lockout.DefaultLockoutTimeSpan = TimeSpan.FromMinutes(5);
            })
            .AddEntityFrameworkStores<RecordsDb>()
            .AddClaimsPrincipalFactory<ClaimsFactory>();
        return services;
    }

    /// <summary>Pages take a cookie and nothing else; the API takes a token and nothing else, so no other site can post to it.</summary>
    public static void AddSignIn(this IServiceCollection services, CookieNames cookies)
    {
        services.AddSingleton<EndedSessions>();
        new IdentityBuilder(typeof(Account), services).AddSignInManager();
        services
            .AddAuthentication(EitherScheme)
            .AddPolicyScheme(EitherScheme, null, policy =>
                policy.ForwardDefaultSelector = http => http.IsApi() ? TokenAuthentication.Name : IdentityConstants.ApplicationScheme
            )
            .AddScheme<AuthenticationSchemeOptions, TokenAuthentication>(TokenAuthentication.Name, null)
            .AddIdentityCookies();
        services.ConfigureApplicationCookie(cookie =>
        {
            cookie.LoginPath = "/sign-in";
            cookie.ReturnUrlParameter = "back";
            cookie.Cookie.Name = cookies.Session;
            cookie.ExpireTimeSpan = TimeSpan.FromHours(12);
            cookie.Events.OnSigningIn = session =>
            {
                session.Principal!.Identities.First().AddClaim(EndedSessions.NewSessionClaim());
                return Task.CompletedTask;
            };
            cookie.Events.OnRedirectToAccessDenied = denied => Task.FromResult(denied.Response.StatusCode = StatusCodes.Status403Forbidden);
            cookie.Events.OnValidatePrincipal = async session =>
            {
                // On every request, so that disabling an account or changing its role or password takes effect at once.
                var signIn = session.HttpContext.RequestServices.GetRequiredService<SignInManager<Account>>();
                var ended = session.HttpContext.RequestServices.GetRequiredService<EndedSessions>();
                var account = await signIn.ValidateSecurityStampAsync(session.Principal);
                if (account is not { IsDisabled: false } || ended.Contains(session.Principal))
                    session.RejectPrincipal();
            };
        });

        var authorization = services.AddAuthorizationBuilder().SetFallbackPolicy(PolicyFor(Right.Read));
        foreach (var right in Enum.GetValues<Right>())
            authorization.AddPolicy(right.ToString(), PolicyFor(right));
    }

    private static AuthorizationPolicy PolicyFor(Right right) =>
        new AuthorizationPolicyBuilder().RequireAuthenticatedUser().RequireAssertion(context => context.User.May(right)).Build();

    private sealed class ClaimsFactory(UserManager<Account> users, IOptions<IdentityOptions> options)
        : UserClaimsPrincipalFactory<Account>(users, options)
    {
        protected override async Task<ClaimsIdentity> GenerateClaimsAsync(Account user)
        {
            var identity = await base.GenerateClaimsAsync(user);
            identity.AddClaims(Rights.ClaimsOf(user));
            return identity;
        }
    }
}
