using System.Diagnostics;

namespace GearInspect.Benchmarks;

/// <summary>Prints each result as a row of a Markdown table.</summary>
internal static class Figure
{
    public static bool AllHold { get; private set; } = true;

    public static void Print(string measure, string result, string target, bool holds)
    {
        AllHold &= holds;
        Console.WriteLine($"| {measure} | {result} | {target} | {(holds ? "yes" : "**no**")} |");
    }

    /// <summary>By nearest rank.</summary>
    public static double Percentile(this IReadOnlyCollection<double> samples, double percent) =>
        samples.Order().ElementAt((int)Math.Ceiling(samples.Count * percent / 100.0) - 1);

    public static async Task<double> Milliseconds(Func<Task> action)
    {
        var start = Stopwatch.GetTimestamp();
        await action();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
