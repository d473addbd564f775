using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Plans;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Tests;
using static GearInspect.Tests.Samples;

namespace GearInspect.Inspections.Tests;

public class WholeDrawingTests
{
    private static readonly CheckSpec Variation = new() { Characteristic = Characteristic.SpanVariation, Upper = 0.01m };

    public static TheoryData<string> Unfit => [.. UnfitChecks.Keys];

    private static Dictionary<string, CheckSpec[]> UnfitChecks =>
        new()
        {
            ["part.nameNeeded"] = [Width with { Name = " " }],
            ["part.sameName"] = [Width, Keyway with { Name = "LARGURA" }],
            ["size.noTolerance"] = [Width with { Size = "18" }],
            ["part.sizeAndLimits"] = [Width with { Upper = 18.2m }],
            ["part.upperOnly"] = [Runout with { Size = "0,01 a 0,03" }],
            ["part.rangeInMicrometres"] = [Runout with { Size = "≤ 30" }],
            ["part.runoutPlaces"] = [Runout with { Readings = 25 }],
            ["part.variationNeedsSpans"] = [Span with { Readings = 1 }, Variation],
            ["part.doesNotApply"] = [Keyway with { InstrumentKind = InstrumentKind.Caliper }],
            ["part.otherUnit"] = [new() { Characteristic = Characteristic.Span, Size = "0.605 ±0.001 in" }],
            ["part.checks"] = [.. Enumerable.Range(0, 61).Select(number => Width with { Name = $"L{number}" })],
        };

    [Theory]
    [MemberData(nameof(Unfit))]
    public void A_check_that_makes_no_sense_is_refused_by_its_cause(string cause) =>
        Assert.Equal([cause], Refused(() => PartRules.PlanOf(Part(UnfitChecks[cause]))));

    [Theory]
    [InlineData("20,02 a 200,4", true)]
    [InlineData("2,002 a 20,04", true)]
    [InlineData("20,02 a 20,04", false)]
    [InlineData("0,5 a 1,5", false)]
    [InlineData("100 a 110", false)]
    public void Limits_with_a_misplaced_decimal_mark_draw_a_warning(string size, bool isSlip)
    {
        var warnings = new Plan(Part(Width with { Size = size })).Warnings([]);

        Assert.Equal(isSlip, warnings.Any(warning => warning.Code == "part.wideLimits"));
    }

    [Fact]
    public void A_size_is_its_master_plus_what_the_gauge_shows()
    {
        var bench = BenchFor(Bore).MeasureAll("BORE", "-0.002", "0.019");

        Assert.Equal(20.0105m, bench[Characteristic.Dimension].ExactMean?.ToMm());
        Assert.Equal(Verdict.Pass, bench.Now.Verdict);
        Assert.Equal(Verdict.Fail, BenchFor(Bore).Measure("BORE", "0.020").Verdict);
        Assert.Equal(Verdict.Fail, BenchFor(Bore).Measure("BORE", "-0.003").Verdict);
    }

    [Fact]
    public void A_gauge_that_was_preset_to_its_master_is_held_and_cannot_be_confirmed()
    {
        var bench = BenchFor(Bore);

        Assert.Equal(HoldReason.NotZeroed, bench.Measure("BORE", "20.010").Reading.Hold);
        Assert.False(bench.TryConfirm(bench.Now.Last));
    }

    [Fact]
    public void A_value_is_never_moved_to_the_close_size_that_it_would_pass()
    {
        var bench = BenchFor(Width, Width with { Name = "Cubo", Size = "18,3 ±0,1" });

        var first = bench.Measure("CAL", "18.30");

        Assert.Equal("Largura", first.Check.Spec.Name);
        Assert.Equal(Verdict.Fail, first.Verdict);
        Assert.Equal("bench.inOrder", Assert.Single(bench.Now.Plan.OrderNotices()).Code);
    }

    [Fact]
    public void Sizes_that_lie_apart_are_taken_in_any_order()
    {
        var bench = BenchFor(Tip, Width).MeasureAll("CAL", "18.04", "51.95");

        Assert.Equal(Verdict.Pass, bench.Now.Verdict);
        Assert.Empty(bench.Now.Plan.OrderNotices());
    }

