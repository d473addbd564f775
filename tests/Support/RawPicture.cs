using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace GearInspect.Tests;

/// <summary>Pictures written byte by byte, in the forms that cost a decoder the most.</summary>
internal static class RawPicture
{
    // Where each pass of an interlaced PNG starts, and how it steps.
    private static readonly (int X, int Y, int Across, int Down)[] Adam7 =
    [
        (0, 0, 8, 8),
        (4, 0, 8, 8),
        (0, 4, 4, 8),
        (2, 0, 4, 4),
        (0, 2, 2, 4),
        (1, 0, 2, 2),
        (0, 1, 1, 2),
    ];

    /// <summary>A PNG with 16 bits of colour and alpha, whose thirds are red, transparent and blue from the top.</summary>
    public static byte[] DeepPng(int width, int height, bool isInterlaced = false, params byte[][] extraChunks)
    {
        byte[][] thirds =
        [
            [255, 255, 0, 0, 0, 0, 255, 255],
            new byte[8],
            [0, 0, 0, 0, 255, 255, 255, 255],
        ];
        var lines = Array.ConvertAll(thirds, pixel =>
            Enumerable.Repeat(pixel, width).SelectMany(bytes => bytes).Prepend((byte)0).ToArray()
        );
        var rows =
            from pass in isInterlaced ? Adam7 : [(0, 0, 1, 1)]
            from y in Enumerable.Range(0, height)
            where y % pass.Down == pass.Y && pass.X < width
            select lines[3 * y / height].AsMemory(0, 1 + 8 * ((width - pass.X + pass.Across - 1) / pass.Across));
        byte[] header = [.. BigEndian(width), .. BigEndian(height), 16, 6, 0, 0, (byte)(isInterlaced ? 1 : 0)];
        var extras = extraChunks.SelectMany(chunk => chunk);
        return [0x89, .. "PNG\r\n\u001A\n"u8, .. Chunk("IHDR", header), .. extras, .. Chunk("IDAT", Packed(rows)), .. Chunk("IEND", [])];
    }

    /// <param name="kind">zTXt, iTXt or iCCP.</param>
    public static byte[] PackedChunk(string kind, int megabytes)
    {
        var head = kind == "iTXt" ? "Comment\0\u0001\0\0\0"u8 : "Comment\0\0"u8;
        var megabyte = Encoding.ASCII.GetBytes(new string('a', 1 << 20));
        return Chunk(kind, [.. head, .. Packed(Enumerable.Repeat(megabyte.AsMemory(), megabytes))]);
    }

    /// <summary>A grey progressive JPEG of one scan, in which every block takes one bit.</summary>
    /// <param name="lumaAcross">1 for colour at full detail, or 2 for colour at half the width.</param>
    public static byte[] ProgressiveJpeg(int width, int height, int lumaAcross)
    {
        byte[] quantization = [0xFF, 0xDB, 0, 67, 0, .. Enumerable.Repeat((byte)1, 64)];
        byte[] components = [3, 1, (byte)(16 * lumaAcross + 1), 0, 2, 0x11, 0, 3, 0x11, 0];
        byte[] frame = [0xFF, 0xC2, 0, 17, 8, .. BigEndian(height)[2..], .. BigEndian(width)[2..], .. components];
        byte[] codes = [0xFF, 0xC4, 0, 20, 0, 1, .. new byte[16]];
        byte[] scan = [0xFF, 0xDA, 0, 12, 3, 1, 0, 2, 0, 3, 0, 0, 0, 0];
        var blocks = 4 * (width / 8 + 2) * (height / 8 + 1);
        return [0xFF, 0xD8, .. quantization, .. frame, .. codes, .. scan, .. new byte[blocks / 8 + 1], 0xFF, 0xD9];
    }

    private static byte[] Packed(IEnumerable<Memory<byte>> pieces)
    {
        using var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            foreach (var piece in pieces)
                packer.Write(piece.Span);
        }

        return packed.ToArray();
    }

    private static byte[] Chunk(string kind, byte[] content)
    {
        byte[] body = [.. Encoding.ASCII.GetBytes(kind), .. content];
        var crc = uint.MaxValue;
        foreach (var each in body)
        {
            crc ^= each;
            for (var bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ (crc % 2 * 0xEDB88320);
        }

        return [.. BigEndian(content.Length), .. body, .. BigEndian((int)~crc)];
    }

    private static byte[] BigEndian(int number)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(bytes, number);
        return bytes;
    }
}
