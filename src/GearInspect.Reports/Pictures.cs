using GearInspect.Inspections.Input;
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

    // A PNG cannot be decoded at a smaller size, so a large one is decoded in bands of this many pixels.
    private const int PixelsInBand = 9_000_000;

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
            var png = PngFile.Read(upload);
            using var data = SKData.CreateCopy(png is null ? upload : png.Essentials);
            using var codec = Open(data, upload);
            using var upright = Upright(codec, png?.Orientation ?? (int)codec.EncodedOrigin, longestSide);
            using var jpeg = upright.Encode(SKEncodedImageFormat.Jpeg, Quality);
            return jpeg.ToArray();
        }
    }

    public static RefusalException TooLarge() => RefusalException.Invalid("photo.size", MaxMegabytes, MaxMegapixels);

    /// <summary>Reads the header alone: a small file can unpack to gigabytes.</summary>
    private static SKCodec Open(SKData data, byte[] upload)
    {
        JpegFile.RequireModest(upload);
        var codec = SKCodec.Create(data) ?? throw RefusalException.Invalid("photo.format");
        var isKnown = codec.EncodedFormat is SKEncodedImageFormat.Jpeg or SKEncodedImageFormat.Png or SKEncodedImageFormat.Webp;
        if (isKnown && (long)codec.Info.Width * codec.Info.Height <= MaxMegapixels * 1_000_000L)
            return codec;

        codec.Dispose();
        throw isKnown ? TooLarge() : RefusalException.Invalid("photo.format");
    }

    /// <summary>Draws the picture small, over white, and the way up that its Exif orientation says.</summary>
    private static SKImage Upright(SKCodec codec, int orientation, int longestSide)
    {
        var scale = Math.Min(1, (float)longestSide / Math.Max(codec.Info.Width, codec.Info.Height));
        var width = Math.Max(1, (int)Math.Round(codec.Info.Width * scale));
        var height = Math.Max(1, (int)Math.Round(codec.Info.Height * scale));
        var isTurned = orientation is >= 5 and <= 8;
        using var surface = SKSurface.Create(
            new SKImageInfo(isTurned ? height : width, isTurned ? width : height, SKColorType.Rgba8888, SKAlphaType.Opaque)
        );

        var canvas = surface.Canvas;
        canvas.Clear(SKColors.White);
        if (isTurned)
            canvas.Concat(new SKMatrix(0, 1, 0, 1, 0, 0, 0, 0, 1));

        canvas.Scale(orientation is 2 or 3 or 7 or 8 ? -1 : 1, orientation is 3 or 4 or 6 or 7 ? -1 : 1, width / 2f, height / 2f);
        Draw(codec, canvas, new SKSize(width, height), Math.Min(1, 1.5f * scale));
        return surface.Snapshot();
    }

    /// <param name="scale">The share of its size at which the picture is decoded, if its format allows.</param>
    private static void Draw(SKCodec codec, SKCanvas canvas, SKSize target, float scale)
    {
        var size = codec.GetScaledDimensions(scale);
        var alpha = codec.Info.AlphaType == SKAlphaType.Opaque ? SKAlphaType.Opaque : SKAlphaType.Premul;
        var whole = new SKImageInfo(size.Width, size.Height, SKColorType.Rgba8888, alpha, SKColorSpace.CreateSrgb());
        var rowsInBand = codec.EncodedFormat == SKEncodedImageFormat.Png ? Math.Max(1, PixelsInBand / size.Width) : size.Height;
        var step = target.Height / size.Height;
        for (var top = 0; top < size.Height; top += rowsInBand)
        {
            var rows = new SKRectI(0, top, size.Width, Math.Min(size.Height, top + rowsInBand));
            using var band = new SKBitmap(whole.WithSize(rows.Size));
            if (Decode(codec, whole, rows, band) != SKCodecResult.Success)
                throw RefusalException.Invalid("photo.cutOff");

            band.SetImmutable();
            using var image = SKImage.FromBitmap(band);
            var place = new SKRect(0, rows.Top * step, target.Width, rows.Bottom * step);
            canvas.DrawImage(image, place, new SKSamplingOptions(SKFilterMode.Linear));
        }
    }

    private static SKCodecResult Decode(SKCodec codec, SKImageInfo whole, SKRectI rows, SKBitmap band)
    {
        if (rows.Size == whole.Size)
            return codec.GetPixels(whole, band.GetPixels());

        var start = codec.StartIncrementalDecode(whole, band.GetPixels(), band.RowBytes, new SKCodecOptions(rows));
        return start == SKCodecResult.Success ? codec.IncrementalDecode() : start;
    }
}
