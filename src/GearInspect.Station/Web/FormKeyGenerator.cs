using System.Security.Cryptography;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.Options;

namespace GearInspect.Station.Web;

/// <summary>Draws a new one-time key beside every antiforgery token. No form posts without that token, so none can forget its key.</summary>
internal sealed class FormKeyGenerator(
    IAntiforgery antiforgery,
    IOptions<MvcViewOptions> options,
    IModelMetadataProvider metadata,
    IUrlHelperFactory urls,
    HtmlEncoder encoder,
    ValidationHtmlAttributeProvider validation
) : DefaultHtmlGenerator(antiforgery, options, metadata, urls, encoder, validation)
{
    public override IHtmlContent GenerateAntiforgery(ViewContext viewContext)
    {
        var token = base.GenerateAntiforgery(viewContext);
        if (token == HtmlString.Empty)
            return token;

        var key = RandomNumberGenerator.GetHexString(32);
        return new HtmlContentBuilder()
            .AppendHtml(token)
            .AppendHtml($"""<input name="{FormKeyFilter.Field}" type="hidden" value="{key}" autocomplete="off">""");
    }
}
