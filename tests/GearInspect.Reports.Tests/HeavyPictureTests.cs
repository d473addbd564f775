using GearInspect.Tests;
using StbImageSharp;
using static GearInspect.Tests.Samples;

namespace GearInspect.Reports.Tests;

public class HeavyPictureTests
{
    [Theory]
    [InlineData(false), InlineData(true)]
    public void A_png_that_is_decoded_in_bands_has_every_row_in_its_place(bool isInterlaced)
    {
        var png = RawPicture.DeepPng(4000, 4800, isInterlaced);

        var picture = ImageResult.FromMemory(Pictures.ToJpeg(png, 600), ColorComponents.RedGreenBlue);

        Assert.Equal((500, 600), (picture.Width, picture.Height));
        string[] thirds = ["100", "111", "001"];
        Assert.All(Enumerable.Range(0, 600).Where(y => y % 200 is > 3 and < 196), y => Assert.Equal(thirds[y / 200], ColourAt(picture, y)));
        Assert.Equal(["photo.cutOff"], Refused(() => Pictures.ToJpeg(png[..^2000])));
    }

    [Theory]
    [InlineData("zTXt"), InlineData("iTXt"), InlineData("iCCP")]
    public void A_packed_comment_or_an_outsize_profile_never_reaches_the_decoder(string kind)
    {
        var plain = RawPicture.DeepPng(30, 30);
        var laden = RawPicture.DeepPng(30, 30, isInterlaced: false, RawPicture.PackedChunk(kind, megabytes: 5));

        Assert.Equal(plain, PngFile.Read(laden).Essentials);
        Assert.Equal(Pictures.ToJpeg(plain), Pictures.ToJpeg(laden));
    }

    [Fact]
    public void A_colour_profile_of_a_usual_size_is_kept()
    {
        var png = RawPicture.DeepPng(30, 30, isInterlaced: false, RawPicture.PackedChunk("iCCP", megabytes: 1));
        Assert.Equal(png, PngFile.Read(png).Essentials);
    }

    [Fact]
    public void A_progressive_jpeg_is_refused_only_for_more_samples_than_can_be_held()
    {
        Assert.Equal(1400, ImageResult.FromMemory(Pictures.ToJpeg(RawPicture.ProgressiveJpeg(8000, 4500, lumaAcross: 2))).Width);
        Assert.Equal(["photo.progressive"], Refused(() => Pictures.ToJpeg(RawPicture.ProgressiveJpeg(8000, 4500, lumaAcross: 1))));
    }

    [Fact]
    public void A_jpeg_of_countless_metadata_segments_is_refused()
    {
        var jpeg = TestPicture.Jpeg(1);
        var segments = Enumerable.Repeat<byte[]>([0xFF, 0xE1, 0, 2], 30_000).SelectMany(segment => segment);
        Assert.Equal(["photo.cutOff"], Refused(() => Pictures.ToJpeg([.. jpeg[..2], .. segments, .. jpeg[2..]])));
    }

    /// <summary>A digit for each of red, green and blue: 1 if it is bright.</summary>
    private static string ColourAt(ImageResult picture, int y) =>
        string.Concat(picture.Data.Skip(3 * (y * picture.Width + picture.Width / 2)).Take(3).Select(level => level > 127 ? '1' : '0'));
}
