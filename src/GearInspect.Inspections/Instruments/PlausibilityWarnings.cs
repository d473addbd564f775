using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Instruments;

/// <summary>Values that are possible, but far more often a slip, such as micrometres typed where millimetres were asked.</summary>
internal static class PlausibilityWarnings
{
    public const int LongestUsualMonths = 60;

    private const int MostDigitsOfU = 10;
    private const decimal LeastDigitsOfU = 0.01m;
    private const int MostDigitsOfError = 10;
    private const int MostDigitsOfLimit = 50;
    private const int FewestDigitsInRange = 50;

    // Below this, in millimetres, no figure of a length is questioned, however fine the instrument.
    private const decimal SmallMm = 0.02m;

    public static IEnumerable<Message> On(Instrument instrument)
    {
        if (instrument.TakesReadings() && instrument.Resolution * FewestDigitsInRange > instrument.RangeMax - instrument.RangeMin)
            yield return new Message("doubt.resolution", new Quantity(instrument.Resolution, instrument.Unit));
        if (instrument.Kind == InstrumentKind.Thermometer && !instrument.IsFineEnoughForRoom())
            yield return new Message("doubt.coarseThermometer", new Quantity(instrument.Resolution, instrument.Unit));
        if (IsLarge(instrument.MaxError, MostDigitsOfLimit, instrument))
            yield return new Message("doubt.maxError", new Quantity(instrument.MaxError!.Value, instrument.Unit));
    }

    public static IEnumerable<Message> On(Calibration entry, Instrument instrument)
    {
        var unit = instrument.Unit;
        var resolution = new Quantity(instrument.Resolution, unit);
        if (IsLarge(entry.Uncertainty, MostDigitsOfU, instrument))
            yield return new Message("doubt.uncertainty", new Quantity(entry.Uncertainty!.Value, unit), resolution);
        if (instrument.TakesReadings() && entry.Uncertainty < instrument.Resolution * LeastDigitsOfU)
            yield return new Message("doubt.smallUncertainty", new Quantity(entry.Uncertainty.Value, unit), resolution);
        if (IsLarge(entry.FoundError, MostDigitsOfLimit, instrument))
            yield return new Message("doubt.foundError", new Quantity(entry.FoundError!.Value, unit));
        if (instrument.MaxError is null && IsLarge(entry.LargestError(), MostDigitsOfError, instrument))
            yield return new Message("doubt.points", new Quantity(entry.LargestError()!.Value, unit));
        if (entry.DueOn > entry.CalibratedOn.AddMonths(LongestUsualMonths))
            yield return new Message("doubt.dueOn", entry.CalibratedOn, entry.DueOn);
    }

    /// <summary>What is doubtful about an entry beside those that the instrument already has.</summary>
    public static IEnumerable<Message> Beside(Calibration entry, IReadOnlyList<Calibration> standing)
    {
        var wrong = standing.FirstOrDefault(other => other.Id == entry.Supersedes);
        if (wrong is not null && wrong.CalibratedOn != entry.CalibratedOn && wrong.DueOn == entry.DueOn)
            yield return new Message("doubt.dueOnKept", entry.CalibratedOn, entry.DueOn);

        // Of two copies, a correction would mend only one.
        if (wrong is null && standing.Any(other => IsSameCertificate(other, entry)))
            yield return new Message("doubt.certificate", entry.Certificate, entry.CalibratedOn);
    }

    private static bool IsSameCertificate(Calibration one, Calibration other) =>
        one.CalibratedOn == other.CalibratedOn && one.Certificate.Equals(other.Certificate, StringComparison.OrdinalIgnoreCase);

    private static bool IsLarge(decimal? figure, int digits, Instrument instrument) =>
        figure is { } value
        && value > digits * instrument.Resolution
        && (!instrument.Unit.IsLength() || instrument.Unit.ToMm(value) > SmallMm);
}
