using System.Text;
using GearInspect.Gauges.Protocols;
using GearInspect.Gauges.Setup;
using GearInspect.Tests;
using static GearInspect.Gauges.Tests.Rig;

namespace GearInspect.Gauges.Tests;

/// <summary>A heat-stress meter shows its index on display 1, the humidity on 2, and the air's temperature on 3.</summary>
public class DisplayTests
{
    private const string Index = "\u000241010100000221\r";
    private const string Humidity = "\u000242040100000450\r";
    private const string Air = "\u000243010100000280\r";
    private const string Round = Index + Humidity + Air;

    [Theory, InlineData(Round + Round), InlineData(Air + Round), InlineData(Index + "\u00024301010000\r" + Round)]
    public async Task A_meter_with_two_temperatures_gives_none_until_its_display_is_chosen(string sent)
    {
        await using var rig = new Rig();
        var cable = rig.Cable();
        await rig.Connect(On("T", cable.Path, "lutron"));
        cable.Send(sent + "end\r");
        await Wait.Until(() => rig.Hub.StatusOf("T").Notice?.Values[0] is "end", "all of it is read");
        Assert.Empty(rig.Temperatures);
        Assert.Single(rig.Notices, "gauge.chooseDisplay");

        await rig.Connect(On("T", cable.Path, "lutron", 3));
        Assert.Null(rig.Hub.StatusOf("T").Notice);
        cable.Send(Round);
        await Wait.Until(() => !rig.Temperatures.IsEmpty, "a temperature");
        Assert.Equal("28.0", Assert.Single(rig.Temperatures).Frame.Value);
    }

    [Fact]
    public async Task A_meter_with_one_temperature_needs_no_choice_until_a_probe_adds_a_second()
    {
        await using var rig = new Rig();
        var cable = rig.Cable();
        await rig.Connect(On("T", cable.Path, "lutron"));
        cable.Send(Humidity + Air + Humidity + Air);
        await Wait.Until(() => rig.Hub.StatusOf("T").Live?.Value == "28.0", "the temperature shows");

        cable.Send(Index);
        await Wait.Until(() => rig.Hub.StatusOf("T").Notice is not null, "the operator is told");
        Assert.Equal(["T", "1, 3"], rig.Hub.StatusOf("T").Notice.Values);
        Assert.Null(rig.Hub.StatusOf("T").Live);
        Assert.Equal("28.0", Assert.Single(rig.Temperatures).Frame.Value);
    }

    [Fact]
    public async Task A_thermometer_that_is_asked_for_one_channel_gives_its_first_answer()
    {
        await using var rig = new Rig();
        var cable = rig.Cable();
        await rig.Connect(On("T", cable.Path, "dewk"));
        await cable.Expect("MEAS? 1\r");
        cable.Send("1,2,30.000,C,29.32,%,2003,9,16,11,2,38\r1,1,25.629,C,29.32,%,2003,9,16,11,2,38\r");
        await Wait.Until(() => !rig.Temperatures.IsEmpty, "a temperature");
        Assert.Equal("25.629", Assert.Single(rig.Temperatures).Frame.Value);
    }

    [Theory, InlineData(Round, null), InlineData(Humidity + Air, 3)]
    public void Set_up_proposes_a_display_only_where_there_is_one(string sent, int? channel) =>
        Assert.Equal(channel, Assert.Single(ProtocolGuess.From(Encoding.ASCII.GetBytes(sent), Protocol.BuiltIn)).Channel);
}
