using System.IO.Compression;
using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>A link from one part of an XLSX file to another.</summary>
/// <param name="Kind">The last word of the link's type, such as "worksheet".</param>
internal sealed record XlsxLink(string Id, string Kind, string Path);

/// <summary>The ZIP archive of an XLSX file: its parts, and the links between them.</summary>
internal sealed class XlsxPackage(byte[] file) : IDisposable
{
    public const int MaxUnpackedMegabytes = 60;

    private const int MaxLinks = 10 * WorkbookLimits.MaxSheets;
    private const int MaxPathLength = 500;

    private readonly ZipArchive _zip = new(new MemoryStream(file));
    private long _unpacked;

    public bool IsOpenDocument => _zip.GetEntry("content.xml") is not null;

    /// <summary>A part counts towards the unpacked size each time it is opened. The archive gives no more of it than it declares.</summary>
    public XlsxPart Open(string path)
    {
        var entry = _zip.GetEntry(path)
            ?? _zip.Entries.FirstOrDefault(each => each.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidDataException($"{GridCell.Briefly(path)} is missing.");
        if (entry.Length < 0 || entry.Length > MaxUnpackedMegabytes * 1024 * 1024 - _unpacked)
            throw RefusalException.Invalid("table.unpacked", MaxUnpackedMegabytes);

        _unpacked += entry.Length;
        return new XlsxPart(entry.Open());
    }

    /// <param name="path">A part's path, or empty for the package itself.</param>
    public List<XlsxLink> LinksOf(string path)
    {
        var nameStart = path.LastIndexOf('/') + 1;
        using var part = Open($"{path[..nameStart]}_rels/{path[nameStart..]}.rels");
        var origin = new Uri("package://workbook/" + path);
        List<XlsxLink> links = [];
        foreach (var _ in part.Children("Relationship"))
        {
            if (
                part["TargetMode"] == "External"
                || part["Id"] is not { } id
                || part["Type"] is not { } type
                || part["Target"] is not { } target
            )
                continue;
            if (links.Count == MaxLinks || id.Length + type.Length + target.Length > MaxPathLength)
                throw RefusalException.Invalid("table.intricate");

            var targetPath = Uri.UnescapeDataString(new Uri(origin, target).AbsolutePath).TrimStart('/');
            links.Add(new XlsxLink(id, type[(type.LastIndexOf('/') + 1)..], targetPath));
        }

        return links;
    }

    public void Dispose() => _zip.Dispose();
}
