using System.Diagnostics;

namespace GearInspect.Benchmarks;

/// <summary>Sends frames into a pseudo-terminal, and times each until it is announced as stored.</summary>
internal sealed class FrameProbe(string path) : IDisposable
{
    private readonly SemaphoreSlim _stored = new(0);
    private long _sentAt;
    private long _storedAt;

    public Pty Cable { get; } = new(path);

    public List<double> Times { get; } = [];

    public void Stored()
    {
        _storedAt = Stopwatch.GetTimestamp();
        _stored.Release();
    }

    public void MeasurePiece(bool keep)
    {
        for (var place = 0; place < History.Readings; place++)
        {
            Thread.Sleep(5);
            Send(place);
            Await(keep);
        }
    }

    /// <summary>Each place has a value of its own, so that none is held as a repeat.</summary>
    public void Send(int place)
    {
        var frame = $"01A+0015.36{place}\r";
        while (_stored.Wait(0)) { }
        _sentAt = Stopwatch.GetTimestamp();
        Cable.Send(frame);
    }

    public void Await(bool keep)
    {
        Assert.True(_stored.Wait(TimeSpan.FromSeconds(20)), "The frame was not stored.");
        if (keep)
            Times.Add(Stopwatch.GetElapsedTime(_sentAt, _storedAt).TotalMilliseconds);
    }

    public void Dispose()
    {
        Cable.Dispose();
        _stored.Dispose();
    }
}
