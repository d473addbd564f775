using Microsoft.AspNetCore.Http.HttpResults;

namespace GearInspect.Station.Web;

/// <summary>A PDF that the browser shows instead of saving.</summary>
internal static class PdfReply
{
    public static FileContentHttpResult Inline(byte[] pdf, string name, HttpResponse response)
    {
        response.Headers.ContentDisposition = $"inline; filename=\"{name}.pdf\"";
        return TypedResults.File(pdf, "application/pdf");
    }
}
