using System.Runtime.InteropServices;
using System.Text;
using CsCheck;
using GearInspect.Gauges.Links;
using GearInspect.Gauges.Protocols;
using GearInspect.Tests;
using static GearInspect.Gauges.Tests.Rig;

namespace GearInspect.Gauges.Tests;

/// <summary>The flags and the marks are those of termios(3).</summary>
public class ParityTests
{
    private const uint IgnPar = 0x04;
    private const uint ParMrk = 0x08;
    private const uint InPck = 0x10;

    [Theory, InlineData("opto-rs", InPck | ParMrk), InlineData("vaisala", InPck | ParMrk), InlineData("mitutoyo", 0u)]
    public async Task Linux_is_told_to_check_parity_where_the_line_has_it(string protocol, uint flags)
    {
        await using var rig = new Rig();
        var port = AsRealPort(rig, rig.Cable());
        using var terminal = new Terminal(port);
        terminal.InputFlags |= IgnPar;
        await rig.Connect(On("A", port, protocol));
        Assert.Equal(flags, terminal.InputFlags & (InPck | ParMrk | (flags == 0 ? 0 : IgnPar)));
    }

    [Fact]
    public async Task A_frame_with_a_damaged_minus_sign_is_refused_aloud_and_the_next_is_read()
    {
        await using var rig = new Rig();
        var cable = rig.Cable();
        var port = AsRealPort(rig, cable);
        using var terminal = new Terminal(port);
        await rig.Connect(On("A", port, "opto-rs"));

        // A pseudo-terminal has no parity errors. With its marking off, the test can send the mark that a UART's driver would.
        terminal.InputFlags &= ~ParMrk;
        cable.Send("\u00FF\0,  0.012\r-  0.013\r");
        Assert.Equal(["A -0.013"], await rig.Taken(1));
        Assert.Equal("gauge.parity", rig.Hub.StatusOf("A").Notice.Code);
        Assert.Equal(@"\xFF  0.012", rig.Hub.StatusOf("A").Notice.Values[0]);
    }

    [Fact]
    public void Whichever_byte_is_damaged_into_whatever_and_however_the_reads_fall_even_a_loose_pattern_finds_no_value()
    {
        var loose = CustomProtocol.Read("loose", new MemoryStream("""{"pattern":".*?(?<value>[0-9.]+).*"}"""u8.ToArray()));
        var frame = Encoding.ASCII.GetBytes("-15.368");
        Gen.Select(Gen.Int[0, frame.Length - 1], Gen.Char["\0\r\n\u00FF+.059"], Gen.Int[1, 12])
            .ForAll(500, damage =>
            {
                var (at, into, readSize) = damage;
                byte[] wire = [.. frame[..at], 0xFF, 0, (byte)into, .. frame[(at + 1)..], .. "\r22.222\r"u8];
                var marks = new ParityMarks();
                var reader = new FrameReader(loose, hasParity: true);
                var frames = wire.Chunk(readSize).SelectMany(read => reader.Push(read.AsSpan(0, marks.Resolve(read))));
                Assert.Equal(["gauge.parity", "22.222"], frames.Select(each => each.Code ?? each.Value));
            });
    }

    /// <summary>Under /dev/pts a port is opened with no parity, so this reaches the same device through another folder.</summary>
    private static string AsRealPort(Rig rig, Pty cable)
    {
        Directory.CreateSymbolicLink(rig.PathOf("devices"), "/dev/pts");
        return Path.Combine(rig.PathOf("devices"), Path.GetFileName(PortList.DeviceOf(cable.Path)));
    }

    private sealed class Terminal(string path) : IDisposable
    {
        private const int NoControllingTerminal = 0x100;

        private readonly int _file = open(Encoding.UTF8.GetBytes(path + '\0'), NoControllingTerminal);

        public uint InputFlags
        {
            get => Settings()[0];
            set => Assert.Equal(0, tcsetattr(_file, 0, [value, .. Settings()[1..]]));
        }

        public void Dispose() => Assert.Equal(0, close(_file));

        private uint[] Settings()
        {
            var settings = new uint[64];
            Assert.Equal(0, tcgetattr(_file, settings));
            return settings;
        }

        [DllImport("libc")]
        private static extern int open(byte[] path, int flags);

        [DllImport("libc")]
        private static extern int close(int file);

        [DllImport("libc")]
        private static extern int tcgetattr(int file, [Out] uint[] settings);

        [DllImport("libc")]
        private static extern int tcsetattr(int file, int when, uint[] settings);
    }
}
