using GearInspect.Inspections.Input;
using MetadataExtractor;
using MetadataExtractor.Formats.Exif;
using MetadataExtractor.Formats.Jpeg;
using StbImageSharp;

namespace GearInspect.Reports;

/// <summary>Makes an uploaded picture fit for a report: decoded whole, upright, small, and without the camera's metadata.</summary>
internal static class Pictures
{
    public const int MaxMegabytes = 12,
        MaxBytes = MaxMegabytes * 1024 * 1024,
        MaxMegapixels = 50,
        PhotoSide = 1400,
        LogoSide = 500;

    /// <exception cref="RefusalException">It is too large, or no JPEG or PNG.</exception>
    public static byte[] ToJpeg(byte[] upload, int longestSide = PhotoSide)
    {
        var isJpeg = upload.AsSpan().StartsWith<byte>([0xFF, 0xD8, 0xFF]);
        if (upload.Length > MaxBytes)
            throw TooLarge();
        if (!isJpeg && !upload.AsSpan().StartsWith<byte>([0x89, (byte)'P', (byte)'N', (byte)'G']))
            throw RefusalException.Invalid("photo.format");

        var picture = Decode(upload);
        var (pixels, width, height) = Upright(picture, isJpeg ? OrientationOf(upload) : 1, longestSide);
        using var jpeg = new MemoryStream();
        new StbImageWriteSharp.ImageWriter().WriteJpg(pixels, width, height, StbImageWriteSharp.ColorComponents.RedGreenBlue, jpeg, 88);
        return jpeg.ToArray();
    }

    public static RefusalException TooLarge() => RefusalException.Invalid("photo.size", MaxMegabytes, MaxMegapixels);

    private static ImageResult Decode(byte[] upload)
    {
        try
        {
            // The header alone, first: a small file can unpack to gigabytes.
            if (
                ImageInfo.FromStream(new MemoryStream(upload)) is { } header
                && (long)header.Width * header.Height > MaxMegapixels * 1_000_000L
            )
                throw TooLarge();
            return ImageResult.FromMemory(upload, ColorComponents.RedGreenBlueAlpha);
        }
        catch (Exception error) when (error is InvalidOperationException or IndexOutOfRangeException or ArgumentException)
        {
            throw RefusalException.Invalid("photo.format");
        }
    }

    private static int OrientationOf(byte[] jpeg)
    {
        try
        {
            var exif = JpegMetadataReader
                .ReadMetadata(new MemoryStream(jpeg), [new ExifReader()])
                .OfType<ExifIfd0Directory>()
                .FirstOrDefault();
            return exif is not null && exif.TryGetInt32(ExifDirectoryBase.TagOrientation, out var orientation) ? orientation : 1;
        }
        catch (Exception error) when (error is ImageProcessingException or IOException)
        {
            throw RefusalException.Invalid("photo.format");
        }
    }

    /// <summary>Averages square blocks of pixels over white, and puts each where the Exif orientation (1 to 8) says.</summary>
    private static (byte[] Pixels, int Width, int Height) Upright(ImageResult picture, int orientation, int longestSide)
    {
        var block = (Math.Max(picture.Width, picture.Height) + longestSide - 1) / longestSide;
        var (columns, rows) = ((picture.Width + block - 1) / block, (picture.Height + block - 1) / block);
        var (turned, mirrorX, mirrorY) = (orientation is >= 5 and <= 8, orientation is 2 or 3 or 7 or 8, orientation is 3 or 4 or 6 or 7);
        var (source, pixels) = (picture.Data, new byte[columns * rows * 3]);
        for (var row = 0; row < rows; row++)
        {
            for (var column = 0; column < columns; column++)
            {
                var (x, y) = (mirrorX ? columns - 1 - column : column, mirrorY ? rows - 1 - row : row);
                var target = 3 * (turned ? x * rows + y : y * columns + x);
                for (var channel = 0; channel < 3; channel++)
                    pixels[target + channel] = Average(column * block, row * block, channel);
            }
        }
        return turned ? (pixels, rows, columns) : (pixels, columns, rows);

        byte Average(int left, int top, int channel)
        {
            var (right, bottom, sum) = (Math.Min(left + block, picture.Width), Math.Min(top + block, picture.Height), 0L);
            for (var y = top; y < bottom; y++)
            {
                for (var at = 4 * (y * picture.Width + left); at < 4 * (y * picture.Width + right); at += 4)
                    sum += 255 - (255 - source[at + channel]) * source[at + 3] / 255;
            }
            return (byte)(sum / ((right - left) * (bottom - top)));
        }
    }
}
