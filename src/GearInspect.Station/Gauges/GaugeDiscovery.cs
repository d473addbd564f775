using GearInspect.Gauges;
using GearInspect.Gauges.Links;
using GearInspect.Gauges.Protocols;
using GearInspect.Gauges.Setup;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Registers;
using GearInspect.Station.Web;

namespace GearInspect.Station.Gauges;

/// <summary>A gauge that was heard on a port.</summary>
internal sealed record DiscoveredGauge(string Port, PortView View, ProtocolGuess Guess, bool Streams)
{
    /// <summary>The fields of its connection. Line settings are given only where they are not the protocol's own.</summary>
    public Dictionary<string, string?> ToFields()
    {
        var line = Guess.NeedsParity ? View.Line with { DataBits = 7, Parity = System.IO.Ports.Parity.Even } : View.Line;
        var usual = Guess.Protocol.Line;
        return new Dictionary<string, string?>
        {
            ["port"] = Port,
            ["protocol"] = Guess.Protocol.Name,
            ["channel"] = $"{Guess.Channel}",
            ["group"] = $"{Guess.Reading.Group}",
            ["mode"] = Fields.NameOf(Streams ? ConnectionMode.Stream : ConnectionMode.Button),
            ["baudRate"] = line.BaudRate == usual.BaudRate ? "" : $"{line.BaudRate}",
            ["dataBits"] = line.DataBits == usual.DataBits ? "" : $"{line.DataBits}",
            ["parity"] = line.Parity == usual.Parity ? "" : Fields.NameOf(line.Parity),
        };
    }
}

/// <summary>Finds the gauge whose button was just pressed, on any port. It only listens, and only while a page asks it to.</summary>
internal sealed class GaugeDiscovery(GaugeService gauges, ProtocolLibrary protocols, InstrumentRegister register)
{
    private const int MostPorts = 6;

    private static readonly TimeSpan Recent = TimeSpan.FromSeconds(3);

    public static bool Streams(PortView view, ProtocolGuess guess) =>
        ProtocolGuess.From(view.Traffic.Within(TimeSpan.FromSeconds(2)), [guess.Protocol])
            is [{ Readings: >= ProtocolGuess.StreamingRate }];

    /// <param name="typedPort">One that the system does not list.</param>
    /// <returns>Null while no gauge that is still unregistered has spoken.</returns>
    public DiscoveredGauge? Listen(string? typedPort, bool isThermometer)
    {
        var connected = register.Connected().Select(instrument => instrument.Connection!).ToList();
        var usable = protocols.Usable().ToList();
        var sought = usable.FindAll(protocol => protocol.IsThermometer == isThermometer);
        var ports = connected
            .Select(connection => connection.Port)
            .Prepend(typedPort)
            .OfType<string>()
            .Concat(UsbFirst(PortList.Find()).Take(MostPorts));

        var heard = ports.DistinctBy(PortList.DeviceOf).Select(port => On(port, usable[0].Line, sought)).OfType<DiscoveredGauge>().ToList();
        return heard.Find(each => !connected.Exists(own => IsSame(own, each)));
    }

    /// <summary>A computer lists many built-in ports that have nothing on them.</summary>
    private static IEnumerable<string> UsbFirst(IReadOnlyList<PortInfo> ports) =>
        ports.OrderBy(port => port.Device.StartsWith("/dev/ttyS", StringComparison.Ordinal)).Select(port => port.Name);

    private static bool IsSame(Connection own, DiscoveredGauge heard) =>
        PortList.DeviceOf(own.Port) == PortList.DeviceOf(heard.Port) && (own.Channel is null || own.Channel == heard.Guess.Channel);

    private DiscoveredGauge? On(string port, LineSettings line, List<Protocol> sought)
    {
        try
        {
            var view = gauges.Hub.Watch(port, line);
            return ProtocolGuess.From(view.Traffic.Within(Recent), sought) is [var best, ..]
                ? new DiscoveredGauge(port, view, best, Streams(view, best))
                : null;
        }
        catch (GaugeException)
        {
            // Too many ports are being listened to. The page for ports says so, and the fields can still be typed.
            return null;
        }
    }
}
