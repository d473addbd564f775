using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace GearInspect.Reports;

/// <summary>A PNG file without its comments and other extras, which the decoder would unpack and keep whatever their size.</summary>
/// <param name="Essentials">A PNG file of the chunks that say how the picture looks.</param>
/// <param name="Orientation">The Exif orientation, which is 1 for a picture that is taken as it lies.</param>
internal sealed record PngFile(byte[] Essentials, int Orientation)
{
    private const int MaxProfileBytes = 4 * 1024 * 1024;

    // A chunk has its length and its kind before its data, and a checksum after.
    private const int ChunkHead = 8;
    private const int ChunkFrame = 12;

    private static readonly string[] KeptOnce = ["IHDR", "PLTE", "tRNS", "gAMA", "cHRM", "sRGB", "cICP", "sBIT", "iCCP", "IEND"];

    private static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G', 13, 10, 26, 10];

    /// <summary>The result is null for a file of another format. A file that is cut off stays so.</summary>
    public static PngFile? Read(byte[] file)
    {
        if (!file.AsSpan().StartsWith(Signature))
            return null;

        using var kept = new MemoryStream(file.Length);
        kept.Write(Signature);
        var awaited = KeptOnce.ToHashSet();
        int? orientation = null;
        var rest = file.AsSpan(Signature.Length);
        while (rest.Length >= ChunkFrame && awaited.Contains("IEND"))
        {
            var chunk = rest[..(int)Math.Min(rest.Length, BinaryPrimitives.ReadUInt32BigEndian(rest) + (long)ChunkFrame)];
            var kind = Encoding.ASCII.GetString(chunk[4..ChunkHead]);
            var content = chunk[ChunkHead..^4];
            if (kind == "eXIf")
                orientation ??= OrientationIn(content);
            else if (kind == "IDAT" || (awaited.Remove(kind) && (kind != "iCCP" || IsModestProfile(content))))
                kept.Write(chunk);

            rest = rest[chunk.Length..];
        }

        return new PngFile(kept.Length == file.Length ? file : kept.ToArray(), orientation ?? 1);
    }

    /// <summary>A colour profile is a name, a zero, a byte for the method, and the packed profile.</summary>
    private static bool IsModestProfile(ReadOnlySpan<byte> content)
    {
        var packed = content[Math.Min(content.Length, content.IndexOf((byte)0) + 2)..];
        if (packed.Length > MaxProfileBytes)
            return false;

        try
        {
            using var profile = new ZLibStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
            var room = new byte[MaxProfileBytes + 1];
            return profile.ReadAtLeast(room, room.Length, throwOnEndOfStream: false) <= MaxProfileBytes;
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return false;
        }
    }

    /// <summary>Exif is a TIFF header, and a directory of 12-byte entries (TIFF 6.0, section 2). Skia reads it in JPEG and WebP only.</summary>
    private static int? OrientationIn(ReadOnlySpan<byte> exif)
    {
        const int orientationTag = 274;
        const int entryBytes = 12;
        if (exif.Length < 8)
            return null;

        var isBigEndian = exif[0] == 'M';
        int Short(ReadOnlySpan<byte> bytes) =>
            isBigEndian ? BinaryPrimitives.ReadUInt16BigEndian(bytes) : BinaryPrimitives.ReadUInt16LittleEndian(bytes);

        var start = isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(exif[4..]) : BinaryPrimitives.ReadUInt32LittleEndian(exif[4..]);
        if (start > exif.Length - 2)
            return null;

        var entries = exif[((int)start + 2)..];
        var count = Math.Min(Short(exif[(int)start..]), entries.Length / entryBytes);
        for (var index = 0; index < count; index++)
        {
            var entry = entries[(index * entryBytes)..];
            if (Short(entry) == orientationTag)
                return Short(entry[8..]);
        }

        return null;
    }
}
