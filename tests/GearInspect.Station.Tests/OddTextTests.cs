using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GearInspect.Tests;

namespace GearInspect.Station.Tests;

/// <summary>Sends texts that libraries and databases choke on to every route, in every place where a request has text.</summary>
public sealed class OddTextTests
{
    private const string Mark = "@odd@";

    // Each takes two UTF-16 units, and stands at an odd place after the marks before it, so a text that is cut short splits one.
    private static readonly string Wrenches = "a" + string.Concat(Enumerable.Repeat("🔧", 30));

    private static readonly OddText[] Odd =
    [
        new("a%EF%BF%BE%EF%BF%BF", @"a\ufffe\uffff"),
        new("a%00b", @"a\u0000b"),
        new("a%ED%A0%80%0D%0Ab", @"a\ud800b"),
        new("%22%27%25%5C%7B0%7D*" + Uri.EscapeDataString(Wrenches), @"\""'%\\{0}*" + Wrenches),
        new(new string('9', 5000), new string('9', 5000)),
    ];

    // The names that links use. Those of forms are found in the pages.
    private static readonly string[] QueryNames = ["part", "partNumber", "number", "copy", "back"];

    private readonly List<string> _failures = [];
    private readonly HashSet<HttpStatusCode> _statuses = [];
    private RunningStation _station;
    private Dictionary<string, string> _known;

    [Theory]
    [InlineData(false), InlineData(true)]
    public async Task No_text_in_any_place_of_any_request_gives_a_server_error(bool isShared)
    {
        await using var station = await RunningStation.Start(
            true,
            isShared ? [("ConnectionStrings__Postgres", Postgres.Shared.NewDatabase())] : []
        );
        _station = station;
        var shop = await Workshop.Equip(station, cables: false);
        await shop.Add("SPARE", "caliper", 0, 150, 0.01);
        var report = await shop.Report();
        _known = new()
        {
            ["id"] = await shop.Begin("002"),
            ["tag"] = "SPARE",
            ["number"] = report,
            ["name"] = "auditor",
            ["kind"] = "readings",
        };

        await SweepApi();
        _known["id"] = await shop.Begin("003");
        await SweepPages();

        Assert.True(
            _failures.Count == 0,
            string.Join('\n', _failures.Distinct().Take(60)) + station.Log[..Math.Min(station.Log.Length, 20_000)]
        );
        Assert.Superset(
            new HashSet<HttpStatusCode> { HttpStatusCode.OK, HttpStatusCode.NotFound, HttpStatusCode.UnprocessableEntity },
            _statuses
        );
    }

    [Fact]
    public async Task A_text_that_cannot_be_stored_is_refused_by_the_name_of_its_field()
    {
        await using var station = await RunningStation.Start();
        var reply = await station.Send("POST", "/api/instruments", """{"tag":"A\ufffe"}""");
        Assert.Matches("Tag[^.]*cannot be printed", (string)reply.Json["detail"]);
    }

    /// <summary>Copies of a JSON value, in each of which one text is the mark.</summary>
    private static IEnumerable<string> Marked(JsonNode body)
    {
        var text = body.ToJsonString();
        return Regex
            .Matches(text, "\"x\"")
            .Select(place => text.Remove(place.Index + 1, 1).Insert(place.Index + 1, Mark))
            .Append(text.Replace("\"x\"", $"\"{Mark}\""));
    }

    /// <summary>A value with every member that a schema has.</summary>
    private static JsonNode Example(JsonNode schema, JsonNode api, string name = "")
    {
        if (schema is not JsonObject)
            return "x";
        if ((string)schema["$ref"] is { } reference)
            return Example(api["components"]["schemas"][reference.Split('/')[^1]], api, name);
        if (schema["oneOf"] is JsonArray choices)
            return Example(choices.First(choice => (string)choice["type"] != "null"), api, name);
        if (schema["enum"] is JsonArray values)
            return values[0]?.DeepClone();
        if (schema["properties"] is JsonObject members)
            return new JsonObject(members.Select(member => KeyValuePair.Create(member.Key, Example(member.Value, api, member.Key))));
        if (schema["items"] is { } item)
            return new JsonArray(Example(item, api, name));

        var type = schema["type"]?.ToJsonString() ?? "";
        if (type.Contains("boolean", StringComparison.Ordinal))
            return false;
        if (Regex.IsMatch(type, "number|integer") || name is "helix" or "pressureAngle")
            return 20;

        return (string)schema["format"] switch
        {
            "date" => Workshop.Day(0),
            "date-time" => "2026-01-01T00:00:00Z",
            "uuid" => Guid.Empty.ToString(),
            _ => "x",
        };
    }

    private static ByteArrayContent Form(string fields) =>
        new(Encoding.ASCII.GetBytes(fields)) { Headers = { ContentType = new("application/x-www-form-urlencoded") } };

    /// <summary>Only a multipart form can carry a NUL, and a file's name.</summary>
    private static MultipartFormDataContent Multipart(IEnumerable<KeyValuePair<string, string>> fields, OddText odd)
    {
        MultipartFormDataContent form = [];
        foreach (var (name, value) in fields)
            form.Add(new StringContent(value == Mark ? Uri.UnescapeDataString(odd.InUrl) : value), name);
        foreach (var name in new[] { "file", "photo", "logo", "pdf" })
        {
            var file = new ByteArrayContent(name is "photo" or "logo" ? TestPicture.Png() : "tag,kind\nA,caliper"u8.ToArray());
            file.Headers.TryAddWithoutValidation(
                "Content-Disposition",
                $"form-data; name={name}; filename=a; filename*=utf-8''{odd.InUrl.Replace("*", "")}"
            );
            form.Add(file);
        }

        return form;
    }

    private async Task SweepApi()
    {
        var api = await _station.Get("/api/openapi.json");
        foreach (var (route, methods) in api["paths"].AsObject().OrderBy(path => path.Key.EndsWith("/abandon", StringComparison.Ordinal)))
        {
            foreach (var (method, operation) in methods.AsObject())
            {
                var parameters = (operation["parameters"]?.AsArray() ?? []).Where(each => (string)each["in"] == "query");
                var schema = operation["requestBody"]?["content"]?["application/json"]?["schema"];
                var body = schema is null ? null : Example(schema, api);
                foreach (var odd in Odd)
                {
                    foreach (var path in Addresses(route, parameters.Select(each => (string)each["name"]), odd))
                        Note($"{method} {path}", await _station.Send(method, path, body?.ToJsonString()));
                    foreach (
                        var json in body is null ? [] : Marked(body).Select(text => text.Replace("\"part\":\"x\"", "\"part\":\"ENG-24\""))
                    )
                        Note($"{method} {route} {json}", await _station.Send(method, Known(route), json.Replace(Mark, odd.InJson)));
                }
            }
        }

        foreach (var odd in Odd)
        {
            foreach (var header in new[] { "Accept-Language", "Authorization", "Cookie", "X-Form-Token" })
                await SendHeader(header, odd);
        }
    }

    private async Task SendHeader(string header, OddText odd)
    {
        using var client = new HttpClient(
            new SocketsHttpHandler
            {
                RequestHeaderEncodingSelector = (_, _) => Encoding.UTF8,
                UseCookies = false,
                UseProxy = false,
            }
        );
        var text = Regex.Replace(Uri.UnescapeDataString(odd.InUrl), "[\0\r\n]", "");
        foreach (
            var (method, path) in new[] { (HttpMethod.Get, "/api/parts"), (HttpMethod.Get, "/sign-in"), (HttpMethod.Post, "/sign-in") }
        )
        {
            using var request = new HttpRequestMessage(method, _station.Url + path);
            var prefix = header switch
            {
                "Authorization" => "Bearer ",
                "Cookie" => "gearinspect.language=",
                _ => "",
            };
            request.Headers.TryAddWithoutValidation(header, prefix + text);
            var response = await client.SendAsync(request);
            Note($"{header} at {path}", new Reply(response.StatusCode, [], response));
        }
    }

    /// <summary>The fields are those that each page draws, and each of its forms is sent with what it shows.</summary>
    private async Task SweepPages()
    {
        var session = await FormSession.SignIn(_station, "admin");
        foreach (var route in Routes.Pages)
        {
            var start = Known(route) + (route is "/start" ? "?partNumber=ENG-24" : "");
            var page = (await session.Get(start)).Text;
            foreach (var odd in Odd)
            {
                foreach (var path in Addresses(route, QueryNames, odd))
                    Note(path, await session.Get(path));
                Note(start, await session.Get($"{Known(route)}?part=ENG-24&partNumber=ENG-24&lot={odd.InUrl}"));
            }

            foreach (Match form in Regex.Matches(page, "<form([^>]*)>(.*?)</form>", RegexOptions.Singleline))
                await SweepForm(session, Known(route), form.Groups[1].Value, form.Groups[2].Value);
        }
    }

    private async Task SweepForm(FormSession session, string page, string attributes, string content)
    {
        static string Attribute(string tag, string name) =>
            WebUtility.HtmlDecode(Regex.Match(tag, $"\\s{name}=\"([^\"]*)").Groups[1].Value);

        var action = Attribute(attributes, "action").Split('#')[0];
        var handler = Attribute(attributes, "data-post");
        var address = handler.Length > 0 ? $"{page}?handler={handler}" : (action.StartsWith('/') ? "" : page) + action;
        if (address.EndsWith("handler=Out", StringComparison.Ordinal))
            return;

        var shown = Regex
            .Matches(content, "<(input|textarea|select)[^>]*>")
            .Select(tag => KeyValuePair.Create(Attribute(tag.Value, "name"), Attribute(tag.Value, "value")))
            .Where(field => field.Key is not ("" or "__RequestVerificationToken"))
            .DistinctBy(field => field.Key)
            .ToList();
        var isPost = handler.Length > 0 || Attribute(attributes, "method") == "post";
        foreach (var name in shown.Select(field => field.Key).DistinctBy(name => name.Split('.')[^1]))
        {
            var fields = shown.ConvertAll(field => field.Key == name ? KeyValuePair.Create(name, Mark) : field);
            foreach (var odd in Odd)
            {
                var encoded = string.Join(
                    '&',
                    fields.Select(field => $"{field.Key}={(field.Value == Mark ? odd.InUrl : Uri.EscapeDataString(field.Value))}")
                );
                var isMultipart = Attribute(attributes, "enctype").Length > 0 || odd.InUrl.Contains("%00", StringComparison.Ordinal);
                var reply = isPost
                    ? await session.Post(address, isMultipart ? Multipart(fields, odd) : Form(encoded))
                    : await session.Get($"{address.Split('?')[0]}?{encoded}");
                Note($"{address} {name}={odd.InUrl}", reply);
            }
        }
    }

    private string Known(string route) =>
        Regex.Replace(route, @"\{\**(\w+)[^}]*\}", place => _known.GetValueOrDefault(place.Groups[1].Value, Guid.Empty.ToString()));

    private IEnumerable<string> Addresses(string route, IEnumerable<string> queryNames, OddText odd) =>
        queryNames.Select(name => $"{Known(route)}?{name}={odd.InUrl}").Append(Regex.Replace(route, @"\{[^}]*\}", odd.InUrl));

    private void Note(string request, Reply reply)
    {
        _statuses.Add(reply.Status);
        if ((int)reply.Status >= 500)
            _failures.Add($"{(int)reply.Status} {request[..Math.Min(request.Length, 160)]}");
    }

    private sealed record OddText(string InUrl, string InJson);
}