    [Fact]
    public void The_teeth_show_the_nominal_of_the_drawing_beside_the_theoretical_one()
    {
        var target = BenchFor(new CheckSpec { Characteristic = Characteristic.Span, Size = "15,360 ±0,02" })[Characteristic.Span].Target;

        Assert.Equal(15.360m, target.Stated.Value.Value);
        Assert.Equal(15.433m, target.Nominal.Value);
    }

    [Fact]
    public void A_tip_that_asks_for_a_micrometer_is_not_given_to_the_caliper()
    {
        var bench = BenchFor(
            new CheckSpec
            {
                Characteristic = Characteristic.TipDiameter,
                Size = "52 h6",
                InstrumentKind = InstrumentKind.OutsideMicrometer,
            }
        );

        Assert.Equal(ReadingState.Held, bench.Measure("CAL", "51.99").State);
        Assert.Equal(Verdict.Fail, bench.Measure("MIC75", "51.980").Verdict);
    }

    [Theory]
    [InlineData(24, 0)]
    [InlineData(24, 135)]
    [InlineData(7, 300)]
    public void Runout_finds_the_eccentricity_that_made_it_wherever_the_indicator_has_its_zero(int places, double degrees)
    {
        var bench = BenchFor(Runout with { Readings = places });
        for (var place = 0; place < places; place++)
        {
            var angle = 2 * Math.PI * (bench[Characteristic.Runout].Trace.NextSpace - 1) / 24;
            bench.Measure(
                "DIAL", FormattableString.Invariant($"{3.2 + 0.012 * Math.Cos(angle - double.DegreesToRadians(degrees)):F4}"), Unit.Mm
            );
        }

        var runout = bench[Characteristic.Runout];
        Assert.Equal(0.012, runout.Eccentricity.Mm, 1e-4);
        Assert.Equal(1, Math.Cos(double.DegreesToRadians(runout.Eccentricity.Degrees - degrees)), 1e-3);
        Assert.InRange(runout.Range.Value.ToMm(), 0.022m, 0.024m);
        Assert.Equal(Verdict.Pass, bench.Now.Verdict);
    }

    [Theory]
    [InlineData("0.016", "Pending")]
    [InlineData("0.017", "Fail")]
    public void Runout_fails_as_soon_as_two_readings_lie_too_far_apart(string highest, string verdict) =>
        Assert.Equal(verdict, BenchFor(Runout).MeasureAll("DIAL", "0.000", "-0.015", highest).Now.Verdict.ToString());

    [Fact]
    public void A_voided_reading_of_runout_is_taken_again_in_its_own_space()
    {
        var bench = BenchFor(Runout).MeasureAll("DIAL", "0.001", "0.002", "0.003");

        bench.Void(bench.Now.Readings[1]);

        Assert.Equal(2, bench[Characteristic.Runout].Trace.NextSpace);
        Assert.Equal(4, bench.MeasureAll("DIAL", "0.004")[Characteristic.Runout].Trace.NextSpace);
    }

    [Theory]
    [InlineData("15.370", "Pass")]
    [InlineData("15.371", "Fail")]
    public void Span_variation_is_the_range_of_spans_that_all_pass(string second, string verdict)
    {
        var bench = BenchFor(Span, Variation).MeasureAll("DISC", "15.360", second);

        Assert.Equal(Verdict.Pass, bench[Characteristic.Span].Verdict);
        Assert.Equal(verdict, bench.Now.Verdict.ToString());
    }

    [Fact]
    public void A_span_too_many_that_would_exceed_the_variation_stands_in_the_way_of_a_pass() =>
        Assert.Equal(
            "gate.heldOutside",
            Assert.Single(BenchFor(Span, Variation).MeasureAll("DISC", "15.360", "15.362", "15.380").Objections()).Code
        );

    [Fact]
    public void An_attribute_must_be_answered_and_a_changed_answer_is_remarked()
    {
        var bench = BenchFor(Keyway);
        Assert.Equal(Verdict.Pending, bench.Now.Verdict);

        bench.Answer("rasgo de chaveta", conforms: false);
        Assert.Equal(Verdict.Fail, bench.Now.Verdict);

        bench.Answer("Rasgo de chaveta", conforms: true);
        Assert.Equal(Verdict.Pass, bench.Now.Verdict);
        Assert.Equal(["finding.answerChanged"], bench.Remarks);
        Assert.Contains(bench.Now.InstrumentsUsed(), item => item.Instrument.Tag == "PLUG");
    }

