namespace GearInspect.Inspections.Findings;

/// <summary>When a record was stored.</summary>
/// <param name="Place">Its place among all records of the database. A record that is not stored yet has none.</param>
internal sealed record Moment(long? Place, DateTimeOffset At)
{
    /// <summary>A clock can be set back, and the clocks of two stations differ. So they decide only where a place is missing.</summary>
    public bool IsBefore(Moment other) => Place is { } own && other.Place is { } theirs ? own < theirs : At < other.At;
}

/// <summary>One use of an instrument: a reading that rests on it, or a check that was made on it.</summary>
/// <param name="CalibrationId">The certificate that was noted with it, which may be of another instrument.</param>
internal sealed record Use(Moment When, Guid? CalibrationId);
