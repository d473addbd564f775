using System.Text.Json.Serialization;

namespace GearInspect.Inspections.Instruments;

internal enum ConnectionMode
{
    Button,
    Request,
    Stream,
}

/// <summary>Where an instrument is plugged in. Line settings that are left out are the protocol's own.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record Connection
{
    public string Port { get; init; } = "";
    public string Protocol { get; init; } = "";
    public int? Channel { get; init; }
    public int? Group { get; init; }
    public ConnectionMode Mode { get; init; }
    public int? BaudRate { get; init; }
    public int? DataBits { get; init; }
    public string? Parity { get; init; }
    public int? StopBits { get; init; }
    public string? Handshake { get; init; }
    public bool? Dtr { get; init; }
    public bool? Rts { get; init; }
    public string? Request { get; init; }
}
