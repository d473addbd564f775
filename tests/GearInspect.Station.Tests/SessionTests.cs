using System.Net;
using System.Text.RegularExpressions;

namespace GearInspect.Station.Tests;

public class SessionTests
{
    [Fact]
    public async Task One_browser_keeps_its_sign_in_its_forms_and_its_language_at_two_stations_of_one_host()
    {
        await using var first = await RunningStation.Start();
        await using var second = await RunningStation.Start();
        var jar = new CookieContainer();
        using var browser = Browser(jar);

        await SignIn(browser, first);
        var openPage = await Page(browser, first, "/parts");
        await SignIn(browser, second);
        await browser.GetAsync(second.Url + "/language/en", TestContext.Current.CancellationToken);

        Assert.Contains("lang=\"pt-BR\"", await Page(browser, first, "/parts"), StringComparison.Ordinal);
        Assert.Contains("lang=\"en\"", await Page(browser, second, "/parts"), StringComparison.Ordinal);
        await Submit(browser, first.Url + "/sign-in?handler=Out", openPage, []);
        await Page(browser, second, "/parts");
    }

    [Fact]
    public async Task Signing_out_ends_that_session_for_good_and_no_other()
    {
        await using var station = await RunningStation.Start();
        var elsewhere = await FormSession.SignIn(station, "manager");
        var jar = new CookieContainer();
        using var browser = Browser(jar);
        await SignIn(browser, station);
        var copied = jar.GetCookieHeader(new Uri(station.Url));
        async Task<HttpStatusCode> WithCopy() => (await station.Send("GET", "/parts", role: null, headers: ("Cookie", copied))).Status;
        Assert.Equal(HttpStatusCode.OK, await WithCopy());

        await Submit(browser, station.Url + "/sign-in?handler=Out", await Page(browser, station, "/parts"), []);
        Assert.Equal(HttpStatusCode.Found, await WithCopy());

        await station.Stop();
        await station.Serve();
        Assert.Equal(HttpStatusCode.Found, await WithCopy());
        await elsewhere.Html("/parts");
    }

    private static HttpClient Browser(CookieContainer jar) =>
        new(
            new SocketsHttpHandler
            {
                CookieContainer = jar,
                AllowAutoRedirect = false,
                UseProxy = false,
            }
        );

    private static Task<string> Page(HttpClient browser, RunningStation station, string path) => browser.GetStringAsync(station.Url + path);

    private static async Task SignIn(HttpClient browser, RunningStation station) =>
        await Submit(
            browser,
            station.Url + "/sign-in",
            await Page(browser, station, "/sign-in"),
            new() { ["userName"] = "manager", ["password"] = RunningStation.Password }
        );

    private static async Task Submit(HttpClient browser, string address, string page, Dictionary<string, string> fields)
    {
        fields["__RequestVerificationToken"] = Regex.Match(page, "form-token\" content=\"([^\"]+)").Groups[1].Value;
        using var form = new FormUrlEncodedContent(fields);
        Assert.Equal(HttpStatusCode.Found, (await browser.PostAsync(address, form)).StatusCode);
    }
}
