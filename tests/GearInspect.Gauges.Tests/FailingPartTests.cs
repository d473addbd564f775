using System.Collections.Concurrent;
using System.Text;
using GearInspect.Gauges.Links;
using GearInspect.Gauges.Listening;
using GearInspect.Tests;
using Moq;
using static GearInspect.Gauges.Tests.Rig;

namespace GearInspect.Gauges.Tests;

/// <summary>
/// Drivers and sinks that fail on cue, which no real one does. An exception that escaped a port's thread would end the test run.
/// </summary>
public sealed class FailingPartTests : IDisposable
{
    private readonly BlockingCollection<string> _chunks = [];

    /// <summary>Windows reports its error 995 as the first of these.</summary>
    public static TheoryData<Type> Failures =>
        [typeof(OperationCanceledException), typeof(IOException), typeof(ArgumentException), typeof(NotSupportedException)];

    public void Dispose() => _chunks.Dispose();

    [Theory, MemberData(nameof(Failures))]
    public async Task A_port_that_throws_on_opening_says_so_once_and_is_tried_again(Type failure)
    {
        var open = new Mock<OpenLink>();
        open.SetupSequence(opening => opening("COM3", It.IsAny<LineSettings>()))
            .Throws(Make(failure))
            .Throws(Make(failure))
            .Returns(WorkingLink().Object);
        await using var rig = new Rig(open.Object);
        await rig.Connect(On("A", "COM3", "mitutoyo"));
        _chunks.Add("01A+0015.368\r");
        Assert.Equal(["A 15.368"], await rig.Taken(1));
        Assert.Equal(["gauge.portFailed"], rig.Notices);
    }

    [Theory, MemberData(nameof(Failures))]
    public async Task A_link_that_throws_on_reading_and_again_on_closing_is_replaced(Type failure)
    {
        var broken = new Mock<ILink>();
        broken.Setup(link => link.Read(It.IsAny<byte[]>(), It.IsAny<TimeSpan>())).Throws(Make(failure));
        broken.Setup(link => link.Dispose()).Throws(Make(failure));
        var links = new Queue<ILink>([broken.Object, WorkingLink().Object]);
        await using var rig = new Rig((_, _) => links.Dequeue());
        rig.Hub.Connect([On("A", "COM3", "mitutoyo")]);
        _chunks.Add("01A+0015.368\r");
        Assert.Equal(["A 15.368"], await rig.Taken(1));
        Assert.Single(rig.Notices);
        broken.Verify(link => link.Dispose(), Times.Once);
    }

    [Theory, MemberData(nameof(Failures))]
    public async Task A_request_that_cannot_be_sent_is_refused_and_the_button_still_works(Type failure)
    {
        var mute = WorkingLink();
        mute.Setup(link => link.Write(It.IsAny<byte[]>())).Throws(Make(failure));
        mute.Setup(link => link.SetDtr(It.IsAny<bool>())).Throws(Make(failure));
        await using var rig = new Rig((_, _) => mute.Object);
        await rig.Connect(On("A", "COM3", "mitutoyo"), On("B", "COM3", "mitutoyo", 2) with { Request = GaugeEndpoint.DtrPulse });
        foreach (var tag in new[] { "A", "B" })
            Assert.Equal("gauge.writeFailed", (await Assert.ThrowsAsync<GaugeException>(() => rig.Hub.CaptureAsync(tag))).Note.Code);
        _chunks.Add("01A+0015.368\r");
        Assert.Equal(["A 15.368"], await rig.Taken(1));
    }

    [Fact]
    public async Task A_cancel_reaches_the_sink_only_for_a_press_that_it_took()
    {
        var sink = new Mock<IGaugeSink>();
        sink.SetupSequence(taker => taker.Take(It.IsAny<GaugeReading>())).Returns(false).Returns(true);
        var link = WorkingLink();
        var hub = new GaugeHub((_, _) => link.Object, sink.Object, TimeProvider.System);
        hub.Connect([On("A", "COM3", "u-wave")]);
        _chunks.Add("DT10001+0000015.200M\rST10001000000042299\rDT10001+0000015.368M\rST10001000000042399\r");
        await Wait.Until(() => sink.Invocations.Any(call => call.Method.Name == nameof(IGaugeSink.Cancel)), "a cancel");
        await hub.StopAsync();
        sink.Verify(taker => taker.Cancel("A", It.Is<Frame>(frame => frame.Raw == "ST10001000000042399")), Times.Once);
        sink.Verify(taker => taker.Cancel(It.IsAny<string>(), It.IsAny<Frame>()), Times.Once);
        sink.Verify(taker => taker.Notice("COM3", "A", It.Is<GaugeNote>(note => note.Code == "gauge.oddStatus")), Times.Once);
    }

    private static Exception Make(Type failure) => (Exception)Activator.CreateInstance(failure);

    private Mock<ILink> WorkingLink()
    {
        var working = new Mock<ILink>();
        working.SetupGet(link => link.HasModemLines).Returns(true);
        working
            .Setup(link => link.Read(It.IsAny<byte[]>(), It.IsAny<TimeSpan>()))
            .Returns((byte[] buffer, TimeSpan timeout) =>
                _chunks.TryTake(out var chunk, timeout) ? Encoding.Latin1.GetBytes(chunk, buffer) : 0
            );
        return working;
    }
}
