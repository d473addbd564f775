using GearInspect.Inspections.Readings;

namespace GearInspect.Station.Gauges;

/// <summary>A press of a gauge's button, or of its cancel key. The members' names are part of the spool's format.</summary>
/// <param name="Tag">Null for a channel with no instrument.</param>
internal sealed record Press(string? Tag, Arrival Arrival, bool IsCancel = false)
{
    /// <summary>For a cancel: the id of the gauge's press before it, if the station has heard one since its start.</summary>
    public Guid? Follows { get; init; }
}
