namespace GearInspect.Gauges.Setup;

/// <summary>The last bytes that a port sent, for a person who is setting it up.</summary>
internal sealed class Traffic(TimeProvider time)
{
    private const int Capacity = 600;

    private readonly Queue<(byte Value, long Stamp)> _bytes = new();

    public void Add(ReadOnlySpan<byte> bytes)
    {
        var stamp = time.GetTimestamp();
        lock (_bytes)
        {
            foreach (var value in bytes[Math.Max(0, bytes.Length - Capacity)..])
            {
                if (_bytes.Count == Capacity)
                    _bytes.Dequeue();
                _bytes.Enqueue((value, stamp));
            }
        }
    }

    public byte[] All() => Within(TimeSpan.MaxValue);

    public byte[] Within(TimeSpan age)
    {
        lock (_bytes)
            return [.. _bytes.Where(entry => time.GetElapsedTime(entry.Stamp) <= age).Select(entry => entry.Value)];
    }
}
