namespace GearInspect.Gauges.Links;

/// <summary>One instrument's link, as of now.</summary>
/// <param name="Problem">Why the port is not open, or what an open port lacks.</param>
/// <param name="Live">The newest value of a free-running gauge or a thermometer, while it is fresh.</param>
/// <param name="Notice">The last fault or status from the gauge, while it is recent.</param>
internal sealed record GaugeStatus(
    bool IsConnected,
    GaugeNote? Problem = null,
    Frame? Live = null,
    GaugeNote? Notice = null,
    bool CanCapture = false
);
