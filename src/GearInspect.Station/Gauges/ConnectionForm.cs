using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Gauges;

/// <summary>A connection to and from its fields.</summary>
internal static class ConnectionForm
{
    /// <summary>The fields that override the protocol's own settings.</summary>
    public static IReadOnlyList<string> Overrides { get; } =
    ["baudRate", "dataBits", "parity", "stopBits", "handshake", "dtr", "rts", "request"];

    public static Connection Read(Fields fields) =>
        new()
        {
            Port = fields["port"] ?? "",
            Protocol = fields["protocol"] ?? "",
            Channel = fields.Whole("channel"),
            Group = fields.Whole("group"),
            Mode = fields.Choice<ConnectionMode>("mode") ?? default,
            BaudRate = fields.Whole("baudRate"),
            DataBits = fields.Whole("dataBits"),
            Parity = fields["parity"],
            StopBits = fields.Whole("stopBits"),
            Handshake = fields["handshake"],
            Dtr = IsRaised(fields, "dtr"),
            Rts = IsRaised(fields, "rts"),
            Request = fields["request"],
        };

    public static void Fill(Fields fields, Connection connection, Translator t)
    {
        static string? Level(bool? line) =>
            line switch
            {
                true => "on",
                false => "off",
                null => null,
            };
        (string, object?)[] values =
        [
            ("port", connection.Port),
            ("protocol", connection.Protocol),
            ("channel", connection.Channel),
            ("group", connection.Group),
            ("mode", connection.Mode),
            ("baudRate", connection.BaudRate),
            ("dataBits", connection.DataBits),
            ("parity", connection.Parity),
            ("stopBits", connection.StopBits),
            ("handshake", connection.Handshake),
            ("dtr", Level(connection.Dtr)),
            ("rts", Level(connection.Rts)),
            ("request", connection.Request?.Replace("\r", @"\r", StringComparison.Ordinal).Replace("\n", @"\n", StringComparison.Ordinal)),
        ];
        fields.Set(values, t);
    }

    private static bool? IsRaised(Fields fields, string name) => fields.Choice<LineLevel>(name) is { } level ? level == LineLevel.On : null;

    private enum LineLevel
    {
        On,
        Off,
    }
}
