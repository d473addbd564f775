using System.IO.Ports;

namespace GearInspect.Gauges.Protocols;

/// <summary>The JSON file that describes a text gauge with no built-in decoder.</summary>
internal sealed record Profile
{
    public string? Description { get; init; }
    public int BaudRate { get; init; } = 9600;
    public int DataBits { get; init; } = 8;
    public Parity Parity { get; init; }
    public int StopBits { get; init; } = 1;
    public Handshake Handshake { get; init; }
    public bool Dtr { get; init; }
    public bool Rts { get; init; }

    /// <summary>One character that ends a frame; any mix of CR and LF when left out.</summary>
    public string? Terminator { get; init; }

    public string? Request { get; init; }

    /// <summary>Must match a whole frame. Groups: value, and optionally sign, unit and channel.</summary>
    public string? Pattern { get; init; }

    /// <summary>Frames that match this anywhere are faults. Tried first.</summary>
    public string? FaultPattern { get; init; }

    /// <summary>The unit where the pattern finds none.</summary>
    public string? Unit { get; init; }

    /// <summary>What the instrument's own spellings mean, such as "u" for "um". Letter case counts.</summary>
    public Dictionary<string, string?>? Units { get; init; }

    public bool Thermometer { get; init; }
}
