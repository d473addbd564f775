namespace GearInspect.Station.Gauges;

/// <summary>
/// Lets whatever stores presses tell <see cref="DatabaseWatch"/> that they are waiting. It stands apart because the watch depends on
/// the gauges, which therefore cannot depend on it.
/// </summary>
internal sealed class WriteTrouble
{
    private volatile bool _isReported;

    public bool IsReported => _isReported;

    /// <summary>While this is true, /health answers 503. Pages go on working.</summary>
    public void Report(bool isInTrouble) => _isReported = isInTrouble;
}
