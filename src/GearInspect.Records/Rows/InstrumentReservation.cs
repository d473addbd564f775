namespace GearInspect.Records.Rows;

/// <summary>An instrument's place in an open inspection. The rows go when it closes, so they also say which inspections are open.</summary>
internal sealed class InstrumentReservation
{
    public required Guid InspectionId { get; init; }
    public required Guid InstrumentId { get; init; }

    /// <summary>The inspection receives this gauge's readings. The database allows one such row for each instrument.</summary>
    public required bool IsExclusive { get; set; }
}
