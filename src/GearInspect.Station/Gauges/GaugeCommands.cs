using System.CommandLine;
using System.Runtime.InteropServices;
using System.Text.Json;
using GearInspect.Gauges;
using GearInspect.Gauges.Links;
using GearInspect.Gauges.Protocols;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Commands;
using GearInspect.Station.Hosting;

namespace GearInspect.Station.Gauges;

/// <summary>Finding and trying a gauge. None of these commands stores anything, or writes to a port.</summary>
internal static class GaugeCommands
{
    public static Command Ports(Cli cli)
    {
        Command command = new("ports", cli.T["cli.ports"]);
        command.SetAction(parsed =>
        {
            var ports = PortList.Find();
            return cli.Print(parsed, ports, () =>
                ports
                    .Select(port => port.Name == port.Device ? port.Name : $"{port.Name}  ({port.Device})")
                    .DefaultIfEmpty(cli.T["ports.none"])
            );
        });
        return command;
    }

    public static Command Decode(Cli cli)
    {
        Command command = new("decode", cli.T["cli.decode"]) { cli.Text("protocol", "NAME", "cli.protocol") };
        command.SetAction(parsed =>
        {
            var (reader, buffer) = (new FrameReader(ProtocolOf(cli, parsed)), new byte[16 * 1024]);
            using var input = Console.OpenStandardInput();
            while (input.Read(buffer) is > 0 and var count)
                reader.Push(buffer.AsSpan(0, count)).ForEach(frame => Console.WriteLine(JsonLine(frame, cli.T)));
            if (reader.Flush() is { } fragment)
                Console.WriteLine(JsonLine(fragment, cli.T));
        });
        return command;
    }

    public static Command Listen(Cli cli)
    {
        var port = new Argument<string>("PORT") { Description = cli.T["field.port"] };
        Command command = new("listen", cli.T["cli.listen"])
        {
            port,
            cli.Text("protocol", "NAME", "cli.protocol"),
            cli.Text("baudRate", "N"),
            cli.Text("dataBits", "7|8"),
            cli.Text("parity", "none|even|odd"),
            cli.Text("stopBits", "1|2"),
        };
        command.SetAction(parsed =>
        {
            var (fields, protocol, name) = (Cli.FieldsOf(parsed), ProtocolOf(cli, parsed), parsed.GetRequiredValue(port));
            var line = Connections.LineOf(fields.Checked(ConnectionForm.Read(fields)), protocol);
            using var link = SerialLink.Open(name, line);
            Console.Error.WriteLine(cli.T["cli.listening", name, line.ToString()]);
            if (protocol.NeedsModemLines && !link.HasModemLines)
                Console.Error.WriteLine(cli.T["gauge.noModemLines", name]);
            return Follow(link, name, new FrameReader(protocol), cli.T, frame =>
                parsed.GetValue(cli.Json) ? JsonLine(frame, cli.T) : TextLine(frame, cli.T)
            );
        });
        return command;
    }

    /// <summary>A frame in words: its value, or why it has none.</summary>
    public static string Meaning(Frame frame, Translator t) =>
        frame.Code is { } code
            ? t[code, Escapes.Show(frame.Raw)]
            : $"{t.Show(GaugeSink.ValueOf(frame))} {GaugeSink.UnitOf(frame)?.Symbol()}".TrimEnd()
                + (frame.Channel is { } channel ? $" ({t["ports.channel", channel]})" : "");

    private static int Follow(ILink link, string port, FrameReader reader, Translator t, Func<Frame, string> show)
    {
        using var stop = new CancellationTokenSource();
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
        }
        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
            terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        try
        {
            var buffer = new byte[1024];
            while (!stop.IsCancellationRequested)
                reader
                    .Push(buffer.AsSpan(0, link.Read(buffer, TimeSpan.FromMilliseconds(250))))
                    .ForEach(frame => Console.WriteLine(show(frame)));
            return CommandLine.Done;
        }
        catch (Exception error) when (PortLoop.IsPortFailure(error))
        {
            Console.Error.WriteLine(t["gauge.unplugged", port]);
            return CommandLine.CheckFailed;
        }
    }

    private static Protocol ProtocolOf(Cli cli, ParseResult parsed) =>
        Cli.FieldsOf(parsed)["protocol"] switch
        {
            null => throw RefusalException.Invalid("input.required", "--protocol"),
            var file when file.EndsWith(".json", StringComparison.OrdinalIgnoreCase) => ProtocolLibrary.ReadFile(file),
            var name => Protocol.BuiltIn.FirstOrDefault(protocol => protocol.Name == name)
                ?? new ProtocolLibrary(cli.FolderOf(parsed).Profiles).Find(name),
        };

    private static string TextLine(Frame frame, Translator t) => $"{Escapes.Show(frame.Raw),-26} {Meaning(frame, t)}";

    private static string JsonLine(Frame frame, Translator t) =>
        JsonSerializer.Serialize(
            new
            {
                frame.Kind,
                frame.Value,
                frame.Unit,
                frame.Channel,
                frame.Group,
                frame.Code,
                Message = frame.Code is null ? null : Meaning(frame, t),
                Raw = Escapes.Show(frame.Raw),
            },
            PublicJson.Line
        );
}
