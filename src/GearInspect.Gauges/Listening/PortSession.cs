using GearInspect.Gauges.Links;
using GearInspect.Gauges.Protocols;
using GearInspect.Gauges.Setup;

namespace GearInspect.Gauges.Listening;

/// <summary>One port with its protocol: turns its bytes into frames and gives each to the instrument on its channel.</summary>
internal sealed class PortSession : IPortObserver
{
    private static readonly TimeSpan SettleTime = TimeSpan.FromMilliseconds(60),
        FrameTime = TimeSpan.FromSeconds(2),
        PollPeriod = TimeSpan.FromSeconds(5);

    private readonly string _port;
    private readonly IGaugeSink _sink;
    private readonly TimeProvider _time;
    private readonly RateLimit _notices,
        _strays,
        _redraws;
    private volatile Gauge[] _gauges = [];
    private volatile GaugeStatus _link = new(false);
    private FrameReader _reader;
    private long _lastByte;
    private long? _lastPoll;

    public PortSession(GaugeEndpoint first, OpenLink open, IGaugeSink sink, TimeProvider time)
    {
        (_port, Protocol, Line, _sink, _time) = (first.Port, first.Protocol, first.Line, sink, time);
        _notices = new RateLimit(10, TimeSpan.FromMinutes(1), time);
        _strays = new RateLimit(20, TimeSpan.FromMinutes(10), time);
        _redraws = new RateLimit(2, TimeSpan.FromMilliseconds(500), time);
        _reader = new FrameReader(Protocol);
        Loop = new PortLoop(_port, Line, open, this);
    }

    public Protocol Protocol { get; }

    public LineSettings Line { get; }

    public PortLoop Loop { get; }

    public Traffic Traffic { get; } = new();

    public GaugeStatus Link => _link;

    /// <summary>Changes who is on the port without closing it.</summary>
    public void Assign(IEnumerable<GaugeEndpoint> endpoints) =>
        _gauges = [
            .. endpoints.Select(endpoint =>
            {
                var gauge = Find(endpoint.Tag) ?? new Gauge(endpoint, _time);
                gauge.Endpoint = endpoint;
                return gauge;
            }),
        ];

    public Gauge? Find(string tag) => Array.Find(_gauges, gauge => gauge.Endpoint.Tag == tag);

    public void SendRequest(GaugeEndpoint endpoint) =>
        Loop.Use(link =>
        {
            if (endpoint.Request != GaugeEndpoint.DtrPulse)
            {
                link.Write(endpoint.RequestBytes());
                return;
            }
            // A simplex cable wants DTR low for at least 110 ms.
            link.SetDtr(false);
            Thread.Sleep(130);
            link.SetDtr(true);
        });

    public void Opened(ILink link)
    {
        // A new reader, so that a half frame from before the cable was pulled joins nothing.
        (_reader, _lastPoll, _lastByte) = (new FrameReader(Protocol), null, _time.GetTimestamp());
        if (Protocol.FragmentsCanParse)
        {
            var flowing = new byte[1024];
            _reader.Skip(flowing.AsSpan(0, link.Read(flowing, SettleTime)));
        }
        var lacksLines = !link.HasModemLines && Protocol.NeedsModemLines;
        SetLink(new GaugeStatus(true, lacksLines ? new GaugeNote("gauge.noModemLines", _port) : null));
    }

    public void Closed(GaugeNote why)
    {
        foreach (var gauge in _gauges)
        {
            gauge.Show(null);
            gauge.MayHaveMissedOne = true;
        }
        SetLink(new GaugeStatus(false, why));
    }

    public void Received(ReadOnlySpan<byte> bytes)
    {
        var now = _time.GetUtcNow();
        if (!bytes.IsEmpty)
        {
            Traffic.Add(bytes, now);
            foreach (var frame in _reader.Push(bytes))
                Route(frame, now);
            _lastByte = _time.GetTimestamp();
        }
        else if (_reader.HasPartialFrame && _time.GetElapsedTime(_lastByte) > FrameTime && _reader.Flush() is { } fragment)
        {
            Route(fragment, now);
        }
        PollThermometers();
    }

