using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Plans;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Tests;
using static GearInspect.Tests.Samples;

namespace GearInspect.Inspections.Tests;

public class VerdictTests
{
    [Theory]
    [InlineData("15.353", "Fail"), InlineData("15.354", "Pass"), InlineData("15.382", "Pass"), InlineData("15.3821", "Fail")]
    public void Limits_are_inclusive_and_a_reading_is_never_rounded(string value, string verdict)
    {
        var bench = new PaperBench(Part(Span with { Readings = 1 }), Gauge("DISC", InstrumentKind.GearMicrometer, 0, 25, 0.0001m));

        Assert.Equal(verdict, bench.Measure("DISC", value, Unit.Mm).Verdict.ToString());
    }

    [Fact]
    public void One_bad_reading_fails_the_gear_although_the_mean_is_good() =>
        Assert.Equal(Verdict.Fail, new PaperBench(Part(Span)).MeasureAll("DISC", "15.350", "15.380").Now.Verdict);

    [Fact]
    public void A_check_with_no_limits_keeps_the_gear_from_passing_unless_it_is_only_informative()
    {
        Verdict With(params CheckSpec[] checks) =>
            new PaperBench(Part(checks)).MeasureAll("DISC", "15.360", "15.361").MeasureAll("CAL", "51.96").Now.Verdict;
        var open = Tip with { Lower = null, Upper = null };
        Assert.Equal(Verdict.NotJudged, With(open, Span));
        Assert.Equal(Verdict.Pass, With(open with { Informative = true }, Span));
        Assert.Equal(Verdict.NotJudged, With(open with { Informative = true }));
    }

    [Fact]
    public void Inch_and_millimetre_mix_exactly()
    {
        // 0.6045 in is 15.3543 mm, and 0.60445 in is 15.35303 mm.
        var bench = new PaperBench(Part(Span));
        Assert.Equal(
            [Verdict.Pass, Verdict.Fail],
            new[] { "0.6045", "0.60445" }.Select(value => bench.Measure("DISC", value, Unit.In).Verdict.Value)
        );
    }

    [Fact]
    public void Deviations_are_added_to_the_unrounded_nominal_and_rounded_once()
    {
        // Wk is 15.43292 mm; at 10 dp it is 0.771646 in.
        var byDeviation = new CheckSpec
        {
            Characteristic = Characteristic.Span,
            LowerDeviation = -0.0785m,
            UpperDeviation = -0.05m,
        };
        var metric = new Plan(Part(byDeviation)).Steps[0].DrawnTarget;
        Assert.Equal((15.354m, 15.383m), (metric.Lower, metric.Upper));
        var inch = new Plan(
            Part(new GearSpec { Teeth = 24, Dp = 10 }, byDeviation with { LowerDeviation = -0.00303m, UpperDeviation = -0.001m })
        )
            .Steps[0]
            .DrawnTarget;
        Assert.Equal((0.7686m, 0.77065m), (inch.Lower, inch.Upper));
    }

    [Fact]
    public void Limits_over_pins_follow_the_measured_pins_and_follow_again_when_a_pin_is_measured_anew()
    {
        // On this gear Mdr moves 3.45 mm for each millimetre of pin: 0.152 mm from 3.456 to 3.5.
        var bench = new PaperBench(Part(Pins));
        var pin = bench.MeasureAll("MIC25", "3.501").Measure("MIC25", "3.503");
        Assert.Equal(Verdict.Pass, bench.Measure("MIC75", "52.831").Verdict);
        Assert.Equal((52.764m, 52.834m), (bench[Characteristic.OverPins].Target.Lower, bench[Characteristic.OverPins].Target.Upper));

        bench.Void(pin);
        Assert.Equal((Verdict.Pending, false), (bench.Now.Verdict, bench.Now.CanBeIssued));
        Assert.Equal(Verdict.Fail, bench.MeasureAll("MIC25", "3.499").Now.Verdict);
    }

    [Fact]
    public void An_odd_gears_tip_is_judged_by_what_a_caliper_can_read()
    {
        var part = Part(new GearSpec { Teeth = 13, Module = 2 }, Tip with { Lower = 29.95m, Upper = 30 });
        Assert.Equal(29.908m, new Plan(part).Steps[0].DrawnTarget.Upper);
        Assert.Equal(
            [Verdict.Pass, Verdict.Fail],
            new[] { "29.90", "29.98" }.Select(value => new PaperBench(part).Measure("CAL", value).Verdict.Value)
        );
    }

    [Fact]
    public void The_chordal_height_follows_the_measured_tip_and_each_reading_keeps_the_height_it_was_taken_at()
    {
        var bench = new PaperBench(Part(Tip, Chord with { Readings = 2 }));
        var before = bench.Measure("TOOTH", "3.07");
        var after = bench.MeasureAll("CAL", "51.90").Measure("TOOTH", "3.07");
        Assert.Equal((2.051m, 2.001m), (before.Reading.CaliperHeight, after.Reading.CaliperHeight));
    }

    [Fact]
    public void A_DIN_code_gives_the_limits_of_the_STplus_listing_to_checks_that_have_none()
    {
        var gear = new GearSpec
        {
            Teeth = 16,
            Module = 4.5m,
            Shift = 0.1818m,
            Allowance = "c25",
        };
        var steps = new Plan(
            Part(
                gear,
                new CheckSpec { Characteristic = Characteristic.Span, K = 3 },
                new CheckSpec { Characteristic = Characteristic.OverPins, Pin = 8 }
            )
        ).Steps;
        Assert.Equal(34.699, (double)steps[0].DrawnTarget.Upper, 0.0011);
        Assert.Equal(84.409, (double)steps[2].DrawnTarget.Lower, 0.0011);
    }

