using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using GearInspect.Gauges.Links;
using GearInspect.Gauges.Listening;
using GearInspect.Tests;
using static GearInspect.Gauges.Tests.Rig;

namespace GearInspect.Gauges.Tests;

/// <summary>What a pseudo-terminal cannot show: drivers that hang or refuse, and the modem lines.</summary>
public class DriverTests
{
    [Fact]
    public async Task A_port_that_hangs_in_open_or_in_close_holds_up_neither_other_gauges_nor_the_stop()
    {
        var never = new TaskCompletionSource();
        var (good, stuck) = (new FakeLink(), new FakeLink { OnClose = () => never.Task.Wait() });
        await using var rig = new Rig(
            (port, _) =>
            {
                if (port == "opens-never")
                    never.Task.Wait();
                return port == "good" ? good : stuck;
            }
        );
        rig.Hub.Connect([On("H", "opens-never", "mitutoyo"), On("S", "closes-never", "mitutoyo"), On("G", "good", "mitutoyo")]);
        await rig.Link("S", true);
        good.Chunks.Add("01A+0015.368\r");
        Assert.Equal(["G 15.368"], await rig.Taken(1));

        await rig.Hub.StopAsync().WaitAsync(TimeSpan.FromSeconds(60));
        await Wait.Until(() => good.IsClosed, "the good port closes");
        Assert.False(stuck.IsClosed);
        never.SetResult();
    }

    [Fact]
    public async Task A_port_that_is_busy_five_times_is_tried_until_it_opens()
    {
        var tries = 0;
        await using var rig = new Rig((port, _) => ++tries <= 5 ? throw new GaugeException("gauge.portBusy", port) : new FakeLink());
        await rig.Connect(On("A", "COM3", "mitutoyo"));
        Assert.Equal(6, tries);
        Assert.Equal(["gauge.portBusy"], rig.Notices);
    }

    [Fact]
    public async Task No_byte_is_lost_to_a_read_that_timed_out()
    {
        var link = new FakeLink();
        await using var rig = new Rig((_, _) => link);
        await rig.Connect(On("A", "COM3", "mitutoyo"));
        link.Chunks.Add("01A+00");
        link.Chunks.Add("");
        link.Chunks.Add("15.368\r");
        Assert.Equal(["A 15.368"], await rig.Taken(1));
    }

    [Fact]
    public async Task A_stream_joined_in_mid_frame_does_not_lose_a_minus_sign()
    {
        var link = new FakeLink();
        link.Chunks.Add("-");
        link.Chunks.Add("  0.012\r-  0.013\r");
        await using var rig = new Rig((_, _) => link);
        await rig.Connect(On("A", "COM3", "opto-rs"));
        Assert.Equal(["A -0.013"], await rig.Taken(1));
    }

    [Fact]
    public async Task An_Opto_cable_gets_its_supply_rails_and_a_simplex_one_is_asked_by_dropping_DTR()
    {
        var (link, opened) = (new FakeLink(), (LineSettings)null);
        await using var rig = new Rig((_, line) => (opened = line) is null ? null : link);
        await rig.Connect(On("A", "COM3", "opto-rs") with { Request = GaugeEndpoint.DtrPulse });
        Assert.Equal(("4800 7E2", true, false), (opened.ToString(), opened.Dtr, opened.Rts));

        var asking = rig.Hub.CaptureAsync("A");
        await Wait.Until(() => link.Dtr.Count == 2, "the pulse");
        link.Chunks.Add("+015.368\r");
        Assert.Equal("15.368", (await asking).Frame.Value);
        Assert.Equal([false, true], link.Dtr.Select(change => change.On));
        Assert.True(Stopwatch.GetElapsedTime(link.Dtr.First().At, link.Dtr.Last().At) >= TimeSpan.FromMilliseconds(110));
    }

    [Theory]
    [
        InlineData(2, false, "gauge.portMissing"),
        InlineData(13, false, "gauge.portDenied"),
        InlineData(16, false, "gauge.portBusy"),
        InlineData(25, false, "gauge.portFailed"),
        InlineData(5, true, "gauge.portBusyWindows")
    ]
    public void Access_denied_is_put_into_what_to_do(int errno, bool windows, string code) =>
        Assert.Equal(
            code,
            SerialLink.Explain(new UnauthorizedAccessException("denied", new IOException("cause", errno)), "port", windows).Note.Code
        );

    [Fact]
    public void Settings_that_cannot_work_together_are_refused()
    {
        var first = On("A", "COM3", "mitutoyo");
        (string Code, GaugeEndpoint Second)[] cases =
        [
            ("gauge.channelTaken", On("B", "COM3", "mitutoyo", 1)),
            ("gauge.portShared", On("B", "COM3", "dmx", 2)),
            ("gauge.channel", On("B", "COM4", "digimatic", 2)),
            ("gauge.portShared", On("B", "COM3", "mitutoyo", 2) with { Line = first.Line with { BaudRate = 2400 } }),
            ("gauge.noRequest", On("B", "COM4", "digimatic", mode: GaugeMode.Request)),
        ];
        Assert.All(cases, each => Assert.Equal(each.Code, Assert.Throws<GaugeException>(() => each.Second.Validate([first])).Note.Code));
    }

    private sealed class FakeLink : ILink
    {
        public BlockingCollection<string> Chunks { get; } = [];

        public ConcurrentQueue<(bool On, long At)> Dtr { get; } = new();

        public Action OnClose { get; init; }

        public bool IsClosed { get; private set; }

        public bool HasModemLines => true;

        public int Read(byte[] buffer, TimeSpan timeout) =>
            Chunks.TryTake(out var chunk, timeout) ? Encoding.Latin1.GetBytes(chunk, buffer) : 0;

        public void Write(byte[] bytes) => Assert.Fail("Nothing is written in these tests.");

        public void SetDtr(bool on) => Dtr.Enqueue((on, Stopwatch.GetTimestamp()));

        public void Dispose()
        {
            OnClose?.Invoke();
            IsClosed = true;
        }
    }
}
