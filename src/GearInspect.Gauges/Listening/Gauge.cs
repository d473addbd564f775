using GearInspect.Gauges.Links;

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
    private GaugeReading? _newest;
    private GaugeNote? _notice;
    private long _noticeStamp;
    private TaskCompletionSource<GaugeReading>? _waiting;
    private TaskCompletionSource? _owed;
    private long _owedSince;
    private int _asking;

    public GaugeEndpoint Endpoint { get; set; } = endpoint;

    /// <summary>A press may have gone missing since the last reading, so a cancel may not mean that reading.</summary>
    public bool MayHaveMissedOne { get; set; } = true;

    public bool RunsFree => Endpoint.Mode == GaugeMode.Stream || Endpoint.Protocol.IsThermometer;

    /// <summary>Only the port's thread uses it.</summary>
    public ThermometerDisplays Displays { get; set; } = new();

    public GaugeReading? Live
    {
        get
        {
            var life = TimeSpan.FromSeconds(Endpoint.Protocol.IsThermometer ? 60 : 3);
            lock (_lock)
                return _newest is not null && time.GetElapsedTime(_newest.Stamp) < life ? _newest : null;
        }
    }

    public GaugeNote? Notice
    {
        get
        {
            lock (_lock)
                return _notice is not null && time.GetElapsedTime(_noticeStamp) < NoticeLife ? _notice : null;
        }
        set
        {
            lock (_lock)
            {
                _notice = value;
                _noticeStamp = time.GetTimestamp();
            }
        }
    }

    /// <summary>More frames than a finger can press.</summary>
    public bool IsPressedTooFast() => !_presses.Allows();

    /// <summary>Sets the live value; null after a fault or an unplug, so that nothing older can be captured.</summary>
    public void Show(GaugeReading? reading)
    {
        lock (_lock)
            _newest = reading;
    }

    /// <summary>Hands a reading or a fault to the request that waits for it.</summary>
    /// <returns>Request if one took it; Late if it answers one that was given up; else Button.</returns>
    public Trigger Deliver(GaugeReading answer)
    {
        lock (_lock)
        {
            if (_owed is not null)
            {
                _owed.SetResult();
                _owed = null;
                if (time.GetElapsedTime(_owedSince) < Quarantine)
                    return Trigger.Late;
            }
            if (_waiting?.TrySetResult(answer) == true)
                return Trigger.Request;
            return Endpoint.Mode == GaugeMode.Request ? Trigger.Late : Trigger.Button;
        }
    }

    /// <summary>Sends a request and waits for its answer. Not cancellable: an answer that is on its way must find its request.</summary>
    public async Task<GaugeReading> AskAsync(Action send)
    {
        GaugeException.Unless(Interlocked.Exchange(ref _asking, 1) == 0, "gauge.alreadyAsked", Endpoint.Tag);
        try
        {
            await QuarantineOver();
            var answer = new TaskCompletionSource<GaugeReading>(TaskCreationOptions.RunContinuationsAsynchronously);
            lock (_lock)
            {
                _owed = null;
                _waiting = answer;
            }
            await Task.Run(send);
            await Task.WhenAny(answer.Task, Task.Delay(AnswerTime, time));
            lock (_lock)
            {
                if (!answer.TrySetCanceled())
                    return answer.Task.Result;
                if (!RunsFree)
                {
                    _owed = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
                    _owedSince = time.GetTimestamp();
                }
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
            if (_owed is null)
                return Task.CompletedTask;
            var left = Quarantine - time.GetElapsedTime(_owedSince);
            return left > TimeSpan.Zero ? Task.WhenAny(_owed.Task, Task.Delay(left, time)) : Task.CompletedTask;
        }
    }
}
