using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.Extensions.Primitives;

namespace GearInspect.Station.Web;

/// <summary>
/// Screens every text of a request for the characters that cannot be normalized or sent to PostgreSQL: NUL, U+FFFE, U+FFFF and half a
/// surrogate pair. Each becomes U+FFFD, which every field that is stored refuses by name, and which a search finds nowhere.
/// </summary>
internal static class IncomingText
{
    public static string Screen(string text)
    {
        if (!text.Contains('\0') && !text.AsSpan().ContainsAnyInRange('\uD800', '\uFFFF'))
            return text;

        // The enumeration itself replaces half a pair.
        return string.Concat(text.EnumerateRunes().Select(rune => rune.Value is 0 or 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));
    }

    /// <summary>Middleware, for the route's values, the query and a page's form.</summary>
    public static async Task ScreenRequest(HttpContext http, RequestDelegate next)
    {
        var request = http.Request;
        foreach (var (name, value) in request.RouteValues.ToList())
        {
            if (value is string text)
                request.RouteValues[name] = Screen(text);
        }

        if (request.QueryString.HasValue)
            request.Query = new QueryCollection(Screen(request.Query));
        if (!http.IsApi() && request.HasFormContentType)
        {
            var form = await ReadForm(request);
            request.Form = new FormCollection(Screen(form), form.Files);
        }

        await next(http);
    }

    /// <summary>Screens each object as it is read. A converter for strings would hide their type from the API's description.</summary>
    public static void ScreenJson(JsonSerializerOptions options) =>
        options.TypeInfoResolver = (options.TypeInfoResolver ?? new DefaultJsonTypeInfoResolver()).WithAddedModifier(type =>
        {
            if (type.Kind == JsonTypeInfoKind.Object)
                type.OnDeserialized += owner => ScreenMembers(owner, type);
        });

    private static void ScreenMembers(object owner, JsonTypeInfo type)
    {
        foreach (var member in type.Properties.Where(member => member.Set is not null))
        {
            var value = member.Get?.Invoke(owner);
            if (value is string text)
                member.Set!(owner, Screen(text));
            else if (value is IList<string?> texts)
                ScreenItems(texts);
        }
    }

    private static void ScreenItems(IList<string?> texts)
    {
        for (var index = 0; index < texts.Count; index++)
        {
            if (texts[index] is { } text && Screen(text) != text)
                texts[index] = Screen(text);
        }
    }

    /// <summary>A password is only ever hashed, so it stays as it was typed.</summary>
    private static Dictionary<string, StringValues> Screen(IEnumerable<KeyValuePair<string, StringValues>> fields)
    {
        Dictionary<string, StringValues> screened = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, values) in fields)
            screened[Screen(name)] = name is "password" or "passwordAgain" ? values : new([.. values.Select(text => Screen(text ?? ""))]);

        return screened;
    }

    private static async Task<IFormCollection> ReadForm(HttpRequest request)
    {
        try
        {
            return await request.ReadFormAsync(request.HttpContext.RequestAborted);
        }
        catch (Exception error)
            when (error is InvalidDataException or NotSupportedException or (IOException and not BadHttpRequestException))
        {
            throw new BadHttpRequestException(error.Message, error);
        }
    }
}
