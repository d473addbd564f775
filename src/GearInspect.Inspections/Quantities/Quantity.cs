namespace GearInspect.Inspections.Quantities;

/// <summary>
/// A number with its unit. The number's scale is kept, and printed. Sums and differences are in the base unit of their kind.
/// Adding or comparing two kinds, such as a length and a temperature, throws.
/// </summary>
internal readonly record struct Quantity(decimal Value, Unit Unit) : IComparable<Quantity>
{
    /// <summary>The number in the base unit of its kind. For a length that is exact, since an inch is a finite decimal in millimetres.</summary>
    public decimal InBaseUnit() => Unit.ToBase(Value);

    /// <summary>The number in another unit of its kind, unrounded.</summary>
    public decimal In(Unit other)
    {
        RequireSameKind(Unit, other);
        return other.FromBase(InBaseUnit());
    }

    public decimal ToMm() => Unit.ToMm(Value);

    public Quantity Abs() => this with { Value = Math.Abs(Value) };

    public Quantity Plus(Quantity? other) => other is { } given ? this + given : this;

    public Quantity Minus(Quantity? other) => other is { } given ? this - given : this;

    public int CompareTo(Quantity other) => Unit == other.Unit ? Value.CompareTo(other.Value) : (this - other).Value.CompareTo(0);

    public static Quantity Max(Quantity one, Quantity other) => one >= other ? one : other;

    public static Quantity Min(Quantity one, Quantity other) => one <= other ? one : other;

    /// <summary>The result is null if there are no values.</summary>
    public static Quantity? MeanOf(IEnumerable<Quantity> values)
    {
        var all = values.ToList();
        if (all.Count == 0)
            return null;

        var unit = all[0].Unit.BaseUnit();
        return new Quantity(all.Average(value => value.In(unit)), unit);
    }

    public static Quantity operator +(Quantity one, Quantity other)
    {
        RequireSameKind(one.Unit, other.Unit);
        return new Quantity(one.InBaseUnit() + other.InBaseUnit(), one.Unit.BaseUnit());
    }

    public static Quantity operator -(Quantity one, Quantity other)
    {
        RequireSameKind(one.Unit, other.Unit);
        return new Quantity(one.InBaseUnit() - other.InBaseUnit(), one.Unit.BaseUnit());
    }

    public static Quantity operator *(Quantity value, decimal factor) => value with { Value = value.Value * factor };

    public static Quantity operator /(Quantity value, decimal divisor) => value with { Value = value.Value / divisor };

    public static bool operator <(Quantity one, Quantity other) => one.CompareTo(other) < 0;

    public static bool operator >(Quantity one, Quantity other) => one.CompareTo(other) > 0;

    public static bool operator <=(Quantity one, Quantity other) => one.CompareTo(other) <= 0;

    public static bool operator >=(Quantity one, Quantity other) => one.CompareTo(other) >= 0;

    private static void RequireSameKind(Unit one, Unit other)
    {
        if (one.Kind() != other.Kind())
            throw new InvalidOperationException($"{one} and {other} do not measure the same kind of quantity.");
    }
}
