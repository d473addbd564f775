using static System.Math;

namespace GearInspect.Gears.Tests;

/// <summary>Gears made by the handbook's formulas, thinned, turned undersize and read with a micrometer's error.</summary>
public class SettlingTests(ITestOutputHelper output)
{
    private static readonly double[] UsualModules =
    [
        1,
        1.25,
        1.5,
        2,
        2.5,
        3,
        4,
        5,
        6,
        8,
        25.4 / 20,
        25.4 / 16,
        25.4 / 12,
        25.4 / 10,
        25.4 / 8,
        25.4 / 6,
    ];
    private static readonly double[] UnusualModules =
    [
        .. new[] { 13, 15, 19, 25, 26, 28, 30, 36, 38, 17, 21, 23, 27, 34, 44, 7.5 }.Select(pitch => 25.4 / pitch),
        5 / PI,
        10 / PI,
        8 / PI,
        0.65,
        1.1,
        1.35,
        1.6,
        1.8,
        2.1,
        2.35,
        2.65,
        3.25,
        3.75,
        4.25,
    ];

    private readonly Random _random = new(19);

    [Theory]
    [
        InlineData(24, 52, 4, 21.271, 27.076, 2, 22.5),
        InlineData(50, 34.758, 6, 11.321, 13.294, 25.4 / 38, 20),
        InlineData(50, 52.832, 6, 17.208, 20.207, 25.4 / 25, 20)
    ]
    public void Rare_gears_of_the_lists_come_first(int teeth, double tip, int k, double span, double next, double module, double angle)
    {
        var found = new Identification(teeth, tip, new Dictionary<int, double> { [k] = span, [k + 1] = next });

        Assert.Equal((module, angle), (found.Candidates[0].Size.Millimetres, found.Candidates[0].PressureAngleDegrees));
        Assert.Equal(next - span, found.BasePitch.Value, 1e-9);
    }

    [Fact]
    public void A_gear_of_no_list_is_not_settled_and_its_module_and_angle_are_given()
    {
        var found = Measure(40, 2.35, 20, 0, isWorn: false);

        Assert.Equal((true, false, "gear.noFit"), (found.IsAmbiguous, found.HasFit, found.Advice.Code));
        Assert.Equal(2.35, found.UnshiftedModule, 0.001);
        Assert.Equal(20, found.UnshiftedAngleDegrees.Value, 0.2);
        Assert.All(found.Candidates, candidate => Assert.Equal(0, candidate.Share));
    }

    [Fact]
    public void Only_a_span_that_a_micrometer_can_take_is_asked_for()
    {
        // W3 is 15.43, W4 is 21.34 and W2 is 9.53.
        var found = new Identification(24, 52, new Dictionary<int, double> { [3] = 15.433 });

        Assert.Equal((4, 2), (found.NextK, found.NextKWithin(span => span <= 20)));
        Assert.Equal("gear.noMicrometer", found.AdviceWithin(span => span > 50).Code);
    }

    [Fact]
    public void At_least_95_in_100_usual_gears_are_settled_and_none_wrongly()
    {
        var settled = Enumerable
            .Range(0, 1500)
            .Count(_ =>
            {
                var module = Any(UsualModules);

                // Below module 1.75, 14°30' cannot be told from 15°.
                var angle = module > 1.75 ? Any(20, 20, 20, 14.5, 25) : Any(20, 20, 20, 25);
                return IsSettledRightly(_random.Next(14, 121), module, angle, Any(0, 0, 0, 0.2, 0.35, 0.5, -0.2));
            });

        output.WriteLine($"{settled} of 1500");
        Assert.InRange(settled, 1425, 1500);
    }

    [Fact]
    public void No_unusual_gear_is_settled_as_another()
    {
        var settled = Enumerable
            .Range(0, 1500)
            .Count(round =>
                round % 3 == 0
                    ? IsSettledRightly(_random.Next(14, 121), Any(UsualModules), Any(17.5, 22.5, 30, 16, 18.5, 27.5), 0)
                    : IsSettledRightly(_random.Next(14, 121), Any(UnusualModules), Any(20, 20, 14.5), 0)
            );

        output.WriteLine($"{settled} of 1500");
        Assert.InRange(settled, 300, 1000);
    }

    private double Any(params double[] values) => values[_random.Next(values.Length)];

    private bool IsSettledRightly(int teeth, double module, double angle, double shift)
    {
        var found = Measure(teeth, module, angle, shift, isWorn: true);
        if (found.IsAmbiguous)
            return false;

        var best = found.Candidates[0];
        Assert.True(
            Abs(best.Size.Millimetres / module - 1) < 1e-5 && best.PressureAngleDegrees == angle,
            $"z {teeth}, m {module}, {angle}°, x {shift} was settled as {best}"
        );
        return true;
    }

    private Identification Measure(int teeth, double module, double angle, double shift, bool isWorn)
    {
        // Across an even number of tips a caliper reads the diameter itself.
        teeth += teeth % 2;
        var alpha = double.DegreesToRadians(angle);
        var thinning = isWorn ? _random.NextDouble() * (0.04 + 0.06 * module) : 0;
        var tip = module * (teeth + 2 + 2 * shift) - (isWorn ? _random.NextDouble() * (0.02 + 0.04 * module) : 0);
        double Span(int k) =>
            module * Cos(alpha) * ((k - 0.5) * PI + teeth * (Tan(alpha) - alpha) + 2 * shift * Tan(alpha))
            - thinning
            + 0.004 * (_random.NextDouble() - 0.5);

        var first = Max(2, (int)(teeth * angle / 180 + 0.5 + shift));
        return new Identification(teeth, Round(tip, 2), new[] { first, first + 1 }.ToDictionary(k => k, k => Round(Span(k), 3)));
    }
}
