using System.Buffers.Binary;
using GearInspect.Tests;
using StbImageSharp;
using static GearInspect.Tests.Samples;

namespace GearInspect.Reports.Tests;

public class PicturesTests
{
    /// <summary>Exif names where the stored first row and first column belong, and so where the stored top left corner ends up.</summary>
    [Theory]
    [
        InlineData(1, false, "top left"),
        InlineData(2, false, "top right"),
        InlineData(3, false, "bottom right"),
        InlineData(4, false, "bottom left")
    ]
    [
        InlineData(5, true, "top left"),
        InlineData(6, true, "top right"),
        InlineData(7, true, "bottom right"),
        InlineData(8, true, "bottom left")
    ]
    public void A_photograph_is_turned_upright(int orientation, bool isTall, string redCorner)
    {
        var picture = ImageResult.FromMemory(Pictures.ToJpeg(TestPicture.Jpeg(orientation)), ColorComponents.RedGreenBlue);
        var (width, height) = (picture.Width, picture.Height);
        (string Name, int X, int Y)[] corners =
        [
            ("top left", 2, 2),
            ("top right", width - 3, 2),
            ("bottom left", 2, height - 3),
            ("bottom right", width - 3, height - 3),
        ];
        Assert.Equal(
            (isTall, redCorner),
            (height > width, corners.Single(corner => picture.Data[3 * (corner.Y * width + corner.X)] > 200).Name)
        );
    }

    [Fact]
    public void A_large_picture_is_made_small()
    {
        var picture = ImageResult.FromMemory(Pictures.ToJpeg(TestPicture.Png(3000, 300)));
        Assert.Equal((1400, 140), (picture.Width, picture.Height));
    }

    [Fact]
    public void What_is_no_whole_picture_or_too_large_is_refused()
    {
        Assert.All(["<svg onload='x'/>"u8.ToArray(), [], TestPicture.Jpeg(1)[..100]], bytes =>
            Assert.Equal(["photo.format"], Refused(() => Pictures.ToJpeg(bytes)))
        );
        Assert.All([TestPicture.Png(300, 300)[..^60], TestPicture.Jpeg(1, 800)[..^200]], bytes =>
            Assert.Equal(["photo.cutOff"], Refused(() => Pictures.ToJpeg(bytes)))
        );
        Assert.Equal(["photo.heic"], Refused(() => Pictures.ToJpeg([0, 0, 0, 24, .. "ftypheic"u8])));

        // A header that claims 10,304 by 10,272 pixels.
        var bomb = TestPicture.Png();
        bomb[18] = bomb[22] = 40;
        BinaryPrimitives.WriteUInt32BigEndian(bomb.AsSpan(29), Crc(bomb[12..29]));
        Assert.Equal(["photo.size"], Refused(() => Pictures.ToJpeg(bomb)));
    }

    [Fact]
    public void A_png_is_turned_by_its_orientation_too()
    {
        // An eXIf chunk with one entry: orientation 6.
        byte[] chunk = [.. "eXIfMM"u8, 0, 42, 0, 0, 0, 8, 0, 1, 1, 18, 0, 3, 0, 0, 0, 1, 0, 6, 0, 0, 0, 0, 0, 0];
        var checksum = BitConverter.GetBytes(Crc(chunk)).Reverse();
        var png = TestPicture.Png(60, 20);

        var picture = ImageResult.FromMemory(
            Pictures.ToJpeg([.. png[..33], 0, 0, 0, (byte)(chunk.Length - 4), .. chunk, .. checksum, .. png[33..]])
        );

        Assert.Equal((20, 60), (picture.Width, picture.Height));
    }

    private static uint Crc(byte[] bytes)
    {
        var crc = uint.MaxValue;
        foreach (var each in bytes)
            crc = Enumerable.Range(0, 8).Aggregate(crc ^ each, (rest, _) => (rest >> 1) ^ (rest % 2 * 0xEDB88320));

        return ~crc;
    }
}
