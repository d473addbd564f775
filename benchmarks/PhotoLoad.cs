using SkiaSharp;

namespace GearInspect.Benchmarks;

/// <summary>The whole station's peak of memory when it is sent a phone's largest picture, in each form that is read.</summary>
internal static class PhotoLoad
{
    private const int Width = 8192;
    private const int Height = 6144;

    public static async Task Run()
    {
        var interlaced = RawPicture.DeepPng(Width, Height, isInterlaced: true);
        var progressive = RawPicture.ProgressiveJpeg(Width, Height, lumaAcross: 2);
        var lossless = Encoded(picture => picture.Encode(new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossless, 0)));
        string[] packed = ["zTXt", "iTXt", "iCCP"];

        await Measure(
            "The station's peak memory with a 50-megapixel JPEG",
            300,
            Encoded(picture => picture.Encode(SKEncodedImageFormat.Jpeg, 90))
        );
        await Measure("The same with a progressive JPEG", 500, progressive);
        await Measure("The same with an interlaced PNG of 16 bits, with alpha", 500, interlaced);
        await Measure("The same with a lossless WebP", 500, lossless);
        await Measure(
            "The same with those three at once, twice each",
            500,
            progressive,
            interlaced,
            lossless,
            progressive,
            interlaced,
            lossless
        );
        await Measure(
            "The same with a PNG whose comments and profile unpack to 900 MB",
            300,
            RawPicture.DeepPng(3, 3, isInterlaced: false, Array.ConvertAll(packed, kind => RawPicture.PackedChunk(kind, 300)))
        );
    }

    private static async Task Measure(string measure, int target, params byte[][] pictures)
    {
        await using var station = await BenchLoad.Serve();
        var shop = await Workshop.Equip(station, cables: false);
        var id = await shop.Begin();
        await Task.WhenAll(pictures.Select(picture => station.Post($"/api/inspections/{id}/photos", picture)));

        var peak = Footprint.Megabytes(station.Process, "VmHWM");
        Figure.Print(measure, $"{peak} MB", $"{target} MB", peak < target);
    }

    /// <summary>A gradient, since a picture of few colours would be stored with a palette.</summary>
    private static byte[] Encoded(Func<SKPixmap, SKData> encode)
    {
        using var picture = new SKBitmap(Width, Height);
        using var canvas = new SKCanvas(picture);
        using var shader = SKShader.CreateLinearGradient(
            default,
            new SKPoint(Width, 0),
            [SKColors.Red, SKColors.Lime, SKColors.Blue],
            default
        );
        using var paint = new SKPaint { Shader = shader };
        canvas.DrawPaint(paint);
        using var pixels = picture.PeekPixels();
        using var file = encode(pixels);
        return file.ToArray();
    }
}
