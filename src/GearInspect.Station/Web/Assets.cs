using Microsoft.AspNetCore.StaticFiles;

namespace GearInspect.Station.Web;

/// <summary>Styles and scripts, from inside the assembly, and the headers that keep any other script out of the pages.</summary>
internal static class Assets
{
    public static void MapAssets(this IEndpointRouteBuilder app)
    {
        var types = new FileExtensionContentTypeProvider();
        app.OnGet("/assets/{name}", (string name) =>
                types.TryGetContentType(name, out var type)
                && typeof(Assets).Assembly.GetManifestResourceStream("assets." + name) is { } asset
                    ? Results.Stream(asset, type + "; charset=utf-8")
                    : Results.NotFound()
            )
            .AllowAnonymous()
            .ExcludeFromDescription();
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
}
