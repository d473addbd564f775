using System.IO.Ports;
using GearInspect.Gauges;
using GearInspect.Gauges.Links;
using GearInspect.Gauges.Listening;
using GearInspect.Gauges.Protocols;
using GearInspect.Gauges.Simulation;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Station.Settings;
using GearInspect.Station.Texts;

namespace GearInspect.Station.Gauges;

/// <summary>Joins the register's connections to the gauges' protocols.</summary>
internal sealed class Connections(ProtocolLibrary protocols, StationSettings settings)
{
    /// <exception cref="GaugeException">The protocol or a line setting is unknown.</exception>
    public GaugeEndpoint ToEndpoint(Instrument instrument)
    {
        var connection = instrument.Connection!;
        var protocol = protocols.Find(connection.Protocol);
        var mode = connection.Mode switch
        {
            ConnectionMode.Request => GaugeMode.Request,
            ConnectionMode.Stream => GaugeMode.Stream,
            _ => GaugeMode.Button,
        };
        var request = string.IsNullOrEmpty(connection.Request) ? null : connection.Request;
        return new GaugeEndpoint(
            instrument.Tag,
            connection.Port,
            protocol,
            LineOf(connection, protocol),
            mode,
            connection.Channel,
            connection.Group,
            request
        );
    }

    /// <summary>The protocol's line settings, with the connection's own laid over them.</summary>
    public static LineSettings LineOf(Connection connection, Protocol protocol)
    {
        // A simplex Opto cable is powered from both lines.
        var (usual, isSimplex) = (protocol.Line, connection.Request == GaugeEndpoint.DtrPulse);
        var line = new LineSettings(
            connection.BaudRate ?? usual.BaudRate,
            connection.DataBits ?? usual.DataBits,
            Named<Parity>(connection.Parity) ?? usual.Parity,
            connection.StopBits ?? usual.StopBits,
            Named<Handshake>(connection.Handshake) ?? usual.Handshake,
            connection.Dtr ?? (usual.Dtr || isSimplex),
            connection.Rts ?? (usual.Rts || isSimplex)
        );
        line.Validate();
        return line;
    }

    /// <summary>A port that is missing is no refusal: the cable may be plugged in later.</summary>
    public void Check(Instrument instrument, IReadOnlyList<Instrument> others, Problems problems)
    {
        try
        {
            var endpoint = ToEndpoint(instrument);
            problems.Require(
                endpoint.Protocol.IsThermometer == (instrument.Kind == InstrumentKind.Thermometer),
                "gauge.wrongKind",
                endpoint.Protocol.Name,
                instrument.Kind
            );
            problems.Require(settings.Profile.IsDemo || !Simulator.Owns(endpoint.Port), "gauge.simulatedPort");
            endpoint.Validate(
                others.Where(other => PortList.DeviceOf(other.Connection!.Port) == PortList.DeviceOf(endpoint.Port)).Select(ToEndpoint)
            );
        }
        catch (GaugeException error)
        {
            problems.Add(error.Note.ToMessage());
        }
    }

    private static T? Named<T>(string? name)
        where T : struct, Enum =>
        string.IsNullOrEmpty(name)
            ? null
            : Enum.GetValues<T>().Cast<T?>().FirstOrDefault(value => name.Equals(value.ToString(), StringComparison.OrdinalIgnoreCase))
                ?? throw new GaugeException("gauge.badLine");
}
