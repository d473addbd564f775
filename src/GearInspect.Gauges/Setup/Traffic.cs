namespace GearInspect.Gauges.Setup;

/// <summary>The last bytes that a port sent, for a person who is setting it up.</summary>
internal sealed class Traffic
{
    private const int Capacity = 600;

    private readonly Queue<(byte Value, DateTimeOffset At)> _bytes = new();

    public void Add(ReadOnlySpan<byte> bytes, DateTimeOffset at)
    {
        lock (_bytes)
        {
            foreach (var value in bytes[Math.Max(0, bytes.Length - Capacity)..])
            {
                if (_bytes.Count == Capacity)
                    _bytes.Dequeue();
                _bytes.Enqueue((value, at));
            }
        }
    }

    public byte[] Since(DateTimeOffset start)
    {
        lock (_bytes)
            return [.. _bytes.Where(entry => entry.At >= start).Select(entry => entry.Value)];
    }
}
