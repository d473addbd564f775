namespace GearInspect.Gauges.Listening;

/// <summary>How a value came to be taken.</summary>
internal enum Trigger
{
    Button,
    Request,
    Capture,

    /// <summary>It came after its request had been given up, so nobody knows what was between the anvils.</summary>
    Late,
}

/// <param name="Tag">Null when no instrument is registered on the frame's channel.</param>
/// <param name="At">When the frame's last bytes arrived, also where it was captured later.</param>
/// <param name="Stamp">The same moment as a timestamp of <see cref="TimeProvider"/>, which setting the clock does not move.</param>
internal sealed record GaugeReading(string? Tag, string Port, Frame Frame, Trigger Trigger, DateTimeOffset At, long Stamp = 0);

/// <summary>Where the ports deliver. Each port calls from its own thread, in order. No method may throw, or wait for a database.</summary>
internal interface IGaugeSink
{
    /// <returns>Whether it is on its way into the records.</returns>
    bool Take(GaugeReading reading);

    void TakeTemperature(GaugeReading reading);

    void Cancel(string tag, Frame frame);

    /// <summary>Something to tell the operator and the log. Limited in rate.</summary>
    void Notice(string port, string? tag, GaugeNote note);

    /// <summary>A link, a live value or a notice changed.</summary>
    void Changed();
}
