using GearInspect.Gauges.Links;

namespace GearInspect.Gauges.Protocols;

/// <summary>The frames of a live port, which can be joined in mid-frame, fall silent in mid-frame, and be opened again.</summary>
internal sealed class PortFrames(Protocol protocol, LineSettings line, TimeProvider time)
{
    private static readonly TimeSpan SettleTime = TimeSpan.FromMilliseconds(60);
    private static readonly TimeSpan FrameTime = TimeSpan.FromSeconds(2);

    private FrameReader _reader = new(protocol, line.HasParity);
    private long _lastByte;

    public void StartOn(ILink link)
    {
        // With a new reader, a half frame from before the cable was pulled joins nothing.
        _reader = new FrameReader(protocol, line.HasParity);
        _lastByte = time.GetTimestamp();
        if (!protocol.FragmentsCanParse)
            return;
        var flowing = new byte[1024];
        _reader.Skip(flowing.AsSpan(0, link.Read(flowing, SettleTime)));
    }

    /// <param name="bytes">Empty when a read timed out.</param>
    public List<Frame> Read(ReadOnlySpan<byte> bytes)
    {
        if (!bytes.IsEmpty)
        {
            _lastByte = time.GetTimestamp();
            return _reader.Push(bytes);
        }
        var isAbandoned = _reader.HasPartialFrame && time.GetElapsedTime(_lastByte) > FrameTime;
        return isAbandoned && _reader.Flush() is { } fragment ? [fragment] : [];
    }
}
