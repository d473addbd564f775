using System.Text;
using System.Text.Unicode;
using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>Finds the encoding of a file that may not say which it has.</summary>
internal static class TextFile
{
    private const char Unreadable = '\uFFFD';
    private const char DosEndOfFile = '\u001A';

    public static string Decode(byte[] file)
    {
        using var reader = new StreamReader(new MemoryStream(file), EncodingUnlessMarked(file), detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().Replace("\uFEFF", "", StringComparison.Ordinal).TrimEnd(DosEndOfFile);
    }

    private static Encoding EncodingUnlessMarked(byte[] file)
    {
        // In UTF-16, the first letters come with zero bytes.
        if (file is [not 0, 0, _, 0, ..])
            return Encoding.Unicode;
        if (file is [0, not 0, 0, ..])
            return Encoding.BigEndianUnicode;
        if (Utf8.IsValid(file))
            return Encoding.UTF8;

        var hasUtf16Mark = file is [0xFE or 0xFF, ..];
        if (!hasUtf16Mark)
            RefuseDamagedUtf8(file);
        return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }

    /// <summary>Read as Windows-1252, a UTF-8 file with one bad byte would have all its accents garbled.</summary>
    private static void RefuseDamagedUtf8(byte[] file)
    {
        var text = Encoding.UTF8.GetString(file);
        var readable = text.Count(c => !char.IsAscii(c) && c != Unreadable);
        if (readable <= text.Count(Unreadable))
            return;

        var beforeDamage = text.AsSpan(0, text.IndexOf(Unreadable, StringComparison.Ordinal));
        throw RefusalException.Invalid("table.mixed", beforeDamage.Count('\n') + 1);
    }
}
