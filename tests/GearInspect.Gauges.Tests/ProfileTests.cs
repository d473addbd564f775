using System.Text;
using GearInspect.Gauges.Protocols;
using GearInspect.Tests;

namespace GearInspect.Gauges.Tests;

public class ProfileTests
{
    private static CustomProtocol Read(string json) => CustomProtocol.Read("custom", new MemoryStream(Encoding.UTF8.GetBytes(json)));

    private static Frame Decode(Protocol protocol, string line) =>
        Assert.Single(DecoderTests.Decode(protocol, Encoding.Latin1.GetBytes(line)));

    [Theory]
    [
        InlineData("starrett-iq", "-  0.0125, IN\r\n", "-0.0125", "in"),
        InlineData("starrett-iq", "   15.368, MM\r\n", "15.368", "mm"),
        InlineData("fluke-1521", "t: 21.407 C\r\n", "21.407", "C")
    ]
    [InlineData("fluke-1521", "t: 294.55 K\r\n", null, null), InlineData("starrett-iq", "+ 1 5.368, MM\r\n", null, null)]
    public void The_example_profiles_read_their_instruments(string name, string line, string value, string unit)
    {
        var frame = Decode(new ProtocolLibrary(Repository.PathOf("firmware-protocols", "profiles")).Find(name), line);
        Assert.Equal((value, unit), (frame.Value, frame.Unit));
    }

    [Fact]
    public void A_profile_sets_the_line_the_terminator_the_channel_and_what_is_a_fault()
    {
        var protocol = Read(
            """{"baudRate":1200,"dataBits":7,"parity":"odd","terminator":";","unit":"mm","pattern":"(?<channel>\\d):(?<value>[-0-9,]+)","faultPattern":"999"}"""
        );
        Assert.Equal("1200 7O1", protocol.Line.ToString());
        var frame = Decode(protocol, "3:-12,50;");
        Assert.Equal(("-12.50", "mm", 3), (frame.Value, frame.Unit, frame.Channel));
        Assert.Equal(FrameKind.Fault, Decode(protocol, "3:999,99;").Kind);
        Assert.All(["x3:12,50;", "3:12,50x;", "3:1,234,5;", "3:12-;"], line =>
            Assert.Equal(FrameKind.Malformed, Decode(protocol, line).Kind)
        );
    }

    [Theory]
    [InlineData("1.25 M", "1.25", "mm"), InlineData(".0125 I", "0.0125", "in"), InlineData("-12.5 um", "-0.0125", "mm")]
    [InlineData("1250 mic", "1.250", "mm"), InlineData("7 ", "0.007", "mm"), InlineData("1.25 Zoll", "1.25", "in")]
    [InlineData("1.25 m", null, null), InlineData("1.25 zoll", null, null)]
    public void A_profile_names_its_units_and_micrometres_arrive_as_millimetres(string line, string value, string unit)
    {
        var protocol = Read("""{"pattern":"(?<value>[-0-9.]+) (?<unit>.*)","unit":"µm","units":{"mic":"um","Zoll":"in"}}""");
        var frame = Decode(protocol, line + "\r");
        Assert.Equal((value, unit, line), (frame.Value, frame.Unit, frame.Raw));
    }

    [Fact]
    public void A_profile_named_text_is_taken_for_that_name_and_no_other_built_in_one_can_be_replaced()
    {
        var folder = Directory.CreateTempSubdirectory("profiles-");
        var library = new ProtocolLibrary(folder.FullName);
        var profile = """{"pattern":"v=(?<value>.+)"}"""u8.ToArray();
        Assert.Equal("15.368", Decode(library.Find("text"), "15.368\r").Value);

        library.Add("text", profile);
        Assert.Equal("15.368", Decode(library.Find("text"), "v=15.368\r").Value);
        Assert.Single(library.Names, "text");
        Assert.Equal(["text"], library.ProfileNames);
        Assert.Equal("gauge.profileExists", Assert.Throws<GaugeException>(() => library.Add("dmx", profile)).Note.Code);
        folder.Delete(recursive: true);
    }

    [Fact]
    public void A_pattern_that_backtracks_without_end_is_stopped() =>
        Assert.Equal("gauge.patternTime", Decode(Read("""{"pattern":"(?<value>(\\d+\\.?\\d*)+)+x"}"""), new string('1', 200) + "\r").Code);

    [Theory]
    [
        InlineData("""{"pattern":"\\d+"}""", "gauge.profileValue"),
        InlineData("""{"pattern":"(?<value>"}""", "gauge.profilePattern"),
        InlineData("""{"pattern":"(?<value>1))|(.*"}""", "gauge.profilePattern")
    ]
    [
        InlineData("""{"pattern":"(?<value>1)","baud":9600}""", "gauge.profileJson"),
        InlineData("""{"pattern":"(?<value>1)","baudRate":0}""", "gauge.badLine")
    ]
    [
        InlineData("""{"pattern":"(?<value>1)","unit":"cm"}""", "gauge.profileUnit"),
        InlineData("""{"pattern":"(?<value>1)","units":{"c":"cm"}}""", "gauge.profileUnit"),
        InlineData("""{"pattern":"(?<value>1)","units":{"c":null}}""", "gauge.profileUnit"),
        InlineData("""{"pattern":"(?<value>1)","terminator":"END"}""", "gauge.profileTerminator")
    ]
    public void A_wrong_profile_is_refused_with_its_cause(string json, string code) =>
        Assert.Equal(code, Assert.Throws<GaugeException>(() => Read(json)).Note.Code);

    [Fact]
    public void A_profile_is_limited_in_size_and_its_name_stays_in_its_folder()
    {
        Assert.Equal("gauge.profileSize", Assert.Throws<GaugeException>(() => Read(new string(' ', 9000))).Note.Code);
        var library = new ProtocolLibrary(Repository.PathOf("firmware-protocols", "frames"));
        Assert.Equal("gauge.unknownProtocol", Assert.Throws<GaugeException>(() => library.Find("../profiles/fluke-1521")).Note.Code);
    }

    [Fact]
    public void A_profile_saved_by_Notepad_as_Unicode_is_read() =>
        Assert.Equal(
            2400,
            CustomProtocol
                .Read("n", new MemoryStream([0xFF, 0xFE, .. Encoding.Unicode.GetBytes("""{"baudRate":2400,"pattern":"(?<value>.+)"}""")]))
                .Line.BaudRate
        );
}
