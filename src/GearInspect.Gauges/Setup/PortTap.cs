using GearInspect.Gauges.Links;

namespace GearInspect.Gauges.Setup;

internal sealed record PortView(GaugeStatus Link, LineSettings Line, bool IsInUse, Traffic Traffic);

/// <summary>Listens to a port that no instrument uses. It never writes: one maker's "read" is another's "zero".</summary>
internal sealed class PortTap : IPortObserver
{
    private static readonly TimeSpan Lease = TimeSpan.FromSeconds(10);

    private readonly TimeProvider _time;
    private readonly Action _changed;
    private readonly RateLimit _redraws;
    private readonly Traffic _traffic;
    private volatile GaugeStatus _link = new(false);
    private long _renewed;

    public PortTap(string port, LineSettings line, OpenLink open, TimeProvider time, Action changed)
    {
        Line = line;
        _time = time;
        _changed = changed;
        _renewed = time.GetTimestamp();
        _traffic = new Traffic(time);
        _redraws = new RateLimit(3, TimeSpan.FromMilliseconds(500), time);
        Loop = new PortLoop(port, line, open, this);
    }

    public LineSettings Line { get; }

    public PortLoop Loop { get; }

    public bool HasExpired { get; private set; }

    public PortView Renew()
    {
        Volatile.Write(ref _renewed, _time.GetTimestamp());
        return new PortView(_link, Line, IsInUse: false, _traffic);
    }

    public void Opened(ILink link) => Show(new GaugeStatus(true));

    public void Closed(GaugeNote why) => Show(new GaugeStatus(false, why));

    public void Received(ReadOnlySpan<byte> bytes)
    {
        _traffic.Add(bytes);
        if (!bytes.IsEmpty && _redraws.Allows())
            _changed();
        StopIfForgotten();
    }

    private void Show(GaugeStatus link)
    {
        var differs = link.IsConnected != _link.IsConnected || link.Problem?.Code != _link.Problem?.Code;
        _link = link;
        if (differs)
            _changed();
        StopIfForgotten();
    }

    private void StopIfForgotten()
    {
        if (_time.GetElapsedTime(Volatile.Read(ref _renewed)) < Lease)
            return;
        HasExpired = true;
        Loop.Stop();
    }
}
