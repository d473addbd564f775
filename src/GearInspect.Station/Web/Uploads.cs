using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;

namespace GearInspect.Station.Web;

internal static class Uploads
{
    /// <summary>What a multipart form adds around its file.</summary>
    public const int FormOverhead = 64 * 1024;

    public static async Task<byte[]> ReadAllAsync(this Stream body)
    {
        using var bytes = new MemoryStream();
        await body.CopyToAsync(bytes);
        return bytes.ToArray();
    }

    /// <summary>The file sent under a name, or null if the field was left empty.</summary>
    public static async Task<(string Name, byte[] Bytes)?> FileAsync(this HttpRequest request, string name)
    {
        if (!request.HasFormContentType || request.Form.Files[name] is not { FileName.Length: > 0 } file)
            return null;
        await using var stream = file.OpenReadStream();
        return (Path.GetFileName(file.FileName), await stream.ReadAllAsync());
    }

    public static async Task<(string Name, byte[] Bytes)> RequiredFileAsync(this HttpRequest request, string name) =>
        await request.FileAsync(name) ?? throw RefusalException.Invalid("input.required", new Message(Fields.LabelOf(name)));
}
