using System.Collections.Concurrent;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace GearInspect.Inspections.Statistics;

/// <summary>The mean (d2) and the standard deviation (d3) of the range of n standard normal values, integrated from their definitions.</summary>
internal static class RangeConstants
{
    private static readonly ConcurrentDictionary<int, (double D2, double D3)> Known = new();

    public static (double D2, double D3) Of(int n) => Known.GetOrAdd(n, size =>
        {
            static double Phi(double x) => Normal.CDF(0, 1, x);
            double Exceeds(double range) =>
                1 - size * Integrate.GaussLegendre(x => Normal.PDF(0, 1, x) * Math.Pow(Phi(x + range) - Phi(x), size - 1), -8, 8, 128);
            var mean = Integrate.GaussLegendre(Exceeds, 0, 12, 64);
            return (mean, Math.Sqrt(Integrate.GaussLegendre(range => 2 * range * Exceeds(range), 0, 12, 64) - mean * mean));
        });

    /// <summary>To the three decimals of the printed tables, so that a chart agrees with one worked by hand.</summary>
    public static double TabledD2(int n) => Math.Round(Of(n).D2, 3);
}
