namespace GearInspect.Gauges.Links;

/// <summary>An open port. After its first exception it is dead, and a new one must be opened.</summary>
internal interface ILink : IDisposable
{
    /// <summary>False when DTR and RTS could not be set.</summary>
    bool HasModemLines { get; }

    /// <summary>
    /// Blocks until bytes come, or returns 0 after <paramref name="timeout"/>. Throws once the device is gone.
    /// A byte that failed its parity check comes as <see cref="ParityMarks.Damaged"/>.
    /// </summary>
    int Read(byte[] buffer, TimeSpan timeout);

    void Write(byte[] bytes);

    void SetDtr(bool on);
}

/// <exception cref="GaugeException">The port cannot be opened.</exception>
internal delegate ILink OpenLink(string port, LineSettings line);