    [Fact]
    public void A_limit_gauge_is_never_guessed()
    {
        var bench = new PaperBench(Part(Keyway), [.. DrawingKit, Gauge("PLUG2", InstrumentKind.LimitGauge, 8, 8)]);

        Assert.Equal(["answer.whichGauge"], Refused(() => bench.Answer(Keyway.Name, conforms: true)));
    }

    [Fact]
    public void A_limit_gauge_that_is_found_out_keeps_the_piece_from_passing()
    {
        var bench = BenchFor(Keyway);
        bench.Answer(Keyway.Name, conforms: true);

        bench.Recalibrate("PLUG", foundError: 0.001m);

        Assert.Equal("gate.foundOut", Assert.Single(bench.Objections()).Code);
    }

    [Fact]
    public void Deviations_beside_a_drawn_nominal_are_from_that_nominal()
    {
        var span = new CheckSpec
        {
            Characteristic = Characteristic.Span,
            Size = "15,36",
            LowerDeviation = -0.02m,
            UpperDeviation = 0.02m,
        };

        var target = BenchFor(span)[Characteristic.Span].Target;

        Assert.Equal(15.34m, target.Lower);
        Assert.Equal(15.38m, target.Upper);
    }

    [Fact]
    public void Figures_that_are_not_those_of_their_class_are_pointed_out() =>
        Assert.Equal(
            ["part.differsFromClass"],
            new Plan(Part(Bore with { Size = "20 H7 +0,21/0" })).Warnings([]).Select(warning => warning.Code)
        );

    [Fact]
    public void Two_extremes_that_exceed_a_range_only_together_are_not_forgotten()
    {
        var held = BenchFor(Runout with { Readings = 2 }).MeasureAll("DIAL", "0.000", "0.001", "0.020", "-0.020");
        Assert.Equal(2, held.Objections().Count);

        var voided = BenchFor(Span, Variation).MeasureAll("DISC", "15.358", "15.372");
        voided.Void(voided.Now.Readings[0]);
        voided.Void(voided.Now.Readings[1]);
        voided.MeasureAll("DISC", "15.364", "15.366");
        Assert.Equal(Verdict.Pass, voided.Now.Verdict);
        Assert.Equal(["finding.setAside"], voided.Remarks);
    }

    [Fact]
    public void A_press_too_many_on_one_size_cannot_hide_that_its_twin_is_bad()
    {
        var hub = Width with { Name = "Cubo", Size = "20 ±0,1", InstrumentKind = InstrumentKind.OutsideMicrometer };
        var bench = BenchFor(hub, hub with { Name = "Assento", Size = "20 h6" }).MeasureAll("MIC25", "19.995", "19.996", "19.920");

        Assert.Equal("gate.heldOutside", Assert.Single(bench.Objections()).Code);
        Assert.False(bench.TryConfirm(bench.Now.Last));
    }

    [Fact]
    public void A_held_value_is_not_excused_by_a_neighbour_whose_turn_had_not_come()
    {
        var bench = BenchFor(Width, Width with { Name = "Cubo", Size = "19 ±0,1" }).MeasureAll("CAL", "18.95", "18.00", "19.00");

        Assert.Equal("gate.heldOutside", Assert.Single(bench.Objections()).Code);
    }

    [Fact]
    public void An_upper_limit_alone_is_met_neither_by_closed_jaws_nor_by_a_minus_sign()
    {
        var flatness = Width with { Size = "≤ 0,03", InstrumentKind = InstrumentKind.Indicator };

        Assert.Equal(HoldReason.ShowsZero, BenchFor(Width with { Size = "≤ 1" }).Measure("CAL", "0.00").Reading.Hold);
        Assert.Equal(Verdict.Fail, BenchFor(flatness).Measure("DIAL", "-0.080").Verdict);
        Assert.Equal(Verdict.Pass, BenchFor(flatness).Measure("DIAL", "0.000").Verdict);
    }

    [Fact]
    public void One_round_is_read_on_one_indicator()
    {
        var bench = new PaperBench(Part(Runout), [.. DrawingKit, Gauge("DIAL2", InstrumentKind.Indicator, 0, 12.7m)]).MeasureAll(
            "DIAL",
            "0.000"
        );

        Assert.Equal(HoldReason.OtherIndicator, bench.Measure("DIAL2", "0.200").Reading.Hold);
    }

    private static PaperBench BenchFor(params CheckSpec[] checks) => new(Part(checks), DrawingKit);
}
