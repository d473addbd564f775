namespace GearInspect.Inspections.Instruments;

internal enum InstrumentKind
{
    Caliper,
    OutsideMicrometer,
    GearMicrometer,
    ToothCaliper,
    InsideMicrometer,
    Pins,
    Thermometer,
}

/// <summary>An entry in the register. Range and resolution are in its own <see cref="Unit"/>.</summary>
internal sealed record Instrument
{
    public required Guid Id { get; init; }
    public required string Tag { get; init; }
    public required InstrumentKind Kind { get; init; }
    public string Manufacturer { get; init; } = "";
    public string Model { get; init; } = "";
    public string SerialNumber { get; init; } = "";
    public required Unit Unit { get; init; }
    public required decimal RangeMin { get; init; }
    public required decimal RangeMax { get; init; }
    public required decimal Resolution { get; init; }
    public string Location { get; init; } = "";
    public Connection? Connection { get; init; }
    public bool IsOutOfService { get; init; }

    /// <summary>The station whose port the connection names.</summary>
    public string StationCode { get; init; } = "";

    /// <summary>Only one inspection at a time can receive a gauge's readings. A room's thermometer serves them all.</summary>
    public bool IsExclusive() => Connection is not null && TakesReadings();

    public bool TakesReadings() => Kind is not (InstrumentKind.Pins or InstrumentKind.Thermometer);

    public bool HasTag(string tag) => Tag.Equals(tag.Trim(), StringComparison.OrdinalIgnoreCase);

    public bool Covers(decimal millimetres) => millimetres >= Unit.ToMm(RangeMin) && millimetres <= Unit.ToMm(RangeMax);

    public double ResolutionMm() => (double)Unit.ToMm(Resolution);
}
