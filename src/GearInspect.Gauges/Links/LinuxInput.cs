using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace GearInspect.Gauges.Links;

/// <summary>
/// A second handle on a Linux port, to sleep on until bytes come. SerialPort's own read wakes every millisecond, which costs 3 % of a
/// core for each silent port. SerialPort still sets the line up and writes.
/// </summary>
internal sealed class LinuxInput : IDisposable
{
    private const int NoControllingTerminal = 0x100;
    private const int NonBlocking = 0x800;
    private const int CloseOnExec = 0x80000;
    private const int Interrupted = 4;
    private const int NothingYet = 11;
    private const short Readable = 1;

    // These are IGNPAR, PARMRK, INPCK and ISTRIP of termios(3).
    private const uint DropsDamaged = 0x04;
    private const uint MarksDamaged = 0x08;
    private const uint ChecksParity = 0x10;
    private const uint StripsEighthBit = 0x20;

    private readonly SafeFileHandle _handle;
    private ParityMarks? _marks;

    private LinuxInput(int descriptor) => _handle = new SafeFileHandle(descriptor, ownsHandle: true);

    private int Descriptor => (int)_handle.DangerousGetHandle();

    /// <summary>Call it before SerialPort opens the device, which then locks others out.</summary>
    /// <returns>Null on other systems, and on failure, whose cause SerialPort will name.</returns>
    public static LinuxInput? TryOpen(string device)
    {
        if (!OperatingSystem.IsLinux())
            return null;
        var descriptor = open(Encoding.UTF8.GetBytes(device + '\0'), NoControllingTerminal | NonBlocking | CloseOnExec);
        return descriptor < 0 ? null : new LinuxInput(descriptor);
    }

    /// <summary>
    /// SerialPort sends parity but turns its check off with every setting that it makes, so call this after the last one.
    /// Without the marks a damaged byte would come as NUL, and a damaged minus sign would pass for the NUL of a waking interface.
    /// </summary>
    public void CheckParity()
    {
        // The input flags come first in struct termios on every architecture, and the rest goes back as it came.
        var settings = new uint[64];
        if (tcgetattr(Descriptor, settings) != 0)
            throw new IOException(Marshal.GetLastPInvokeErrorMessage());
        settings[0] |= ChecksParity | MarksDamaged;
        settings[0] &= ~(DropsDamaged | StripsEighthBit);
        if (tcsetattr(Descriptor, when: 0, settings) != 0)
            throw new IOException(Marshal.GetLastPInvokeErrorMessage());
        _marks = new ParityMarks();
    }

    /// <returns>0 if nothing came in time.</returns>
    /// <exception cref="IOException">The device is gone.</exception>
    public int Read(byte[] buffer, int milliseconds)
    {
        var wanted = new PollRequest { Descriptor = Descriptor, Events = Readable };
        var ready = poll(ref wanted, 1, milliseconds);
        if (ready == 0)
            return 0;
        var count = ready < 0 ? -1 : (int)read(wanted.Descriptor, buffer, buffer.Length);
        if (count > 0)
            return _marks?.Resolve(buffer.AsSpan(0, count)) ?? count;

        var mayTryAgain = count < 0 && Marshal.GetLastPInvokeError() is Interrupted or NothingYet;
        var hasHungUp = (wanted.Happened & ~Readable) != 0;
        return mayTryAgain && !hasHungUp ? 0 : throw new EndOfStreamException();
    }

    public void Dispose() => _handle.Dispose();

    [DllImport("libc")]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int poll(ref PollRequest request, nuint count, int milliseconds);

    [DllImport("libc", SetLastError = true)]
    private static extern nint read(int descriptor, [Out] byte[] buffer, nint count);

    [DllImport("libc", SetLastError = true)]
    private static extern int tcgetattr(int descriptor, [Out] uint[] settings);

    [DllImport("libc", SetLastError = true)]
    private static extern int tcsetattr(int descriptor, int when, uint[] settings);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Events;
        public short Happened;
    }
}