    [Fact]
    public void An_internal_gear_is_measured_between_pins_where_a_thin_tooth_reads_large()
    {
        // DIN 5480: 109.169 and 109.266 mm between 5.25 mm pins for teeth of 3.119778 and 3.063778 mm.
        var gear = new GearSpec
        {
            Teeth = 38,
            Module = 3,
            PressureAngle = new(30),
            Internal = true,
            Thickness = 3.119778m,
            Allowance = "0:-0.056",
        };
        var bench = new PaperBench(
            Part(
                gear,
                new CheckSpec
                {
                    Characteristic = Characteristic.OverPins,
                    Pin = 5.25m,
                    Readings = 2,
                }
            ),
            Gauge("PINS", InstrumentKind.Pins, 5.25m, 5.25m),
            Gauge("BORE", InstrumentKind.InsideMicrometer, 100, 125)
        );
        bench.MeasureAll("MIC25", "5.250", "5.250");
        Assert.Equal(
            [Verdict.Pass, Verdict.Fail],
            new[] { "109.260", "109.270" }.Select(value => bench.Measure("BORE", value).Verdict.Value)
        );
    }

    [Fact]
    public void Near_balls_are_judged_on_the_calipers_scale_by_N_or_by_the_shortest_distance()
    {
        // Mazzo's example: the scale reads 306.775 for N = 366.775, whose exact value is 366.721.
        var gear = new GearSpec
        {
            Teeth = 120,
            Module = 25,
            Helix = new(25),
            Thickness = 39.27m,
        };
        var check = new CheckSpec
        {
            Characteristic = Characteristic.NearBalls,
            Pin = 50,
            K = 4,
            ScaleOffset = 60,
            LowerDeviation = -0.03m,
            UpperDeviation = 0,
        };
        Assert.Equal(
            (306.775m, Verdict.Pass),
            (new Plan(Part(gear, check)).Steps[0].DrawnTarget.Upper, new PaperBench(Part(gear, check)).Measure("CAL", "306.76").Verdict)
        );
        Assert.Equal(["start.noPins"], new PaperBench(Part(gear, check)).Now.Kit.Gaps().Select(gap => gap.Code));
        Assert.Equal(Verdict.Fail, new PaperBench(Part(gear, check with { Shortest = true })).Measure("CAL", "306.76").Verdict);
    }

    [Fact]
    public void A_gear_rejected_on_sight_fails_and_can_be_reported_with_no_reading()
    {
        var bench = new PaperBench(Part(Span));
        bench.Look(new VisualInput(["brokenTeeth"], Rejected: true));
        Assert.Equal((Verdict.Fail, true), (bench.Now.Verdict, bench.Now.CanBeIssued));
    }

    [Theory]
    [
        InlineData("15.368", "52.793", "3.07", null),
        InlineData("15.368", "52.890", "3.07", "finding.disagree"),
        InlineData("15.707", "53.600", "3.43", "finding.shifted")
    ]
    public void Methods_are_set_against_one_another(string span, string overPins, string chord, string finding)
    {
        // A shift of 0.2 adds 2·x·m·sin α = 0.274 mm to the span and 2·x·m·tan α = 0.291 mm to the chord.
        var bench = new PaperBench(Part(Span with { Readings = 1 }, Pins, Chord))
            .MeasureAll("DISC", span)
            .MeasureAll("MIC25", "3.500", "3.500")
            .MeasureAll("MIC75", overPins)
            .MeasureAll("TOOTH", chord);
        Assert.Equal(finding, bench.Remarks.SingleOrDefault());
    }

    [Fact]
    public void Pins_that_are_unequal_or_not_the_registered_ones_are_remarked_on()
    {
        var bench = new PaperBench(Part(Pins)).MeasureAll("MIC25", "3.500");
        bench.Confirm(bench.Measure("MIC25", "3.528"));
        Assert.Equal(["finding.unequalPins", "finding.otherPins"], bench.Remarks);
    }

    [Fact]
    public void A_failed_reading_that_passes_after_the_pins_are_measured_again_is_remarked_on()
    {
        var bench = new PaperBench(Part(Pins)).MeasureAll("MIC25", "3.500", "3.500").MeasureAll("MIC75", "52.730");
        bench.Void(bench.Now.Readings[0]);
        bench.Void(bench.Now.Readings[1]);
        bench.Confirm(bench.Measure("MIC25", "3.490"));
        bench.Confirm(bench.Measure("MIC25", "3.490"));
        Assert.Equal(Verdict.Pass, bench.Now.Verdict);
        Assert.Equal(["finding.otherPins", "finding.strayPins", "finding.improved"], bench.Remarks);
    }

    [Fact]
    public void What_weakens_a_pass_is_remarked_on()
    {
        var bench = new PaperBench(
            Part(Span, Tip with { Upper = 520 }),
            Gauge("DISC", InstrumentKind.GearMicrometer, 0, 25, 0.1m)
        );
        foreach (var value in new[] { "15.37", "15.37", "15.2" })
            bench.Measure("DISC", value, Unit.Mm);

        bench.Look(new VisualInput(["brokenTeeth"]));
        Assert.Equal(["part.farLimits", "finding.setAside", "finding.coarse", "finding.damaged"], bench.Remarks);
    }

    [Fact]
    public void The_allowance_gives_the_limit_that_a_check_lacks()
    {
        // cd25 thins this tooth by up to 0.084 mm, which is 0.079 mm of span.
        var target = new Plan(
            Part(
                new GearSpec
                {
                    Teeth = 24,
                    Module = 2,
                    Allowance = "cd25",
                },
                Span with
                {
                    Lower = null,
                    Upper = 15.4m,
                }
            )
        ).Steps[0].DrawnTarget;
        Assert.Equal((15.354m, 15.4m), (target.Lower, target.Upper));
    }
}
