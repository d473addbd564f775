using System.Diagnostics;
using System.Net;
using GearInspect.Tests;

namespace GearInspect.Station.Tests;

/// <summary>The built program on pseudo-terminals: listening, the modem lines, and a thermometer's displays.</summary>
public sealed class LineTests : IDisposable
{
    // A pseudo-terminal has no modem lines. Loaded into the program, this gives it two, and prints each change.
    private const string ModemLines = """
        #define _GNU_SOURCE
        #include <stdio.h>
        #include <sys/syscall.h>
        #include <unistd.h>
        #include <asm/termios.h>

        static int raised;

        int ioctl(int file, unsigned long request, int *lines)
        {
            switch (request) {
            case TIOCMGET: *lines = raised; return 0;
            case TIOCMSET: raised = *lines; break;
            case TIOCMBIS: raised |= *lines; break;
            case TIOCMBIC: raised &= ~*lines; break;
            default: return syscall(SYS_ioctl, file, request, lines);
            }
            fprintf(stderr, "DTR %s, RTS %s\n", raised & TIOCM_DTR ? "on" : "off", raised & TIOCM_RTS ? "on" : "off");
            return 0;
        }
        """;

    private static readonly TimeSpan Deadline = TimeSpan.FromMinutes(1);

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("lines-");
    private Process _listening;

    public void Dispose()
    {
        _listening?.Kill();
        _listening?.Dispose();
        _folder.Delete(recursive: true);
    }

    [Fact]
    public async Task Listen_shows_a_press_sends_nothing_and_goes_on_after_a_replug_without_the_half_frame()
    {
        using var cable = new Pty(PathOf("cable"));
        _listening = Executable.Start(["listen", cable.Path, "--protocol", "mitutoyo"]);
        Assert.Contains("9600 8N1", await Next(_listening.StandardError), StringComparison.Ordinal);
        cable.Send("03A+0015.368\r01A+001");
        Assert.EndsWith("15.368 (channel 3)", await Next(_listening.StandardOutput), StringComparison.Ordinal);
        Assert.Equal("", cable.Received());

        cable.Unplug();
        Assert.Contains("returns by itself", await Next(_listening.StandardError), StringComparison.Ordinal);
        cable.Plug();
        Assert.StartsWith("Listening", await Next(_listening.StandardError), StringComparison.Ordinal);
        cable.Send("5.368\r01A+0022.222\r");
        Assert.Contains("garbled", await Next(_listening.StandardOutput), StringComparison.Ordinal);
        Assert.EndsWith("22.222 (channel 1)", await Next(_listening.StandardOutput), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--dtr", "on", "is missing"), InlineData("--dtr", "yes", "on, off"), InlineData("--handshake", "x", "requestToSend")]
    public async Task Listen_refuses_a_port_that_is_missing_at_the_start_and_a_line_flag_that_it_does_not_know(
        string flag,
        string value,
        string cause
    )
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows names its ports in another way.");
        (await Executable.Run(["listen", PathOf("none"), "--protocol", "dmx", flag, value])).IsRefusal(cause);
    }

    [Theory]
    [InlineData("--protocol u-wave", "DTR on, RTS on"), InlineData("--protocol digimatic", "DTR on, RTS off")]
    [InlineData("--protocol digimatic --dtr off --rts on", "DTR off, RTS on")]
    [InlineData("--protocol u-wave --handshake none", "DTR on, RTS off")]
    public async Task The_modem_lines_end_as_the_protocol_and_the_flags_ask(string flags, string expected)
    {
        using var cable = new Pty(PathOf("cable"));
        _listening = Executable.Start(["listen", cable.Path, .. flags.Split(' ')], ("LD_PRELOAD", await BuildModemLines()));
        List<string> said = [];
        do
            said.Add(await Next(_listening.StandardError));
        while (said[^1].StartsWith("DTR", StringComparison.Ordinal));
        Assert.StartsWith("Listening", said[^1], StringComparison.Ordinal);
        Assert.Equal(expected, said[^2]);
    }

    [Fact]
    public async Task No_inspection_starts_on_a_meter_with_two_temperatures_and_the_start_page_says_what_to_do()
    {
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var meter = station.Cable("meter");
        await shop.Add("WBGT", "thermometer", -10, 50, 0.1, new { port = meter.Path, protocol = "lutron" });
        const string round = "\u000241010100000221\r\u000242040100000450\r\u000243010100000280\r";
        meter.Send(round + round);
        await Wait.Until(() => station.Log.Contains("on the displays 1, 3", StringComparison.Ordinal), "the log names the displays");

        var request = new
        {
            part = "ENG-24",
            serial = "001",
            instruments = new[] { "PAQ", "MEN" },
            cleaned = true,
            visual = new { },
            temperature = new { thermometer = "WBGT" },
        };
        var reply = await station.Send("POST", "/api/inspections", request);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, reply.Status);
        Assert.Equal("start.noTemperature", (string)Assert.Single(reply.Json["causes"].AsArray())["code"]);

        var browser = await FormSession.SignIn(station, "operator");
        Assert.Contains("nos mostradores 1, 3", await browser.Html("/start?partNumber=ENG-24"), StringComparison.Ordinal);
    }

    private static Task<string> Next(StreamReader lines) => lines.ReadLineAsync().WaitAsync(Deadline);

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);

    private async Task<string> BuildModemLines()
    {
        Assert.SkipUnless(File.Exists("/usr/bin/cc"), "The stand-in for modem lines needs a C compiler.");
        await File.WriteAllTextAsync(PathOf("lines.c"), ModemLines);
        using var compiler = Process.Start("/usr/bin/cc", ["-shared", "-fPIC", "-o", PathOf("lines.so"), PathOf("lines.c")]);
        await compiler.WaitForExitAsync();
        Assert.Equal(0, compiler.ExitCode);
        return PathOf("lines.so");
    }
}
