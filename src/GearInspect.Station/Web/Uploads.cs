using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using Microsoft.AspNetCore.WebUtilities;

namespace GearInspect.Station.Web;

internal static class Uploads
{
    /// <summary>The limit of a request whose route states none.</summary>
    public const int MaxBodyBytes = 128 * 1024;

    /// <summary>What a multipart form adds around its file.</summary>
    public const int FormOverhead = 64 * 1024;

    /// <summary>Middleware. A file sent to the API waits on the disk for its turn, as a form's does, so a slow sender holds nobody up.</summary>
    public static async Task ReceiveApiFile(HttpContext http, RequestDelegate next)
    {
        if (http.IsApi() && Refusals.LimitOf(http) > MaxBodyBytes)
        {
            http.Request.EnableBuffering();
            await http.Request.Body.DrainAsync(http.RequestAborted);
            http.Request.Body.Position = 0;
            await UploadTurn.TakeAsync(http);
        }

        await next(http);
    }

    /// <param name="body">A file that has been received whole.</param>
    public static async Task<byte[]> ReadAllAsync(this Stream body)
    {
        var bytes = new byte[body.Length - body.Position];
        await body.ReadExactlyAsync(bytes);
        return bytes;
    }

    /// <summary>The file sent under a name, or null if the field was left empty.</summary>
    public static async Task<(string Name, byte[] Bytes)?> FileAsync(this HttpRequest request, string name)
    {
        if (!request.HasFormContentType || request.Form.Files[name] is not { FileName.Length: > 0 } file)
            return null;

        await UploadTurn.TakeAsync(request.HttpContext);
        await using var stream = file.OpenReadStream();
        return (Path.GetFileName(IncomingText.Screen(file.FileName)), await stream.ReadAllAsync());
    }

    public static async Task<(string Name, byte[] Bytes)> RequiredFileAsync(this HttpRequest request, string name) =>
        await request.FileAsync(name) ?? throw RefusalException.Invalid("input.required", new Message(Fields.LabelOf(name)));
}
