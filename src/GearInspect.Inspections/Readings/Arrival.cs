using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;

namespace GearInspect.Inspections.Readings;

/// <summary>A value on its way into the records.</summary>
/// <param name="Unit">Null where the frame has none; the instrument's is then taken.</param>
/// <param name="IsLate">The gauge answered after its request had been given up.</param>
internal sealed record Arrival(
    decimal Value,
    Unit? Unit,
    string Raw,
    ReadingSource Source,
    DateTimeOffset At,
    string Port = "",
    bool IsSimulated = false,
    bool IsLate = false,
    string By = ""
)
{
    /// <summary>The id of the reading that it becomes, so that it is stored once however often that is tried.</summary>
    public Guid Id { get; init; } = Guid.CreateVersion7();

    /// <summary>When it arrived, by the clock that is never stepped. Such stamps mean nothing after a restart.</summary>
    public long? Stamp { get; init; }

    /// <summary>
    /// How long the station's audit chain was when it arrived, which still orders it after a restart. A spool of format 2 does not say.
    /// </summary>
    public long? ChainPosition { get; init; }

    /// <summary>It was kept through a restart.</summary>
    public bool IsRecovered { get; init; }

    /// <summary>An earlier attempt to store it may have succeeded unseen.</summary>
    public bool MayBeStored { get; init; }

    /// <summary>The reading that the value becomes, before any inspection has placed it.</summary>
    public Reading ToReading(Instrument? gauge, string stationCode)
    {
        var reading = new Reading
        {
            Id = Id,
            StationCode = stationCode,
            InstrumentId = gauge?.Id,
            Source = Source,
            IsSimulated = IsSimulated,
            Port = Port,
            Raw = Raw,
            Value = Value,
            Unit = Unit,
            Millimetres = Reading.MillimetresOf(Value, Unit),
            At = StationClock.Whole(At),
            By = By,
        };
        return reading.ShownBy(gauge);
    }
}
