using SkiaSharp;

namespace GearInspect.Benchmarks;

/// <summary>The whole station's peak of memory when it is sent a phone's largest picture.</summary>
internal static class PhotoLoad
{
    private const int Width = 8192;
    private const int Height = 6144;

    public static async Task Run()
    {
        await using var station = await BenchLoad.Serve();
        var shop = await Workshop.Equip(station, cables: false);
        await station.Post($"/api/inspections/{await shop.Begin()}/photos", Jpeg());

        var peak = Footprint.Megabytes(station.Process, "VmHWM");
        Figure.Print("The station's peak memory with a 50-megapixel JPEG", $"{peak} MB", "300 MB", peak < 300);
    }

    private static byte[] Jpeg()
    {
        using var picture = new SKBitmap(Width, Height);
        picture.Erase(SKColors.SteelBlue);
        using var file = picture.Encode(SKEncodedImageFormat.Jpeg, 90);
        return file.ToArray();
    }
}
