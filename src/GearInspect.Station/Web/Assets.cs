using Microsoft.AspNetCore.StaticFiles;

namespace GearInspect.Station.Web;

/// <summary>Styles and scripts, from inside the assembly, and the headers that keep any other script out of the pages.</summary>
internal static class Assets
{
    private static readonly FileExtensionContentTypeProvider Types = new();

    // It changes with every change to the program, its embedded files included.
    private static readonly string Build = typeof(Assets).Module.ModuleVersionId.ToString("N");

    /// <summary>The address names the build, so a browser can keep the file and still never runs an old script after an upgrade.</summary>
    public static string Address(string name) => $"/assets/{Build}/{name}";

    public static void MapAssets(this IEndpointRouteBuilder app)
    {
        app.MapGet("/assets/{name}", Embedded).AllowAnonymous().ExcludeFromDescription();
        app.MapGet("/assets/{build}/{name}", OfBuild).AllowAnonymous().ExcludeFromDescription();
    }

    public static void UseSecurityHeaders(this IApplicationBuilder app) =>
        app.Use(
            (http, next) =>
            {
                var headers = http.Response.Headers;
                headers.ContentSecurityPolicy =
                    "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
                headers.XContentTypeOptions = "nosniff";
                headers["Referrer-Policy"] = "same-origin";
                // A verdict must never come back from a cache.
                (headers.CacheControl, headers.Pragma) = ("no-cache, no-store", "no-cache");
                return next(http);
            }
        );

    private static IResult OfBuild(string build, string name, HttpResponse response)
    {
        if (build == Build)
        {
            response.Headers.CacheControl = "private, max-age=31536000, immutable";
            response.Headers.Remove("Pragma");
        }

        return Embedded(name);
    }

    private static IResult Embedded(string name) =>
        Types.TryGetContentType(name, out var type) && typeof(Assets).Assembly.GetManifestResourceStream("assets." + name) is { } asset
            ? Results.Stream(asset, type + "; charset=utf-8")
            : Results.NotFound();
}
