using System.Text;
using GearInspect.Inspections.Readings;
using GearInspect.Station.Gauges;
using GearInspect.Station.Settings;

namespace GearInspect.Station.Tests;

public sealed class SpoolTests : IDisposable
{
    private static readonly decimal[] Values = [15.341m, 15.365m, 15.372m];

    private readonly DataFolder _data = new(Directory.CreateTempSubdirectory("spool-").FullName);
    private readonly List<Press> _kept = [.. Values.Select(PressOf)];
    private readonly byte[] _whole;

    public SpoolTests()
    {
        var spool = new PressSpool(_data);
        spool.Append(_kept[..2]);
        spool.Append(_kept[2..]);
        _whole = File.ReadAllBytes(SpoolPath);
    }

    private string SpoolPath => Path.Combine(_data.Root, PressSpool.FileName);

    public void Dispose() => Directory.Delete(_data.Root, recursive: true);

    [Fact]
    public void A_whole_spool_gives_its_presses_in_order_also_when_a_later_run_added_to_it()
    {
        var later = new PressSpool(_data);
        later.Recover();
        later.Append([PressOf(15.380m)]);

        var recovered = new PressSpool(_data).Recover();
        Assert.Equal([15.341m, 15.365m, 15.372m, 15.380m], recovered.Presses.Select(press => press.Arrival.Value));
        Assert.Equal(0, recovered.Damaged);
    }

    [Fact]
    public void Every_flipped_bit_is_noticed_and_none_gives_a_false_press()
    {
        for (var bit = 0; bit < 8 * _whole.Length; bit++)
        {
            var damaged = _whole.ToArray();
            damaged[bit / 8] ^= (byte)(1 << bit % 8);
            AssertNoticed(damaged);
        }
    }

    [Fact]
    public void Zeros_or_a_line_break_anywhere_in_a_line_are_noticed()
    {
        for (var place = 0; place < _whole.Length; place++)
        {
            AssertNoticed([.. _whole[..place], .. new byte[_whole.Length - place]]);
            if (_whole[place] != '\n')
                AssertNoticed([.. _whole[..place], (byte)'\n', .. _whole[(place + 1)..]]);
        }
    }

    [Fact]
    public void A_missing_line_and_a_last_line_that_is_cut_short_are_noticed()
    {
        var lines = Encoding.UTF8.GetString(_whole).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        AssertNoticed(Encoding.UTF8.GetBytes($"{lines[0]}\n{lines[2]}\n"));
        AssertNoticed(Encoding.UTF8.GetBytes($"{lines[1]}\n{lines[2]}\n"));
        AssertNoticed(_whole[..^10]);
    }

    private static Press PressOf(decimal value) =>
        new("MEN", new Arrival(value, null, "frame", ReadingSource.Button, DateTimeOffset.UtcNow) { ChainPosition = 7 });

    private void AssertNoticed(byte[] content)
    {
        File.WriteAllBytes(SpoolPath, content);
        var recovered = new PressSpool(_data).Recover();
        var asWritten = recovered.Presses.Select(press => press with { Arrival = press.Arrival with { IsRecovered = false, MayBeStored = false } });
        Assert.All(asWritten, press => Assert.Contains(press, _kept));
        Assert.NotEqual(0, recovered.Damaged);
    }
}
