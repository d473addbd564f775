using System.Buffers.Binary;
using GearInspect.Inspections.Input;

namespace GearInspect.Reports;

/// <summary>Tells from a JPEG's headers (ITU-T T.81, annex B) whether the decoder would take too much memory for it.</summary>
internal static class JpegFile
{
    // A picture that comes in several scans is held whole, at two bytes for each sample, however small it is decoded.
    private const long MaxSamplesInScans = 105_000_000;

    // The decoder keeps every segment of metadata.
    private const int MaxMetadataSegments = 20_000;

    private const byte StartOfScan = 0xDA;

    /// <summary>A file of another format passes, and so does one whose headers the decoder will refuse.</summary>
    public static void RequireModest(ReadOnlySpan<byte> file)
    {
        if (file is not [0xFF, 0xD8, ..])
            return;
        if (file.Count<byte>([0xFF, 0xE1]) + file.Count<byte>([0xFF, 0xE2]) > MaxMetadataSegments)
            throw RefusalException.Invalid("photo.cutOff");

        ReadOnlySpan<byte> frame = [];
        var isProgressive = false;
        for (var at = 2; at + 4 < file.Length; at++)
        {
            // Padding, stray bytes and the markers that have no length are passed over, as the decoder does.
            var marker = file[at + 1];
            if (file[at] != 0xFF || marker is 0 or 1 or 0xFF or (>= 0xD0 and <= 0xD9))
                continue;

            var content = file[(at + 4)..];
            if (marker == StartOfScan)
            {
                if (frame.Length > 5 && (isProgressive || content[0] < frame[5]))
                    RequireFewSamples(frame);
                return;
            }

            if (marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
            {
                frame = content;
                isProgressive = marker is 0xC2 or 0xCA;
            }

            at += 1 + BinaryPrimitives.ReadUInt16BigEndian(file[(at + 2)..]);
        }
    }

    /// <summary>A frame's header has the height, the width, and for each component how often it is sampled across and down.</summary>
    private static void RequireFewSamples(ReadOnlySpan<byte> frame)
    {
        var pixels = (long)BinaryPrimitives.ReadUInt16BigEndian(frame[1..]) * BinaryPrimitives.ReadUInt16BigEndian(frame[3..]);
        if (pixels > Pictures.MaxMegapixels * 1_000_000L)
            throw Pictures.TooLarge();

        var samples = 0;
        var mostAcross = 1;
        var mostDown = 1;
        for (var at = 7; at < Math.Min(frame.Length, 6 + 3 * frame[5]); at += 3)
        {
            var across = frame[at] >> 4;
            var down = frame[at] & 15;
            samples += across * down;
            mostAcross = Math.Max(mostAcross, across);
            mostDown = Math.Max(mostDown, down);
        }

        var samplesPerPixel = (double)samples / (mostAcross * mostDown);
        if (pixels * samplesPerPixel > MaxSamplesInScans)
            throw RefusalException.Invalid("photo.progressive", (int)(MaxSamplesInScans / samplesPerPixel / 1_000_000));
    }
}
