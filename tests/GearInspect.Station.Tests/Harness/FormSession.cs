using System.Net;
using System.Text.RegularExpressions;
using GearInspect.Tests;

namespace GearInspect.Station.Tests;

/// <summary>A browser's cookies and form token, without the browser.</summary>
internal sealed class FormSession(RunningStation station)
{
    private readonly Dictionary<string, string> _cookies = [];

    public string Token { get; set; }

    public static async Task<FormSession> Open(RunningStation station, string path)
    {
        var session = new FormSession(station);
        await session.Get(path);
        return session;
    }

    public static async Task<FormSession> SignIn(RunningStation station, string role)
    {
        var session = await Open(station, "/sign-in");
        Assert.Equal(
            HttpStatusCode.Found,
            (await session.Post("/sign-in", [("userName", role), ("password", RunningStation.Password)])).Status
        );
        await session.Get("/calculator");
        return session;
    }

    public Task<Reply> Get(string path) => Send("GET", path, null, []);

    public async Task<string> Html(string path)
    {
        var reply = await Get(path);
        Assert.Equal(HttpStatusCode.OK, reply.Status);
        return reply.Text;
    }

    public Task<Reply> Post(string path, (string Name, string Value)[] fields, params (string, string)[] headers) =>
        Send(
            "POST",
            path,
            new FormUrlEncodedContent(fields.Select(field => KeyValuePair.Create(field.Name, field.Value))),
            [("X-Form-Token", Token), .. headers]
        );

    public Task<Reply> Post(string path, HttpContent form) => Send("POST", path, form, [("X-Form-Token", Token)]);

    private async Task<Reply> Send(string method, string path, HttpContent body, (string, string)[] headers)
    {
        var reply = await station.Send(
            method,
            path,
            body,
            role: null,
            [("Cookie", string.Join("; ", _cookies.Values.Prepend("none=1"))), .. headers]
        );
        foreach (var cookie in reply.Message.Headers.TryGetValues("Set-Cookie", out var set) ? set : [])
            _cookies[cookie.Split('=')[0]] = cookie.Split(';')[0];
        if (Regex.Match(reply.Text, "form-token\" content=\"([^\"]+)") is { Success: true } token)
            Token = token.Groups[1].Value;
        return reply;
    }
}

internal static class Routes
{
    /// <summary>The route of every page in the source.</summary>
    public static string[] Pages { get; } =
    [
        .. Directory
            .EnumerateFiles(Repository.PathOf("src"), "*.cshtml", SearchOption.AllDirectories)
            .Select(path => Regex.Match(File.ReadAllText(path), "^@page \"(.*)\"").Groups[1].Value)
            .Where(route => route.Length > 0)
            .Order(),
    ];
}
