using GearInspect.Inspections.Texts;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Http.Features;

namespace GearInspect.Station.Exchange;

internal static class ExportRoutes
{
    /// <summary>Takes the filter of the report search, format, and template=on.</summary>
    public static void MapExports(this RouteGroupBuilder routes) =>
        routes.MapGet("/export/{kind}", (string kind, Exporter exporter, HttpContext http) =>
        {
            var fields = new Fields(http.Request.Query);
            var language = http.IsApi() ? Language.Find(http.Request.Headers.AcceptLanguage) : http.Translator().Language;
            var sheet = FileCommands.SheetOf(kind);
            var format = fields.Choice<FileFormat>("format") ?? default;
            var filter = SearchForm.Read(fields);
            var write = fields.IsOn("template")
                ? output => Exporter.Template(sheet, format, output, language ?? Language.Portuguese, isWorded: !http.IsApi())
                : exporter.Prepare(sheet, format, filter, language, isWorded: !http.IsApi());

            // The writers stream row by row, and are synchronous.
            http.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
            return TypedResults.Stream(
                output => Task.Run(() => write(output)),
                Exporter.ContentType(format),
                $"{Fields.NameOf(sheet)}.{Fields.NameOf(format)}"
            );
        });
}
