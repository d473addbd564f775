using GearInspect.Gauges.Links;
using GearInspect.Tests;
using static GearInspect.Gauges.Tests.Rig;

namespace GearInspect.Gauges.Tests;

/// <summary>System.IO.Ports on real pseudo-terminals.</summary>
public class CableTests
{
    [Fact]
    public async Task Instruments_share_a_port_by_channel_and_equal_presses_both_count()
    {
        await using var rig = new Rig();
        var cable = rig.Cable();
        await rig.Connect(On("A", cable.Path, "mitutoyo"), On("B", cable.Path, "mitutoyo", 2));
        cable.Send("5.368\r01A+0015.368\r01A+0015.368\r921\r02A-00");
        cable.Send("00.001\r07A+0001.000\r");
        Assert.Equal(["A 15.368", "A 15.368", "B -0.001", " 1.000"], await rig.Taken(4));
        await Wait.Until(() => rig.Notices.Count == 3, "three notices");
        Assert.Equal(["gauge.malformed", "gauge.noData", "gauge.unknownChannel"], rig.Notices);
    }

    [Fact]
    public async Task Adding_an_instrument_to_an_open_port_loses_no_frame_of_the_others()
    {
        await using var rig = new Rig();
        var cable = rig.Cable();
        await rig.Connect(On("A", cable.Path, "mitutoyo"));
        cable.Send("01A+001");
        await rig.Connect(On("A", cable.Path, "mitutoyo"), On("B", cable.Path, "mitutoyo", 2));
        cable.Send("5.368\r");
        Assert.Equal(["A 15.368"], await rig.Taken(1));
    }

    [Theory]
    [InlineData("mitutoyo", "01A+001", "5.368\r01A+0022.222\r"), InlineData("opto-rs", "+01", "5.368\r+022.222\r")]
    public async Task A_pulled_cable_shows_and_returns_by_itself_without_the_half_frame_from_before(
        string protocol,
        string before,
        string after
    )
    {
        await using var rig = new Rig();
        var cable = rig.Cable();
        await rig.Connect(On("A", cable.Path, protocol));
        cable.Send(before);
        await Wait.Until(
            () => rig.Hub.Watch(cable.Path, new LineSettings(9600)).Traffic.All().Length == before.Length,
            "the half frame arrives"
        );
        cable.Unplug();
        await rig.Link("A", false);
        cable.Plug();
        await rig.Link("A", true);
        cable.Send(after);
        Assert.Equal(["A 22.222"], await rig.Taken(1));
    }

    [Fact]
    public async Task Adapters_that_swap_their_devices_behind_stable_names_keep_their_gauges()
    {
        await using var rig = new Rig();
        var (first, second, left, right) = (rig.Cable("first"), rig.Cable("second"), rig.PathOf("left"), rig.PathOf("right"));
        File.CreateSymbolicLink(left, first.Path);
        File.CreateSymbolicLink(right, second.Path);
        await rig.Connect(On("L", left, "mitutoyo"), On("R", right, "mitutoyo"));

        File.Delete(left);
        File.Delete(right);
        await Task.WhenAll(rig.Link("L", false), rig.Link("R", false));
        File.CreateSymbolicLink(left, second.Path);
        File.CreateSymbolicLink(right, first.Path);
        await Task.WhenAll(rig.Link("L", true), rig.Link("R", true));
        first.Send("01A+0011.111\r");
        Assert.Equal(["R 11.111"], await rig.Taken(1));
    }

    [Fact]
    public async Task A_missing_port_says_so_once_and_opens_when_it_appears()
    {
        await using var rig = new Rig();
        rig.Hub.Connect([On("A", rig.PathOf("late"), "digimatic")]);
        await Wait.Until(
            () => rig.Hub.StatusOf("A").Problem?.Code == "gauge.portMissing" || OperatingSystem.IsWindows(),
            "the port is missing"
        );
        var cable = rig.Cable("late");
        await rig.Link("A", true);
        cable.Send("FFFF001536830\r\n");
        Assert.Equal(["A 15.368"], await rig.Taken(1));
        Assert.Equal(["gauge.portMissing"], rig.Notices);
    }

    [Fact]
    public async Task A_port_with_no_modem_lines_opens_again_and_again_with_a_warning_where_they_are_needed()
    {
        await using var rig = new Rig();
        var (opto, plain) = (rig.Cable("opto"), rig.Cable("plain"));
        for (var round = 1; round <= 3; round++)
        {
            await rig.Connect(On("O", opto.Path, "opto-rs"), On("P", plain.Path, "mitutoyo"));
            Assert.Equal(("gauge.noModemLines", null), (rig.Hub.StatusOf("O").Problem?.Code, rig.Hub.StatusOf("P").Problem?.Code));
            opto.Send("+0\u00B1\u00B2.3\u00B45\r+015.368\r");
            Assert.Equal(Enumerable.Repeat("O 15.368", round), await rig.Taken(round));
            Assert.Equal("gauge.lineSettings", rig.Hub.StatusOf("O").Notice.Code);
            rig.Hub.Connect([]);
        }
    }

