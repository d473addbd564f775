using GearInspect.Inspections.Input;
using MetadataExtractor;
using MetadataExtractor.Formats.Exif;
using SkiaSharp;

namespace GearInspect.Reports;

/// <summary>Makes an uploaded picture fit for a report: decoded whole, upright, small, and without the camera's metadata.</summary>
internal static class Pictures
{
    public const int MaxMegabytes = 25;
    public const int MaxBytes = MaxMegabytes * 1024 * 1024;
    public const int MaxMegapixels = 52;
    public const int PhotoSide = 1400;
    public const int LogoSide = 500;

    private const int Quality = 88;

    // A PNG cannot be decoded at a smaller size, so one above this many pixels is decoded with half as many bytes for each.
    private const long MostPixelsInFullColour = 16_000_000;

    // Two large pictures at once would take twice the memory.
    private static readonly Lock OneAtATime = new();

    /// <exception cref="RefusalException">It is too large, not whole, or no JPEG, PNG or WebP.</exception>
    public static byte[] ToJpeg(byte[] upload, int longestSide = PhotoSide)
    {
        if (upload.Length > MaxBytes)
            throw TooLarge();
        if (upload is [_, _, _, _, (byte)'f', (byte)'t', (byte)'y', (byte)'p', ..])
            throw RefusalException.Invalid("photo.heic");

        lock (OneAtATime)
        {
            using var decoded = Decode(upload, longestSide);
            using var upright = Upright(decoded, OrientationOf(upload), longestSide);
            using var jpeg = upright.Encode(SKEncodedImageFormat.Jpeg, Quality);
            return jpeg.ToArray();
        }
    }

    public static RefusalException TooLarge() => RefusalException.Invalid("photo.size", MaxMegabytes, MaxMegapixels);

    private static SKBitmap Decode(byte[] upload, int longestSide)
    {
        using var data = SKData.CreateCopy(upload);
        using var codec = SKCodec.Create(data);
        if (codec?.EncodedFormat is not (SKEncodedImageFormat.Jpeg or SKEncodedImageFormat.Png or SKEncodedImageFormat.Webp))
            throw RefusalException.Invalid("photo.format");

        // The header alone, first: a small file can unpack to gigabytes.
        if ((long)codec.Info.Width * codec.Info.Height > MaxMegapixels * 1_000_000L)
            throw TooLarge();

        var size = codec.GetScaledDimensions(Math.Min(1, 1.5f * longestSide / Math.Max(codec.Info.Width, codec.Info.Height)));
        var isOpaque = codec.Info.AlphaType == SKAlphaType.Opaque;
        var colours = isOpaque && (long)size.Width * size.Height > MostPixelsInFullColour ? SKColorType.Rgb565 : SKColorType.Rgba8888;
        var bitmap = new SKBitmap(
            new SKImageInfo(size.Width, size.Height, colours, isOpaque ? SKAlphaType.Opaque : SKAlphaType.Premul, SKColorSpace.CreateSrgb())
        );
        if (codec.GetPixels(bitmap.Info, bitmap.GetPixels()) == SKCodecResult.Success)
            return bitmap;

        bitmap.Dispose();
        throw RefusalException.Invalid("photo.cutOff");
    }

    /// <summary>The Exif orientation, from 1 to 8. A picture whose metadata cannot be read is taken as it lies.</summary>
    private static int OrientationOf(byte[] upload)
    {
        try
        {
            var exif = ImageMetadataReader.ReadMetadata(new MemoryStream(upload)).OfType<ExifIfd0Directory>().FirstOrDefault();
            return exif is not null && exif.TryGetInt32(ExifDirectoryBase.TagOrientation, out var orientation) ? orientation : 1;
        }
        catch (Exception error) when (error is ImageProcessingException or IOException)
        {
            return 1;
        }
    }

    /// <summary>Draws the picture small, over white, and the way up that its orientation says.</summary>
    private static SKBitmap Upright(SKBitmap picture, int orientation, int longestSide)
    {
        var scale = Math.Min(1, (float)longestSide / Math.Max(picture.Width, picture.Height));
        var width = Math.Max(1, (int)Math.Round(picture.Width * scale));
        var height = Math.Max(1, (int)Math.Round(picture.Height * scale));
        var isTurned = orientation is >= 5 and <= 8;
        var result = new SKBitmap(isTurned ? height : width, isTurned ? width : height, SKColorType.Rgba8888, SKAlphaType.Opaque);

        using var canvas = new SKCanvas(result);
        canvas.Clear(SKColors.White);
        if (isTurned)
            canvas.Concat(new SKMatrix(0, 1, 0, 1, 0, 0, 0, 0, 1));

        canvas.Scale(orientation is 2 or 3 or 7 or 8 ? -1 : 1, orientation is 3 or 4 or 6 or 7 ? -1 : 1, width / 2f, height / 2f);
        picture.SetImmutable();
        using var image = SKImage.FromBitmap(picture);
        canvas.DrawImage(image, new SKRect(0, 0, width, height), new SKSamplingOptions(SKFilterMode.Linear));
        return result;
    }
}
