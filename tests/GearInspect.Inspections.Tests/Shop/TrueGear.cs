using static System.Math;

namespace GearInspect.Inspections.Tests.Shop;

/// <summary>What gauges find on an involute gear, in millimetres and radians. It shares no code with the product.</summary>
/// <param name="Thickness">The normal tooth thickness on the reference circle.</param>
internal sealed record TrueGear(int Teeth, double Module, double Alpha, double Beta, bool IsInternal, double Thickness)
{
    public double Diameter => Teeth * Module / Cos(Beta);

    public double BasePitch => PI * Module * Cos(Alpha);

    private double TransverseAlpha => Atan(Tan(Alpha) / Cos(Beta));

    private double BaseDiameter => Diameter * Cos(TransverseAlpha);

    public TrueGear Thinned(double by) => this with { Thickness = Thickness - by };

    public TrueGear Grown(double factor) => this with { Module = Module * factor, Thickness = Thickness * factor };

    public double Span(int k) => (k - 1) * BasePitch + Cos(Alpha) * (Thickness + Teeth * Module * Inv(TransverseAlpha));

    /// <summary>Over two balls, or between them. On a spur gear, pins give the same.</summary>
    public double OverBalls(double ball)
    {
        var side = IsInternal ? -1 : 1;
        var space = PI * Module - Thickness;
        var involute = Inv(TransverseAlpha) + side * (ball / Cos(Alpha) - space) / (Teeth * Module);
        var centres = BaseDiameter / Cos(Solve(angle => Inv(angle) - involute, 0, 1.5));
        return centres * (Teeth % 2 == 0 ? 1 : Cos(PI / 2 / Teeth)) + side * ball;
    }

    /// <summary>The width of a spur gear's tooth at some distance from the axis, measured along the tooth's centre line.</summary>
    public double WidthAt(double level)
    {
        var radius = Solve(each => each * Cos(HalfAngle(each)) - level, BaseDiameter / 2, Diameter);
        return 2 * radius * Sin(HalfAngle(radius));
    }

    private static double Inv(double angle) => Tan(angle) - angle;

    /// <summary>The root of a rising function.</summary>
    private static double Solve(Func<double, double> function, double low, double high)
    {
        while (high - low > 1e-11)
        {
            var middle = (low + high) / 2;
            if (function(middle) < 0)
                low = middle;
            else
                high = middle;
        }

        return low;
    }

    private double HalfAngle(double radius) => Thickness / Diameter + Inv(Alpha) - Inv(Acos(BaseDiameter / 2 / radius));
}
