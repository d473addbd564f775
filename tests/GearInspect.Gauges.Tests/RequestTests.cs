using GearInspect.Gauges.Listening;
using GearInspect.Tests;
using Microsoft.Extensions.Time.Testing;
using static GearInspect.Gauges.Tests.Rig;

namespace GearInspect.Gauges.Tests;

/// <summary>Requests, free-running gauges and thermometers, on pseudo-terminals and a clock that the tests move.</summary>
public class RequestTests
{
    private readonly FakeTimeProvider _time = new();

    /// <summary>Moves the clock on until a task that waits on it has ended.</summary>
    private async Task<T> Pass<T>(Task<T> task, double stepSeconds = 0.1)
    {
        await Wait.Until(
            () =>
            {
                if (!task.IsCompleted)
                    _time.Advance(TimeSpan.FromSeconds(stepSeconds));
                return task.IsCompleted;
            },
            "the request ends"
        );
        return await task;
    }

    [Theory]
    [
        InlineData("mitutoyo", "3\r", "03A+0015.368\r"),
        InlineData("dmx", "C3\r\n", "3 MW +015.368 mm\r\n"),
        InlineData("u-wave", "DR1030010\r", "DT10003+0000015.368M\r"),
        InlineData("opto-rs", "?\r", "+015.368\r")
    ]
    public async Task An_answer_after_two_seconds_is_still_the_requests(string protocol, string request, string answer)
    {
        await using var rig = new Rig(time: _time);
        var cable = rig.Cable();
        await rig.Connect(On("A", cable.Path, protocol, protocol == "opto-rs" ? null : 3, GaugeMode.Request));
        var asking = rig.Hub.CaptureAsync("A");
        await cable.Expect(request);
        _time.Advance(TimeSpan.FromSeconds(2.05));
        cable.Send(answer);
        Assert.Equal(("15.368", Trigger.Request), ((await asking).Frame.Value, (await asking).Trigger));
        Assert.Empty(rig.Readings);
    }

    [Fact]
    public async Task A_late_answer_is_never_credited_to_the_next_request()
    {
        await using var rig = new Rig(time: _time);
        var cable = rig.Cable();
        await rig.Connect(On("A", cable.Path, "mitutoyo"));
        var first = rig.Hub.CaptureAsync("A");
        await cable.Expect("1\r");
        Assert.Equal("gauge.noAnswer", (await Assert.ThrowsAsync<GaugeException>(() => Pass(first))).Note.Code);

        var second = rig.Hub.CaptureAsync("A");
        cable.Send("01A+0011.111\r");
        await cable.Expect("1\r");
        cable.Send("01A+0022.222\r");
        Assert.Equal("22.222", (await second).Frame.Value);
        Assert.Equal(("11.111", Trigger.Late), rig.Readings.Select(reading => (reading.Frame.Value, reading.Trigger)).Single());
    }

    [Fact]
    public async Task A_fault_answers_a_request_and_a_second_answer_is_not_taken_for_a_press()
    {
        await using var rig = new Rig(time: _time);
        var cable = rig.Cable();
        await rig.Connect(On("A", cable.Path, "mitutoyo", mode: GaugeMode.Request));
        var asking = rig.Hub.CaptureAsync("A");
        await cable.Expect("1\r");
        cable.Send("911\r01A+0011.111\r");
        Assert.Equal("gauge.noData", (await Assert.ThrowsAsync<GaugeException>(() => asking)).Note.Code);
        await rig.Taken(1);
        Assert.Equal(Trigger.Late, rig.Readings.Single().Trigger);
    }

    [Fact]
    public async Task A_free_running_gauge_is_stored_only_on_capture_with_its_newest_value_and_never_a_stale_one()
    {
        await using var rig = new Rig(time: _time);
        var cable = rig.Cable();
        await rig.Connect(On("A", cable.Path, "digimatic", mode: GaugeMode.Stream));
        cable.Send(string.Concat(Enumerable.Repeat("FFFF001000030\r\n", 100)) + "FFFF001200030\r\n");
        await Wait.Until(() => rig.Hub.StatusOf("A").Live?.Value == "12.000", "the newest value shows");
        Assert.Equal("12.000", (await Pass(rig.Hub.CaptureAsync("A"), 0.02)).Frame.Value);
        Assert.Empty(rig.Readings);

        Assert.Null(rig.Hub.StatusOf("A").Live);
        cable.Send("FFFF001300030\r\n");
        await Wait.Until(() => rig.Hub.StatusOf("A").Live?.Value == "13.000", "the next value shows");
        _time.Advance(TimeSpan.FromSeconds(4));
        Assert.Equal("gauge.noAnswer", (await Assert.ThrowsAsync<GaugeException>(() => Pass(rig.Hub.CaptureAsync("A"), 1))).Note.Code);
        Assert.Equal("", cable.Received());
    }

    [Fact]
    public async Task A_bridge_that_sends_all_the_time_in_button_mode_is_noticed()
    {
        await using var rig = new Rig(time: _time);
        var cable = rig.Cable();
        await rig.Connect(On("A", cable.Path, "digimatic"));
        cable.Send(string.Concat(Enumerable.Repeat("FFFF001000030\r\n", 30)));
        await rig.Taken(30);
        Assert.Equal("gauge.seemsToStream", rig.Hub.StatusOf("A").Notice.Code);
    }

    [Fact]
    public async Task A_frame_that_never_ends_is_given_up_and_does_not_spoil_the_next_press()
    {
        await using var rig = new Rig(time: _time);
        var cable = rig.Cable();
        await rig.Connect(On("A", cable.Path, "mitutoyo"));
        cable.Send("01A+00");
        await Wait.Until(
            () =>
            {
                _time.Advance(TimeSpan.FromSeconds(1));
                return rig.Notices.Contains("gauge.fragment");
            },
            "the fragment is reported"
        );
        cable.Send("01A+0015.368\r");
        Assert.Equal(["A 15.368"], await rig.Taken(1));
    }

    [Theory]
    [InlineData("vaisala", "SEND\r", "RH= 45.2 %RH T= 21.4 'C\r\n"), InlineData("dewk", "MEAS? 1\r", "21.4,45.20\r")]
    public async Task A_thermometer_is_asked_if_it_must_be(string protocol, string request, string answer)
    {
        await using var rig = new Rig(time: _time);
        var cable = rig.Cable();
        await rig.Connect(On("T", cable.Path, protocol));
        await cable.Expect(request);
        cable.Send(answer + answer);
        await Wait.Until(() => rig.Temperatures.Count == 2, "two temperatures");
        Assert.Equal(["21.4", "21.4"], rig.Temperatures.Select(reading => reading.Frame.Value));
        Assert.Empty(rig.Readings);
    }
}
