namespace GearInspect.Inspections;

/// <summary>Instants are UTC. A due date holds through that day in the station's time zone.</summary>
internal sealed class StationClock(TimeProvider time, TimeZoneInfo zone)
{
    public TimeZoneInfo Zone => zone;

    /// <summary>In whole microseconds, as instants are stored.</summary>
    public DateTimeOffset Now => Whole(time.GetUtcNow());

    /// <summary>The present by a clock that is never stepped. It orders events within one run of the station.</summary>
    public long Stamp => time.GetTimestamp();

    public DateOnly Today => DayOf(Now);

    public static DateTimeOffset Whole(DateTimeOffset instant) => instant.AddTicks(-(instant.Ticks % TimeSpan.TicksPerMicrosecond));

    public DateTimeOffset StartOf(DateOnly day)
    {
        var midnight = day.Year < 1970 ? new DateTime(1970, 1, 2) : day.ToDateTime(TimeOnly.MinValue);
        return new DateTimeOffset(midnight, zone.GetUtcOffset(midnight));
    }

    public DateOnly DayOf(DateTimeOffset instant) => DateOnly.FromDateTime(TimeZoneInfo.ConvertTime(instant, zone).DateTime);

    public TimeSpan Since(long stamp) => time.GetElapsedTime(stamp);
}
