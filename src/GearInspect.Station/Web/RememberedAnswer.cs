using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace GearInspect.Station.Web;

/// <summary>What a request that acted was answered, for its repeats.</summary>
/// <param name="Body">The answer's bytes, or null if they were too many to keep.</param>
internal sealed record RememberedAnswer(int Status, IReadOnlyList<KeyValuePair<string, StringValues>> Headers, byte[]? Body)
{
    public const int MaxBodyBytes = 8 * 1024 * 1024;

    /// <summary>About how much memory the answer takes, in bytes.</summary>
    public long Size { get; } = (Body?.Length ?? 0) + Headers.Sum(header => 2L * (header.Key.Length + header.Value.ToString().Length));

    public static RememberedAnswer Of(HttpResponse response, MemoryStream body) =>
        new(
            response.StatusCode,
            [.. response.Headers.Where(header => header.Key != HeaderNames.SetCookie)],
            body.Length <= MaxBodyBytes ? body.ToArray() : null
        );
}
