namespace GearInspect.Gauges.Listening;

/// <summary>One instrument's state on its port: its newest value, its last notice, and the request that it owes an answer to.</summary>
internal sealed class Gauge(GaugeEndpoint endpoint, TimeProvider time)
{
    /// <summary>The Digimatic specification gives a gauge 2 s to answer.</summary>
    public static readonly TimeSpan AnswerTime = TimeSpan.FromSeconds(2.5);

    /// <summary>Answers carry no number, so after a timeout the next request waits this long for the late one to pass.</summary>
    public static readonly TimeSpan Quarantine = TimeSpan.FromSeconds(3);

    private static readonly TimeSpan NoticeLife = TimeSpan.FromMinutes(1);

    private readonly Lock _lock = new();
    private readonly RateLimit _presses = new(24, TimeSpan.FromSeconds(4), time);
    private (Frame Frame, long At)? _newest;
    private (GaugeNote Note, long At)? _notice;
    private TaskCompletionSource<Frame>? _waiting;
    private (TaskCompletionSource Arrived, long Since)? _owed;
    private int _asking,
        _display = int.MaxValue;

    public GaugeEndpoint Endpoint { get; set; } = endpoint;

    /// <summary>A press may have gone missing since the last reading, so a cancel may not mean that reading.</summary>
    public bool MayHaveMissedOne { get; set; } = true;

    public bool RunsFree => Endpoint.Mode == GaugeMode.Stream || Endpoint.Protocol.IsThermometer;

    public Frame? Live
    {
        get
        {
            var life = TimeSpan.FromSeconds(Endpoint.Protocol.IsThermometer ? 60 : 3);
            lock (_lock)
                return _newest is var (frame, at) && time.GetElapsedTime(at) < life ? frame : null;
        }
    }

    public GaugeNote? Notice
    {
        get
        {
            lock (_lock)
                return _notice is var (note, at) && time.GetElapsedTime(at) < NoticeLife ? note : null;
        }
        set
        {
            lock (_lock)
                _notice = value is null ? null : (value, time.GetTimestamp());
        }
    }

    /// <summary>More frames than a finger can press.</summary>
    public bool IsPressedTooFast() => !_presses.Allows();

    /// <summary>A meter can send several temperatures. With no channel set, only its first display counts.</summary>
    public bool IsOwnDisplay(Frame frame) => (frame.Channel ?? 0) == (_display = Math.Min(_display, frame.Channel ?? 0));

    /// <summary>Sets the live value; null after a fault or an unplug, so that nothing older can be captured.</summary>
    public void Show(Frame? frame)
    {
        lock (_lock)
            _newest = frame is null ? null : (frame, time.GetTimestamp());
    }

    /// <summary>Hands a reading or a fault to the request that waits for it.</summary>
    /// <returns>Request if one took it; Late if it answers one that was given up; else Button.</returns>
    public Trigger Deliver(Frame frame)
    {
        lock (_lock)
        {
            if (_owed is var (arrived, since))
            {
                _owed = null;
                arrived.SetResult();
                if (time.GetElapsedTime(since) < Quarantine)
                    return Trigger.Late;
            }
            if (_waiting?.TrySetResult(frame) == true)
                return Trigger.Request;
            return Endpoint.Mode == GaugeMode.Request ? Trigger.Late : Trigger.Button;
        }
    }

    /// <summary>Sends a request and waits for its answer. Not cancellable: an answer that is on its way must find its request.</summary>
    public async Task<Frame> AskAsync(Action send)
    {
        GaugeException.Unless(Interlocked.Exchange(ref _asking, 1) == 0, "gauge.alreadyAsked", Endpoint.Tag);
        try
        {
            await QuarantineOver();
            var answer = new TaskCompletionSource<Frame>(TaskCreationOptions.RunContinuationsAsynchronously);
            lock (_lock)
                (_owed, _waiting) = (null, answer);
            await Task.Run(send);
            await Task.WhenAny(answer.Task, Task.Delay(AnswerTime, time));
            lock (_lock)
            {
                if (!answer.TrySetCanceled())
                    return answer.Task.Result;
                if (!RunsFree)
                    _owed = (new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously), time.GetTimestamp());
            }
            throw new GaugeException("gauge.noAnswer", Endpoint.Tag);
        }
        finally
        {
            lock (_lock)
                _waiting = null;
            Volatile.Write(ref _asking, 0);
        }
    }

    private Task QuarantineOver()
    {
        lock (_lock)
        {
            return _owed is var (arrived, since) && Quarantine - time.GetElapsedTime(since) is { Ticks: > 0 } left
                ? Task.WhenAny(arrived.Task, Task.Delay(left, time))
                : Task.CompletedTask;
        }
    }
}
