using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;

namespace GearInspect.Inspections.Tests.Shop;

/// <summary>One gear as it was really made. Its places are numbered in the order in which the operator measures them.</summary>
internal sealed class Piece
{
    private readonly Drawing _drawing;
    private readonly double _thinning;
    private readonly double _badThinning;

    /// <param name="badPlace">The place of the one bad tooth, if the piece gets one.</param>
    public Piece(Drawing drawing, Random random, int badPlace)
    {
        _drawing = drawing;
        var tolerance = drawing.Tolerance;
        var beyond = random.Pick(random.Between(0.03, 0.3) * tolerance, random.Between(0.3, 3) * tolerance, 0.1 * drawing.Nominal.Module);
        _badThinning = drawing.LeastThinning + (random.Next(3) == 0 ? -beyond : tolerance + beyond);
        _thinning = drawing.LeastThinning + random.Between(0.03, 0.97) * tolerance;
        Tip = drawing.NominalTip - random.Between(0.15, 0.85) * drawing.TipTolerance;
        switch (random.Next(8))
        {
            case 0 or 1:
                _thinning = _badThinning;
                break;
            case 2 or 3:
                BadPlace = badPlace;
                break;
            case 4:
                Tip -= drawing.TipTolerance * random.Between(1, 2);
                break;
        }
    }

    public int? BadPlace { get; }

    public double Tip { get; }

    public TrueGear At(int place) => _drawing.Nominal.Thinned(place == BadPlace ? _badThinning : _thinning);

    /// <summary>Some size lies outside its limits by more than its gauge could blur.</summary>
    public bool IsBad => _drawing.Lines.Any(line => Margin(line) < -Blur(line));

    /// <summary>Every size lies inside its limits by more than that, and clear of any guard band.</summary>
    public bool IsGood => _drawing.Lines.All(line => Margin(line) > Blur(line) + GuardBand(line));

    /// <summary>How far the worst place lies inside the nearer limit, in millimetres.</summary>
    public double Margin(Line line)
    {
        double[] sizes = line.SizeOf is null ? [Tip] : [line.SizeOf(At(-1)), line.SizeOf(At(BadPlace ?? -1))];
        var lower = _drawing.Unit.ToMm(line.Spec.Lower) ?? double.NegativeInfinity;
        var upper = _drawing.Unit.ToMm(line.Spec.Upper) ?? double.PositiveInfinity;
        return Math.Min(sizes.Min() - lower, upper - sizes.Max());
    }

    /// <summary>A chord also rests on the reading of the tip, and limits over pins are rounded again when they move.</summary>
    public double Blur(Line line)
    {
        var digit = (double)_drawing.Unit.ToMm(_drawing.Gauge(line.Gauge).Resolution.Value);
        return digit * (line.Kind is Characteristic.ChordalThickness or Characteristic.OverPins ? 1.5 : 1);
    }

    private double GuardBand(Line line) => line.Spec.Rule == DecisionRule.Simple ? 0 : 0.3 * _drawing.Tolerance;
}
