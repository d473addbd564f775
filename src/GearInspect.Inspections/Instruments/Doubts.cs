using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Instruments;

/// <summary>Values that are possible, but far more often a slip, such as micrometres typed where millimetres were asked.</summary>
internal static class Doubts
{
    private const int MostDigitsOfU = 10;
    private const int MostDigitsOfLimit = 50;
    private const int FewestDigitsInRange = 50;

    // Below this, in millimetres, no figure of a length is questioned, however fine the instrument.
    private const decimal SmallMm = 0.02m;

    public static IEnumerable<Message> On(Instrument instrument)
    {
        if (instrument.TakesReadings() && instrument.Resolution * FewestDigitsInRange > instrument.RangeMax - instrument.RangeMin)
            yield return new Message("doubt.resolution", new Quantity(instrument.Resolution, instrument.Unit));
        if (IsLarge(instrument.MaxError, MostDigitsOfLimit, instrument))
            yield return new Message("doubt.maxError", new Quantity(instrument.MaxError!.Value, instrument.Unit));
    }

    public static IEnumerable<Message> On(decimal? uncertainty, Instrument instrument)
    {
        if (IsLarge(uncertainty, MostDigitsOfU, instrument))
            yield return new Message(
                "doubt.uncertainty",
                new Quantity(uncertainty!.Value, instrument.Unit),
                new Quantity(instrument.Resolution, instrument.Unit)
            );
    }

    private static bool IsLarge(decimal? figure, int digits, Instrument instrument) =>
        figure is { } value
        && value > digits * instrument.Resolution
        && (!instrument.Unit.IsLength() || instrument.Unit.ToMm(value) > SmallMm);
}
