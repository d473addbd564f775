using System.Runtime.ExceptionServices;
using Microsoft.AspNetCore.Mvc.Filters;

namespace GearInspect.Station.Web;

/// <summary>Marks a page whose forms only look at the records. A repeat looks again, since the first answer may be out of date.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class ChangesNothingAttribute : Attribute;

/// <summary>Passes every page's posts through <see cref="OneTimeKeys"/>. A form has its key in a field, and a script's action in the header.</summary>
internal sealed class FormKeyFilter(OneTimeKeys keys) : IAsyncResourceFilter
{
    public const string Field = "__requestKey";

    public async Task OnResourceExecutionAsync(ResourceExecutingContext context, ResourceExecutionDelegate next)
    {
        var request = context.HttpContext.Request;
        var changesNothing = context.ActionDescriptor.EndpointMetadata.OfType<ChangesNothingAttribute>().Any();
        if (changesNothing || !HttpMethods.IsPost(request.Method) || !request.HasFormContentType)
        {
            await next();
            return;
        }

        var form = await request.ReadFormAsync();
        var key = request.Headers[OneTimeKeys.Header].FirstOrDefault() ?? form[Field].FirstOrDefault();
        if (key is null)
        {
            await next();
            return;
        }

        await keys.RunOnce(context.HttpContext, key, RequestFingerprint.OfForm(request, form), () => RunPage(next));
    }

    /// <summary>MVC hands a filter the page's exception as a value, with the status still at 200.</summary>
    private static async Task RunPage(ResourceExecutionDelegate next)
    {
        var executed = await next();
        if (executed is { Exception: { } error, ExceptionHandled: false })
            ExceptionDispatchInfo.Throw(error);
    }
}
