using System.Security.Cryptography;
using System.Text;

namespace GearInspect.Station.Web;

/// <summary>A digest of what a request asks for, which tells a repeat from another request with the same key.</summary>
internal static class RequestFingerprint
{
    public static async Task<string> OfBody(HttpRequest request)
    {
        using var digest = Begin(request);

        // The route's own limit bounds the body. A buffer on disk would fail when the disk is full.
        request.EnableBuffering(bufferThreshold: int.MaxValue);
        digest.AppendData(await SHA256.HashDataAsync(request.Body));
        request.Body.Position = 0;
        return Convert.ToHexString(digest.GetHashAndReset());
    }

    /// <summary>A form counts by its fields and files, because a browser draws another boundary between them each time.</summary>
    public static string OfForm(HttpRequest request, IFormCollection form)
    {
        using var digest = Begin(request);
        foreach (var (name, values) in form)
        {
            foreach (var value in values)
                Append(digest, name, value ?? "");
        }

        foreach (var file in form.Files)
        {
            using var content = file.OpenReadStream();
            Append(digest, file.Name, file.FileName);
            digest.AppendData(SHA256.HashData(content));
        }

        return Convert.ToHexString(digest.GetHashAndReset());
    }

    private static IncrementalHash Begin(HttpRequest request)
    {
        var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Append(digest, request.Method, request.Path + request.QueryString);
        return digest;
    }

    private static void Append(IncrementalHash digest, string name, string value) =>
        digest.AppendData(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{name.Length}:{name}{value.Length}:{value}")));
}
