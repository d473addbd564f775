using CsCheck;
using GearInspect.Tests;
using static System.Math;
using static GearInspect.Gears.Tests.Make;

namespace GearInspect.Gears.Tests;

public class IdentificationTests
{
    /// <summary>The handbook formula, rounded as a micrometer reads.</summary>
    private static Dictionary<int, double> Spans(int teeth, double module, double angle, double shift, double wear = 0)
    {
        var (alpha, first) = (Rad(angle), Max(2, (int)(teeth * angle / 180 + 1 + shift)));
        return new[] { first, first + 1 }.ToDictionary(
            k => k,
            k => Round(module * Cos(alpha) * ((k - 0.5) * PI + teeth * (Tan(alpha) - alpha) + 2 * shift * Tan(alpha)) - wear, 3)
        );
    }

    [Fact]
    public void The_tip_alone_names_the_size_but_is_never_settled_and_asks_for_a_span()
    {
        var found = new Identification(60, 124, new Dictionary<int, double>());
        Assert.Equal(
            (2, true, 7, "gear.measureSpan"),
            (found.Candidates[0].Size.Module, found.IsAmbiguous, found.NextK, found.Advice.Code)
        );
    }

    [Fact]
    public void A_tip_between_module_2_5_and_10_pitch_offers_both()
    {
        var sizes = new Identification(20, 55.45, new Dictionary<int, double>())
            .Candidates.Take(2)
            .Select(candidate => candidate.Size.Millimetres);
        Assert.Equal([2.5, 2.54], sizes.Order());
    }

    [Fact]
    public void An_odd_tooth_count_is_allowed_for() =>
        Assert.Equal(0, new Identification(13, 29.908, new Dictionary<int, double>()).Candidates[0].Shift, 1e-3);

    [Fact]
    public void Two_spans_settle_an_enlarged_pinion()
    {
        var found = new Identification(12, 45, Spans(12, 3, 20, 0.5));
        var best = found.Candidates[0];
        Assert.Equal((3, 20, 0.5, false), (best.Size.Module, best.PressureAngleDegrees, best.DesignShift, found.IsAmbiguous));
        Assert.Equal(0.5, best.Shift, 2e-3);
    }

    [Fact]
    public void Wear_under_a_standard_tip_is_not_taken_for_a_shift()
    {
        var best = new Identification(40, 133.3, Spans(40, 25.4 / 8, 14.5, 0, wear: 0.25)).Candidates[0];
        Assert.Equal((8, 14.5, 0), (best.Size.DiametralPitch, best.PressureAngleDegrees, best.DesignShift));
    }

    [Fact]
    public void On_small_teeth_14_5_and_15_degrees_are_not_told_apart()
    {
        // A worn 16 dp gear at 15°, whose spans happen to fit 14°30' better.
        var found = new Identification(19, 33.98, new Dictionary<int, double> { [2] = 7.473, [3] = 12.304 });
        Assert.Equal((16, true), (found.Candidates[0].Size.DiametralPitch, found.IsAmbiguous));
    }

    [Fact]
    public void Spans_that_fit_no_standard_gear_give_no_candidate()
    {
        var found = new Identification(24, 52, new Dictionary<int, double> { [3] = 15.4, [4] = 23.9 });
        Assert.Equal((0, true, "gear.noCandidate"), (found.Candidates.Count, found.IsAmbiguous, found.Advice.Code));
    }

    [Fact]
    public void A_gear_is_found_or_the_answer_says_that_it_is_ambiguous()
    {
        var settled = 0;
        var sizes = AnyOf([.. StandardSize.All.Where(size => size.Millimetres >= 1 && size.Module is not (1.591549 or 3.183099))]);
        Gen.Select(sizes, Gen.Int[7, 60], AnyOf(14.5, 15, 17.5, 20, 25, 30), AnyOf(0, 0, 0.25, 0.5, -0.2), Gen.Double[0, 0.04])
            .ForAll(600, gear =>
            {
                var (size, half, angle, shift, wear) = gear;
                var (teeth, module) = (2 * half, size.Millimetres);
                var found = new Identification(
                    teeth,
                    Round(module * (teeth + 2 + 2 * shift), 2),
                    Spans(teeth, module, angle, shift, wear * module)
                );
                Assert.Contains(found.Candidates.Take(found.IsAmbiguous ? 3 : 1), candidate =>
                    candidate.Size == size && candidate.PressureAngleDegrees == angle
                );
                if (!found.IsAmbiguous)
                    settled++;
            });

        // A third of these gears have 14°30' or 15°, which a span seldom tells apart.
        Assert.InRange(settled, 400, 600);
    }
}
