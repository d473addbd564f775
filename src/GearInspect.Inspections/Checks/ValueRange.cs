using GearInspect.Inspections.Quantities;

namespace GearInspect.Inspections.Checks;

/// <summary>The least and the greatest of some readings.</summary>
internal sealed record ValueRange(Quantity Least, Quantity Most)
{
    public Quantity Width => Most - Least;

    public static ValueRange Including(ValueRange? others, Quantity value) =>
        others is null ? new ValueRange(value, value) : new ValueRange(Quantity.Min(others.Least, value), Quantity.Max(others.Most, value));

    public Quantity FarthestFrom(Quantity value) => Quantity.Max(value - Least, Most - value);
}
