using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace GearInspect.Reports.Pdf;

/// <summary>
/// Writes again, object by object, a file that PDFsharp saved uncompressed. PDFsharp's own compression lacks the checksum
/// that strict readers ask for, and it always writes metadata of its own. This is no reader of other PDFs.
/// </summary>
internal static partial class PdfParts
{
    private const string Header = "%PDF-1.7\n%âãÏÓ\n";
    private const string StreamStart = "\nstream\n";

    /// <param name="xmp">It takes the place of PDFsharp's metadata.</param>
    public static byte[] Rewrite(byte[] saved, string xmp)
    {
        // Latin-1 keeps every byte as one character, so that places in the text are places in the file.
        var text = Encoding.Latin1.GetString(saved);
        var tableAt = text.LastIndexOf("\nxref\n", StringComparison.Ordinal) + 1;
        var starts = TableEntry().Matches(text, tableAt).Select(entry => int.Parse(entry.Groups[1].ValueSpan, provider: null)).ToList();
        var ends = starts.Order().Zip(starts.Order().Skip(1).Append(tableAt)).ToDictionary();

        var file = new StringBuilder(Header);
        var table = new StringBuilder(FormattableString.Invariant($"xref\n0 {starts.Count + 1}\n0000000000 65535 f \n"));
        foreach (var start in starts)
        {
            table.Append(CultureInfo.InvariantCulture, $"{file.Length:D10} 00000 n \n");
            file.Append(Rewritten(text[start..ends[start]], xmp));
        }

        var trailer = text[
            text.IndexOf("trailer", tableAt, StringComparison.Ordinal)..text.LastIndexOf("startxref", StringComparison.Ordinal)
        ];
        var newTableAt = file.Length;
        file.Append(table).Append(trailer).Append(CultureInfo.InvariantCulture, $"startxref\n{newTableAt}\n%%EOF\n");
        return Encoding.Latin1.GetBytes(file.ToString());
    }

    private static string Rewritten(string pdfObject, string xmp)
    {
        var streamAt = pdfObject.IndexOf(StreamStart, StringComparison.Ordinal);
        if (streamAt < 0)
            return pdfObject;

        var dictionary = pdfObject[..streamAt];
        if (dictionary.Contains("/Metadata", StringComparison.Ordinal))
            return WithStream(dictionary, Encoding.UTF8.GetBytes(xmp), filter: "");

        var length = int.Parse(Length().Match(dictionary).Groups[1].ValueSpan, provider: null);
        var data = Encoding.Latin1.GetBytes(pdfObject, streamAt + StreamStart.Length, length);
        var isEncoded = dictionary.Contains("/Filter", StringComparison.Ordinal);
        return isEncoded ? WithStream(dictionary, data, filter: "") : WithStream(dictionary, Compressed(data), "/Filter/FlateDecode");
    }

    private static string WithStream(string dictionary, byte[] data, string filter)
    {
        var described = Length().Replace(dictionary, FormattableString.Invariant($"{filter}/Length {data.Length}"));
        return $"{described}{StreamStart}{Encoding.Latin1.GetString(data)}\nendstream\nendobj\n";
    }

    private static byte[] Compressed(byte[] data)
    {
        using var output = new MemoryStream();
        using (var zlib = new ZLibStream(output, CompressionLevel.Optimal))
            zlib.Write(data);

        return output.ToArray();
    }

    [GeneratedRegex(@"(\d{10}) 00000 n")]
    private static partial Regex TableEntry();

    [GeneratedRegex(@"/Length (\d+)")]
    private static partial Regex Length();
}
