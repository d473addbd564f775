using System.IO.Compression;
using System.Text;

namespace GearInspect.Station.Storage;

/// <summary>
/// The CRC-32 that a ZIP keeps for each file (PKWARE's APPNOTE, 4.4.7). .NET writes it, but does not check it on reading.
/// </summary>
internal static class Checksums
{
    private const uint Polynomial = 0xEDB88320;
    private const string NamesLabel = "GearInspect names ";

    private static readonly uint[] Remainders = [.. Enumerable.Range(0, 256).Select(RemainderOf)];

    /// <summary>
    /// A ZIP's own checksums leave the names out, and a key under another name is lost. This goes in the archive's comment.
    /// </summary>
    public static string OfNames(IEnumerable<string> names) =>
        FormattableString.Invariant($"{NamesLabel}{Continue(0, Encoding.UTF8.GetBytes(string.Join('\n', names))):X8}");

    /// <exception cref="InvalidDataException">A file or a name is not as it was written.</exception>
    public static void Check(ZipArchive zip)
    {
        // Earlier versions wrote no comment.
        var coversNames = zip.Comment.StartsWith(NamesLabel, StringComparison.Ordinal);
        if (coversNames && zip.Comment != OfNames(zip.Entries.Select(entry => entry.FullName)))
            throw new InvalidDataException("CRC-32");

        var buffer = new byte[64 * 1024];
        foreach (var entry in zip.Entries)
        {
            if (!IsWhole(entry, buffer))
                throw new InvalidDataException("CRC-32: " + entry.FullName);
        }
    }

    private static bool IsWhole(ZipArchiveEntry entry, byte[] buffer)
    {
        using var content = entry.Open();
        var checksum = 0u;
        var length = 0L;
        for (var count = content.Read(buffer); count > 0; count = content.Read(buffer))
        {
            checksum = Continue(checksum, buffer.AsSpan(0, count));
            length += count;
        }
        return checksum == entry.Crc32 && length == entry.Length;
    }

    private static uint Continue(uint checksum, ReadOnlySpan<byte> bytes)
    {
        var register = ~checksum;
        foreach (var value in bytes)
            register = Remainders[(byte)(register ^ value)] ^ (register >> 8);
        return ~register;
    }

    private static uint RemainderOf(int value)
    {
        var remainder = (uint)value;
        for (var bit = 0; bit < 8; bit++)
            remainder = (remainder & 1) == 0 ? remainder >> 1 : (remainder >> 1) ^ Polynomial;
        return remainder;
    }
}