    [Fact]
    public async Task A_flood_of_noise_on_one_port_is_limited_in_the_log_and_disturbs_no_other()
    {
        await using var rig = new Rig();
        var (noisy, quiet) = (rig.Cable("noisy"), rig.Cable("quiet"));
        await rig.Connect(On("N", noisy.Path, "mitutoyo"), On("Q", quiet.Path, "mitutoyo"));
        for (var press = 10; press < 60; press++)
        {
            noisy.TrySend(string.Concat(Enumerable.Repeat("911\rjunk\r", 100)));
            quiet.Send($"01A+00{press}.000\r");
            await Task.Delay(2);
        }
        Assert.Equal(Enumerable.Range(10, 50).Select(press => $"Q {press}.000"), await rig.Taken(50));
        Assert.InRange(rig.Notices.Count, 1, 20);
    }

    [Fact]
    public async Task A_port_closes_after_a_hang_up_and_a_write()
    {
        await using var rig = new Rig();
        var cable = rig.Cable();
        var link = SerialLink.Open(cable.Path, new LineSettings(9600));
        var reading = Task.Run(() => Record.Exception(() => link.Read(new byte[16], TimeSpan.FromSeconds(1))));
        cable.Unplug();
        Assert.True(PortLoop.IsPortFailure(await reading));
        Assert.True(PortLoop.IsPortFailure(Record.Exception(() => link.Write("1\r"u8.ToArray()))));
        await Task.Run(() => Record.Exception(link.Dispose)).WaitAsync(TimeSpan.FromSeconds(60));
    }

    [Fact]
    public async Task U_WAVE_is_addressed_by_group_and_channel_and_its_cancel_names_its_own_gauge()
    {
        await using var rig = new Rig();
        var cable = rig.Cable();
        await rig.Connect(On("A", cable.Path, "u-wave", 3) with { Group = 0 }, On("B", cable.Path, "u-wave", 3) with { Group = 7 });
        cable.Send("DT10703+0000015.368M\rST10703000000042299\rST107FFFFFFFFFFFF99\rST10003000000042200\rDT10003+0000011.880M\r");
        Assert.Equal(["B 15.368", "A 11.880"], await rig.Taken(2));
        Assert.Equal(["B"], rig.Cancels);
        Assert.Equal(("gauge.lowBattery", "gauge.oddStatus"), (rig.Hub.StatusOf("A").Notice.Code, rig.Hub.StatusOf("B").Notice.Code));
    }

    [Fact]
    public async Task A_cancel_after_a_garbled_press_does_not_void_the_reading_before_that()
    {
        await using var rig = new Rig();
        var cable = rig.Cable();
        await rig.Connect(On("A", cable.Path, "u-wave"));
        cable.Send("DT10001+0000015.200M\rDT10001+000015.368M\rST10001000000042299\rDT10001+0000015.370M\r");
        await rig.Taken(2);
        Assert.Empty(rig.Cancels);
        Assert.Equal("gauge.oddStatus", rig.Hub.StatusOf("A").Notice.Code);
    }

    [Fact]
    public async Task A_cancel_of_a_press_that_was_never_heard_or_never_stored_voids_nothing()
    {
        await using var rig = new Rig { Unstorable = "15.368" };
        var cable = rig.Cable();
        await rig.Connect(On("A", cable.Path, "u-wave"));
        cable.Send("ST10001000000042299\rDT10001+0000015.200M\rDT10001+0000015.368M\rST10001000000042299\rDT10001+0000015.370M\r");
        await rig.Taken(3);
        Assert.Empty(rig.Cancels);
    }

    [Fact]
    public async Task Listening_to_a_free_port_sends_nothing_and_gives_it_up_to_an_instrument()
    {
        await using var rig = new Rig();
        var (cable, line) = (rig.Cable(), new LineSettings(9600));
        await Wait.Until(() => rig.Hub.Watch(cable.Path, line).Link.IsConnected, "the port opens");
        cable.Send("01A+0011.111\r");
        await Wait.Until(() => rig.Hub.Watch(cable.Path, line).Traffic.All().Length == 13, "the bytes show");
        Assert.Equal("", cable.Received());

        await rig.Connect(On("A", cable.Path, "mitutoyo"));
        cable.Send("01A+0022.222\r");
        Assert.Equal(["A 22.222"], await rig.Taken(1));
    }

    [Fact]
    public async Task Ports_are_listed_once_under_their_stable_names()
    {
        await using var rig = new Rig();
        Assert.Equal(
            ["COM3", "COM4", "COM10"],
            PortList.Merge(["COM10", "COM3", "COM4", "COM4"], rig.PathOf("none")).Select(port => port.Name)
        );
        Directory.CreateDirectory(rig.PathOf("by-id"));
        var adapter = rig.Cable("by-id/usb-adapter");
        Assert.Equal(adapter.Path, Assert.Single(PortList.Merge([PortList.DeviceOf(adapter.Path)], rig.PathOf(""))).Name);
    }
}