    private void SetLink(GaugeStatus link)
    {
        var before = _link;
        _link = link;
        if (before.IsConnected == link.IsConnected && before.Problem?.Code == link.Problem?.Code)
            return;
        if (link.Problem is not null && _notices.Allows())
            _sink.Notice(_port, null, link.Problem);
        _sink.Changed();
    }

    private void Route(Frame frame, DateTimeOffset at)
    {
        var hearers = Array.FindAll(_gauges, gauge => gauge.Endpoint.Hears(frame));
        if (frame.Kind == FrameKind.Reading)
        {
            if (hearers is [var gauge])
                Take(gauge, frame, at);
            else if (!Protocol.IsThermometer)
                TakeStray(frame, at);
        }
        else if (frame.IsCancel && frame.Channel is not null && hearers is [{ MayHaveMissedOne: false } gauge])
        {
            _sink.Cancel(gauge.Endpoint.Tag, frame);
        }
        else if (frame.Code != "gauge.information")
        {
            foreach (var hearer in hearers)
            {
                var isGarbled = frame.Kind == FrameKind.Malformed;
                hearer.MayHaveMissedOne |= isGarbled || frame.Kind == FrameKind.Fault;
                if (frame.Kind == FrameKind.Fault || frame.Code == "gauge.heldValue" || (isGarbled && !Protocol.IsThermometer))
                    hearer.Show(null);
                if (frame.Kind == FrameKind.Fault)
                    hearer.Deliver(frame);
            }
            Tell(hearers, new GaugeNote(frame.IsCancel ? "gauge.oddStatus" : frame.Code!, Escapes.Show(frame.Raw)));
        }
    }

    private void Take(Gauge gauge, Frame frame, DateTimeOffset at)
    {
        var (endpoint, shown) = (gauge.Endpoint, gauge.Live?.Value);
        gauge.MayHaveMissedOne = false;
        if (gauge.RunsFree)
        {
            if (!gauge.IsOwnDisplay(frame))
                return;
            gauge.Show(frame);
            gauge.Deliver(frame);
            if (Protocol.IsThermometer)
                _sink.TakeTemperature(new GaugeReading(endpoint.Tag, _port, frame, Trigger.Capture, at));
            if (shown != frame.Value && _redraws.Allows())
                _sink.Changed();
            return;
        }

        var trigger = gauge.Deliver(frame);
        if (trigger == Trigger.Request)
            return;
        gauge.MayHaveMissedOne = !_sink.Take(new GaugeReading(endpoint.Tag, _port, frame, trigger, at));
        if (gauge.IsPressedTooFast())
            Tell([gauge], new GaugeNote("gauge.seemsToStream"));
    }

    /// <summary>A press on a channel that nobody registered is still kept, though not without end.</summary>
    private void TakeStray(Frame frame, DateTimeOffset at)
    {
        if (_strays.Allows())
            _sink.Take(new GaugeReading(null, _port, frame, Trigger.Button, at));
        Tell(_gauges, new GaugeNote("gauge.unknownChannel", frame.Channel ?? 0, _port));
    }

    private void Tell(Gauge[] gauges, GaugeNote note)
    {
        foreach (var gauge in gauges)
            gauge.Notice = note;
        if (_notices.Allows())
            _sink.Notice(_port, gauges is [var only] ? only.Endpoint.Tag : null, note);
        if (_redraws.Allows())
            _sink.Changed();
    }

    private void PollThermometers()
    {
        if (!Protocol.IsThermometer || (_lastPoll is { } last && _time.GetElapsedTime(last) < PollPeriod))
            return;
        _lastPoll = _time.GetTimestamp();
        foreach (var gauge in _gauges.Where(gauge => gauge.Endpoint is { CanBeAsked: true, Mode: not GaugeMode.Stream }))
            SendRequest(gauge.Endpoint);
    }
}
