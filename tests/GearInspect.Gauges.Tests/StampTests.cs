using GearInspect.Gauges.Listening;
using GearInspect.Tests;
using Microsoft.Extensions.Time.Testing;
using Moq;
using static GearInspect.Gauges.Tests.Rig;

namespace GearInspect.Gauges.Tests;

/// <summary>A reading carries the moment at which its own frame arrived.</summary>
public class StampTests
{
    private readonly FakeTimeProvider _time = new();

    [Fact]
    public async Task Presses_that_arrive_together_keep_that_moment_however_long_the_sink_takes()
    {
        List<GaugeReading> taken = [];
        var slow = new Mock<IGaugeSink>();
        slow.Setup(sink => sink.Take(Capture.In(taken))).Callback(() => _time.Advance(TimeSpan.FromSeconds(7))).Returns(true);
        await using var rig = new Rig();
        var cable = rig.Cable();
        var hub = new GaugeHub(Links.SerialLink.Open, slow.Object, _time);
        hub.Connect([On("A", cable.Path, "mitutoyo")]);
        await Wait.Until(() => hub.StatusOf("A").IsConnected, "the port opens");

        var arrival = Now();
        cable.Send("01A+0015.368\r01A+0015.369\r");
        await Wait.Until(() => taken.Count == 2, "both presses");
        await hub.StopAsync();
        Assert.Equal([arrival, arrival], taken.Select(MomentOf));
    }

    [Fact]
    public async Task A_captured_value_has_the_moment_of_its_frame_and_not_of_the_capture()
    {
        await using var rig = new Rig(time: _time);
        var cable = rig.Cable();
        await rig.Connect(On("A", cable.Path, "digimatic", mode: GaugeMode.Stream));
        var arrival = Now();
        cable.Send("FFFF001536830\r\n");
        await Wait.Until(() => rig.Hub.StatusOf("A").Live is not null, "the value shows");

        _time.Advance(TimeSpan.FromSeconds(2));
        var capture = rig.Hub.CaptureAsync("A");
        _time.Advance(TimeSpan.FromSeconds(0.5));
        Assert.Equal(arrival, MomentOf(await capture));
        Assert.Equal(Trigger.Capture, (await capture).Trigger);
    }

    [Fact]
    public async Task An_answer_has_the_moment_of_its_arrival_and_not_of_the_request()
    {
        await using var rig = new Rig(time: _time);
        var cable = rig.Cable();
        await rig.Connect(On("A", cable.Path, "mitutoyo"));
        var asking = rig.Hub.CaptureAsync("A");
        await cable.Expect("1\r");
        _time.Advance(TimeSpan.FromSeconds(1.5));
        cable.Send("01A+0015.368\r");
        Assert.Equal(Now(), MomentOf(await asking));
    }

    [Fact]
    public async Task Setting_the_wall_clock_ages_neither_a_live_value_nor_the_traffic()
    {
        var clock = new Mock<TimeProvider> { CallBase = true };
        clock.Setup(time => time.GetTimestamp()).Returns(1);
        await using var rig = new Rig(time: clock.Object);
        var cable = rig.Cable();
        var gauge = On("A", cable.Path, "digimatic", mode: GaugeMode.Stream);
        await rig.Connect(gauge);
        cable.Send("FFFF001536830\r");
        await Wait.Until(() => rig.Hub.StatusOf("A").Live is not null, "the value shows");

        clock.Setup(time => time.GetUtcNow()).Returns(DateTimeOffset.UtcNow.AddHours(1));
        Assert.Equal("15.368", rig.Hub.StatusOf("A").Live.Value);
        Assert.Equal(14, rig.Hub.Watch(cable.Path, gauge.Line).Traffic.Within(TimeSpan.FromSeconds(2)).Length);
    }

    private static (DateTimeOffset, long) MomentOf(GaugeReading reading) => (reading.At, reading.Stamp);

    private (DateTimeOffset, long) Now() => (_time.GetUtcNow(), _time.GetTimestamp());
}
