using GearInspect.Inspections.Instruments;

namespace GearInspect.Inspections.Runs;

/// <summary>Everything stored about one inspection, each list in the order in which it was written. It feeds every output.</summary>
internal sealed record InspectionRecord(Inspection Inspection)
{
    public IReadOnlyList<Reading> Readings { get; init; } = [];
    public IReadOnlyList<Amendment> Amendments { get; init; } = [];
    public IReadOnlyList<Visual> Visuals { get; init; } = [];
    public IReadOnlyList<TemperatureMark> Temperatures { get; init; } = [];

    /// <summary>All certificates of the kit's instruments, those recorded since the start included.</summary>
    public IReadOnlyList<Calibration> Calibrations { get; init; } = [];

    /// <summary>Those of the kit that are out of service now.</summary>
    public IReadOnlyList<Guid> OutOfService { get; init; } = [];

    /// <summary>The latest.</summary>
    public Closure? Closure { get; init; }

    public InspectionStatus Status => Closure?.Status ?? InspectionStatus.Open;

    public Snapshot Snapshot => Inspection.Snapshot;

    public Visual Visual => Visuals[^1];

    public bool IsSimulated => Inspection.IsSimulated || Readings.Any(reading => reading.IsSimulated);

    public Calibration? CalibrationAt(Instrument instrument, DateTimeOffset instant) =>
        Calibration.Latest(Calibrations.Where(calibration => calibration.InstrumentId == instrument.Id), instant);
}
