using System.IO.Ports;

namespace GearInspect.Gauges.Links;

internal sealed record LineSettings(
    int BaudRate,
    int DataBits = 8,
    Parity Parity = Parity.None,
    int StopBits = 1,
    Handshake Handshake = Handshake.None,
    bool Dtr = false,
    bool Rts = false
)
{
    public bool HasParity => Parity != Parity.None;

    /// <summary>Under RTS/CTS a low RTS tells the instrument not to send, and Linux leaves the line as it finds it.</summary>
    public bool RaisesRts => Rts || Handshake is Handshake.RequestToSend or Handshake.RequestToSendXOnXOff;

    public void Validate() =>
        GaugeException.Unless(
            BaudRate is >= 110 and <= 921_600
                && DataBits is 7 or 8
                && StopBits is 1 or 2
                && Enum.IsDefined(Parity)
                && Enum.IsDefined(Handshake),
            "gauge.badLine"
        );

    /// <summary>As manuals write it: 4800 7E2.</summary>
    public override string ToString() => FormattableString.Invariant($"{BaudRate} {DataBits}{Parity.ToString()[0]}{StopBits}");
}
