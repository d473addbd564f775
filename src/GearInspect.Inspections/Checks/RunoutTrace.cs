using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Checks;

/// <summary>A reading in one tooth space.</summary>
/// <param name="Space">Counted from 1, in the direction of the measuring.</param>
/// <param name="Angle">From the first space, in radians.</param>
internal sealed record RunoutPoint(int Space, double Angle, Quantity Measured);

/// <summary>How far the teeth are off the axis, and which way.</summary>
/// <param name="Degrees">From the first space towards the highest readings, in the direction of the measuring.</param>
internal sealed record Eccentricity(double Mm, double Degrees)
{
    public Message Describe(Unit unit) => new("runout.eccentricity", unit.Size(Mm), (int)Math.Round(Degrees) % 360);
}

/// <summary>Readings taken around a gear, each in its tooth space. The places are spread as evenly as the teeth allow.</summary>
internal sealed class RunoutTrace
{
    private readonly int _places;
    private readonly List<ReadingResult> _taken = [];

    /// <param name="readings">All of one step, in order of arrival.</param>
    public RunoutTrace(int teeth, int places, IEnumerable<ReadingResult> readings)
    {
        Teeth = teeth;
        _places = places;
        var hasVoids = false;
        foreach (var reading in readings.Where(TookAPlace))
        {
            // A reading that is taken again goes where the voided one was, as the bench asked.
            var freed = hasVoids ? _taken.FindIndex(earlier => earlier.Voided?.At <= reading.Reading.At) : -1;
            if (freed >= 0)
                _taken[freed] = reading;
            else
                _taken.Add(reading);

            hasVoids |= reading.Voided is not null;
        }
    }

    public int Teeth { get; }

    public IReadOnlyList<RunoutPoint> Points =>
        field ??= [.. _taken.Take(_places).Index().Where(each => each.Item.Voided is null).Select(each => PointAt(each.Index, each.Item))];

    public bool IsWhole => Points.Count == _places;

    /// <summary>The space in which to put the ball now.</summary>
    public int NextSpace
    {
        get
        {
            var freed = _taken.FindIndex(reading => reading.Voided is not null);
            return SpaceOf((freed >= 0 ? freed : _taken.Count) % _places);
        }
    }

    /// <summary>The sine of one turn that fits the readings best. In every space, that is a = (2/z)·Σ r·cos θ and b = (2/z)·Σ r·sin θ.</summary>
    public Eccentricity? Fit()
    {
        if (_places < 3 || _taken.Count < _places || !IsWhole)
            return null;

        var cos = Centred(point => Math.Cos(point.Angle));
        var sin = Centred(point => Math.Sin(point.Angle));
        var values = Centred(point => (double)point.Measured.ToMm());
        var determinant = Dot(cos, cos) * Dot(sin, sin) - Dot(cos, sin) * Dot(cos, sin);
        var a = (Dot(values, cos) * Dot(sin, sin) - Dot(values, sin) * Dot(cos, sin)) / determinant;
        var b = (Dot(values, sin) * Dot(cos, cos) - Dot(values, cos) * Dot(cos, sin)) / determinant;
        var degrees = Math.Round(double.RadiansToDegrees(Math.Atan2(b, a)), 1);
        return new Eccentricity(Math.Round(double.Hypot(a, b), 6), Math.Round((degrees + 360) % 360, 1));
    }

    /// <summary>A press by accident was in no space of its own, so the readings after it move up when it is voided.</summary>
    private static bool TookAPlace(ReadingResult reading)
    {
        if (reading.Voided is not { } voided)
            return reading.State == ReadingState.Accepted;

        var hadCounted = reading.Reading.Hold is null || reading.Confirmed is not null;
        return hadCounted && voided.VoidReason != VoidReason.Accidental;
    }

    private static double Dot(double[] first, double[] second) => first.Zip(second, (one, other) => one * other).Sum();

    private double[] Centred(Func<RunoutPoint, double> value)
    {
        var mean = Points.Average(value);
        return [.. Points.Select(point => value(point) - mean)];
    }

    private int SpaceOf(int place) => 1 + place * Teeth / _places;

    private RunoutPoint PointAt(int place, ReadingResult reading) =>
        new(SpaceOf(place), 2 * Math.PI * (SpaceOf(place) - 1) / Teeth, reading.Measured);
}
