namespace GearInspect.Gauges.Links;

/// <summary>Lets through at most so many events in each period. Not thread-safe.</summary>
internal sealed class RateLimit(int events, TimeSpan period, TimeProvider time)
{
    private long _start = time.GetTimestamp();
    private int _count;

    public bool Allows()
    {
        if (time.GetElapsedTime(_start) >= period)
        {
            _start = time.GetTimestamp();
            _count = 0;
        }
        _count = Math.Min(_count + 1, events + 1);
        return _count <= events;
    }
}
