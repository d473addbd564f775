using System.Globalization;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Tests.Shop;
using GearInspect.Tests;
using static GearInspect.Tests.Samples;

namespace GearInspect.Inspections.Tests;

/// <summary>Ordinary slips at the bench, one at a time. True sizes come from <see cref="TrueGear"/>.</summary>
public class SlipTests
{
    private static readonly Connection Cable = new() { Port = "cable", Protocol = "mitutoyo" };
    private static readonly CheckSpec OneSpan = Span with { Readings = 1 };

    [Fact]
    public void A_chord_read_before_the_tip_is_judged_at_the_depth_that_the_real_tip_gave_it()
    {
        var thin = Spur(24, 2, thinning: 0.145);
        var bench = new PaperBench(Part(Tip with { Lower = 51.75m }, Chord));
        var shown = thin.WidthAt(51.80 / 2 - 2.051);
        Assert.InRange(shown, 3.05, 3.09);

        Assert.Equal(Verdict.Pending, bench.Measure("TOOTH", Digits(shown), Unit.Mm).Verdict);
        Assert.Equal(Verdict.Fail, bench.MeasureAll("CAL", "51.80").Now.Verdict);
        Assert.Equal(thin.WidthAt(26 - 2.051), (double)bench.Now.Readings[0].Measured.ToMm(), 0.001);
    }

    [Fact]
    public void A_thin_small_gear_fails_although_its_size_in_inches_looks_like_a_pin()
    {
        var gear = new GearSpec
        {
            Teeth = 40,
            Module = 0.5m,
            Allowance = "cd25",
        };
        var check = new CheckSpec
        {
            Characteristic = Characteristic.OverPins,
            Pin = 0.864m,
            Readings = 1,
        };
        var bench = new PaperBench(Part(gear, check), Gauge("PINS", InstrumentKind.Pins, 0.864m, 0.864m));
        var reading = bench.MeasureAll("MIC25", "0.864", "0.864").Measure("MIC25", Digits(Spur(40, 0.5, thinning: 0.1).OverBalls(0.864)));
        Assert.Equal((Characteristic.OverPins, Verdict.Fail), (reading.Check.Characteristic, reading.Verdict));
    }

    [Theory]
    [InlineData("Button", "Accepted Held Held Accepted")]
    [InlineData("Typed", "Accepted Accepted Accepted Accepted")]
    public void Equal_frames_within_a_second_are_one_press_but_typed_values_are_not(string source, string states)
    {
        var bench = new PaperBench(Part(Span with { Readings = 4 }));
        foreach (var milliseconds in new[] { 0, 30, 30, 1500 })
        {
            bench.Time += TimeSpan.FromMilliseconds(milliseconds);
            bench.Take("DISC", 15.368m, Enum.Parse<ReadingSource>(source));
        }

        Assert.Equal(states, string.Join(' ', bench.Now.Readings.Select(reading => reading.State)));
        Assert.Equal(source == "Button", bench.TryConfirm(bench.Now.Readings[1]));
    }

    [Fact]
    public void A_third_pin_that_disagrees_stops_the_pass()
    {
        var thin = Spur(24, 2, thinning: 0.105);
        var bench = new PaperBench(Part(Pins)).MeasureAll("MIC25", "3.500", "3.500", "3.550");
        Assert.Equal(Verdict.Pass, bench.Measure("MIC75", Digits((thin.OverBalls(3.5) + thin.OverBalls(3.55)) / 2)).Verdict);
        Assert.Equal(["gate.strayPin"], Objections(bench));
    }

    [Theory]
    [InlineData("3.503", null), InlineData("3.505", null), InlineData("3.506", "OtherPins"), InlineData("3.490", "OtherPins")]
    public void A_pin_is_held_when_it_would_move_the_limits_by_a_quarter_of_the_tolerance(string pin, string hold) =>
        // A quarter of 0.070 mm is 0.0051 mm of pin, at 3.45 mm for each millimetre.
        Assert.Equal(hold, new PaperBench(Part(Pins)).Measure("MIC25", pin).Reading.Hold?.ToString());

    [Fact]
    public void Misread_pins_give_no_pass_until_they_are_confirmed_and_then_a_remark()
    {
        var bench = new PaperBench(Part(Pins)).MeasureAll("MIC25", "3.510", "3.510").MeasureAll("MIC75", "52.860");
        Assert.Equal(Verdict.Pending, bench.Now.Verdict);
        Assert.True(bench.TryConfirm(bench.Now.Readings[0]) && bench.TryConfirm(bench.Now.Readings[1]));
        Assert.Equal(Verdict.Pass, bench.Now.Verdict);
        Assert.Equal(["finding.otherPins"], bench.Remarks);
    }

    [Theory]
    [InlineData("Simple"), InlineData("GuardBand"), InlineData("FourOutcomes")]
    public void An_extra_reading_outside_stops_the_pass_until_it_is_voided_and_then_leaves_a_remark(string rule)
    {
        var check = OneSpan with { Rule = Enum.Parse<DecisionRule>(rule), Uncertainty = new UncertaintySpec(0.004m) };
        var bench = new PaperBench(Part(check)).MeasureAll("DISC", "15.368", "15.352");
        Assert.Equal(["gate.heldOutside"], Objections(bench));
        bench.Void(bench.Now.Last);
        Assert.Empty(Objections(bench));
        Assert.Equal(["finding.setAside"], bench.Remarks);
    }

    [Theory]
    [InlineData("21.272"), InlineData("0.6050"), InlineData("0.000")]
    public void An_explained_slip_neither_stops_the_pass_nor_can_be_confirmed(string value)
    {
        var bench = new PaperBench(Part(OneSpan with { Upper = null })).MeasureAll("DISC", value);
        Assert.False(bench.TryConfirm(bench.Now.Last));
        Assert.Empty(Objections(bench.MeasureAll("DISC", "15.368")));
    }

    [Fact]
    public void A_keyboard_value_never_goes_to_a_connected_gauge()
    {
        var bench = new PaperBench(Part(Pins, Tip), Connected("CAL"), Connected("MIC25")).MeasureAll("MIC25", "3.500", "3.501");
        Assert.Equal(["MIC75", "MIC75"], new[] { 52.790m, 52.792m }.Select(value => Key(bench, value).Instrument.Tag));
        Assert.Equal(Verdict.Pass, bench.MeasureAll("CAL", "51.96").Now.Verdict);
        Assert.Empty(Objections(bench));
    }

    [Fact]
    public void Keyboard_values_find_their_gauges_in_any_order()
    {
        var bench = new PaperBench(Part(Tip, OneSpan));
        Assert.Equal(["DISC", "CAL"], new[] { 15.368m, 51.96m }.Select(value => Key(bench, value).Instrument.Tag));
        Assert.Equal(Verdict.Pass, bench.Now.Verdict);
    }

    [Fact]
    public void A_value_that_two_gauges_could_have_given_names_neither_until_one_is_chosen()
    {
        var bench = new PaperBench(Part(OneSpan), Gauge("DISC2", InstrumentKind.GearMicrometer, 0, 25));
        var reading = Key(bench, 15.368m);
        Assert.Equal((HoldReason.Ambiguous, null), (reading.Reading.Hold, reading.Instrument));
        Assert.False(bench.TryConfirm(reading));
        Assert.True(bench.TryConfirm(reading, new Confirmation(Instrument: "DISC2")));
        Assert.Equal(["TH", "DISC2"], bench.Now.InstrumentsUsed().Select(item => item.Instrument.Tag));
    }

    [Fact]
    public void A_value_that_passes_one_check_and_narrowly_fails_another_is_never_given_to_the_one_that_it_passes()
    {
        var bench = new PaperBench(Part(OneSpan, OneSpan with { Lower = 15.320m, Upper = 15.348m }));
        var reading = bench.Measure("DISC", "15.340");
        Assert.Equal(HoldReason.Ambiguous, reading.Reading.Hold);
        Assert.True(bench.TryConfirm(reading, new Confirmation(Check: 0)));
        Assert.Equal(Verdict.Fail, bench.Now.Verdict);
    }

    [Fact]
    public void Two_sizes_over_pins_pass_in_either_order_with_no_question()
    {
        var good = Spur(24, 2, thinning: 0.07);
        var gear = new GearSpec
        {
            Teeth = 24,
            Module = 2,
            Allowance = "-0.054:-0.084",
        };
        var check = Pins with { Lower = null, Upper = null };
        var bench = new PaperBench(Part(gear, check, check with { Pin = 3.75m }), Gauge("R375", InstrumentKind.Pins, 3.75m, 3.75m))
            .MeasureAll("MIC25", "3.500", "3.500", "3.750", "3.750")
            .MeasureAll("MIC75", Digits(good.OverBalls(3.75)), Digits(good.OverBalls(3.5)));
        Assert.Equal(Verdict.Pass, bench.Now.Verdict);
    }

    [Fact]
    public void The_measured_size_chooses_the_pin_set_that_is_named()
    {
        var bench = new PaperBench(Part(Pins), Gauge("R375", InstrumentKind.Pins, 3.75m, 3.75m))
            .MeasureAll("MIC25", "3.750", "3.750")
            .MeasureAll("MIC75", Digits(Spur(24, 2, thinning: 0.07).OverBalls(3.75)));
        Assert.Equal(Verdict.Pass, bench.Now.Verdict);
        Assert.Equal(["TH", "MIC25", "MIC75", "R375"], bench.Now.InstrumentsUsed().Select(item => item.Instrument.Tag));
    }

    [Fact]
    public void A_reading_three_days_after_the_only_temperature_counts_once_a_new_one_is_given()
    {
        var bench = new PaperBench(Part(OneSpan));
        Assert.Equal(HoldReason.NoTemperature, bench.Measure("DISC", "15.368", daysLater: 3).Reading.Hold);
        Assert.False(bench.TryConfirm(bench.Now.Last));
        bench.GiveTemperature(22);
        Assert.Equal((Verdict.Pass, 22), (bench.Now.Verdict, bench.Now.Last.Celsius));
    }

    [Fact]
    public void A_warm_plastic_gear_over_steel_pins_is_corrected_to_its_true_size()
    {
        const double plastic = 1 + 5 * 110e-6;
        const double steel = 1 + 5 * 11.5e-6;
        var gear = Spur(20, 4, thinning: 0.1);
        var size = gear.OverBalls(7);
        var check = Pins with { Pin = 7, Lower = 88, Upper = Math.Round((decimal)size - 0.008m, 3), Correction = new Correction(110) };
        var bench = new PaperBench(
            Part(new GearSpec { Teeth = 20, Module = 4 }, check),
            Gauge("PINS", InstrumentKind.Pins, 7, 7),
            Gauge("MIC100", InstrumentKind.OutsideMicrometer, 75, 100)
        ).MeasureAll("MIC25", "7.000", "7.000");

        var reading = bench.Measure("MIC100", Digits(gear.Grown(plastic).OverBalls(7 * steel) / steel), room: 25);
        Assert.Equal(size, (double)reading.Measured.ToMm(), 0.0006);
        Assert.Equal(Verdict.Fail, reading.Verdict);
    }

    [Fact]
    public void A_thick_place_that_only_the_next_size_of_micrometer_can_read_fails_the_gear()
    {
        var span = Span with { Lower = 24.844m, Upper = 24.884m };
        var bench = new PaperBench(
            Part(new GearSpec { Teeth = 24, Module = 3.23m }, span),
            Gauge("DISC50", InstrumentKind.GearMicrometer, 25, 50)
        );
        Assert.Equal(Verdict.Fail, bench.MeasureAll("DISC", "24.860").Measure("DISC50", "25.030").Verdict);
    }

    [Fact]
    public void The_micrometer_for_a_size_over_pins_follows_the_pins_that_were_measured()
    {
        var gear = new GearSpec
        {
            Teeth = 28,
            Module = 2.5m,
            Allowance = "-0.054:-0.084",
        };
        var bench = new PaperBench(
            Part(gear, Pins with { Pin = 4, Lower = null, Upper = null }),
            Gauge("PINS", InstrumentKind.Pins, 4, 4),
            Gauge("R425", InstrumentKind.Pins, 4.25m, 4.25m),
            Gauge("MIC100", InstrumentKind.OutsideMicrometer, 75, 100)
        );
        Assert.Equal("MIC75", Assert.Single(bench[Characteristic.OverPins].Instruments).Tag);

        bench.MeasureAll("MIC25", "4.250", "4.250");
        Assert.Equal("MIC100", Assert.Single(bench[Characteristic.OverPins].Instruments).Tag);
        Assert.Equal(Verdict.Pass, bench.Measure("MIC100", Digits(Spur(28, 2.5, thinning: 0.07).OverBalls(4.25))).Verdict);
    }

    [Theory]
    [InlineData("51.987"), InlineData("52.79")]
    public void A_keyboard_value_never_goes_unasked_to_a_gauge_that_cannot_show_its_digits(string value)
    {
        var bench = new PaperBench(Part(Tip, Pins)).MeasureAll("MIC25", "3.500", "3.500");
        Assert.Equal(HoldReason.Ambiguous, Key(bench, decimal.Parse(value, CultureInfo.InvariantCulture)).Reading.Hold);
        Assert.Equal(["gate.heldOutside"], Objections(bench.MeasureAll("CAL", "51.96").MeasureAll("MIC75", "52.790")));
    }

    [Fact]
    public void A_typed_value_that_a_connected_gauge_could_have_shown_too_names_neither()
    {
        var bench = new PaperBench(Part(OneSpan), Connected("DISC"), Gauge("DISC2", InstrumentKind.GearMicrometer, 0, 25));
        Assert.Equal(HoldReason.Ambiguous, bench.Take(tag: null, 15.368m, ReadingSource.Typed).Reading.Hold);
    }

    [Fact]
    public void A_size_read_before_its_pins_that_fails_and_passes_with_new_pins_leaves_a_remark()
    {
        var bench = new PaperBench(Part(Pins)).MeasureAll("MIC75", "52.754").MeasureAll("MIC25", "3.500", "3.501");
        Assert.Equal(Verdict.Fail, bench.Now.Verdict);
        bench.Void(bench.Now.Readings[1]);
        bench.Void(bench.Now.Readings[2]);

        Assert.Equal(Verdict.Pass, bench.MeasureAll("MIC25", "3.498", "3.499").Now.Verdict);
        Assert.Equal(["finding.improved"], bench.Remarks);
    }

    [Theory]
    [InlineData("51.82", "finding.improved"), InlineData("51.99", null)]
    public void A_chord_read_before_a_tip_that_is_measured_again_leaves_a_remark_only_if_it_had_failed(string firstTip, string remark)
    {
        var bench = new PaperBench(Part(Tip with { Lower = 51.8m }, Chord)).MeasureAll("TOOTH", "3.07").MeasureAll("CAL", firstTip);
        bench.Void(bench.Now.Last);
        Assert.Equal(Verdict.Pass, bench.MeasureAll("CAL", "51.98").Now.Verdict);
        Assert.Equal(remark, bench.Remarks.SingleOrDefault());
    }

    [Fact]
    public void Closed_jaws_cannot_be_confirmed_as_a_chord()
    {
        var bench = new PaperBench(Part(Chord));
        Assert.False(bench.TryConfirm(bench.Measure("TOOTH", "0.01")));
    }

    [Fact]
    public void Two_gauges_found_out_stop_a_pass_that_neither_would_stop_alone()
    {
        // The size lies 0.010 mm inside its limit, and 0.002 mm of pin is worth 0.0069 mm of it.
        var bench = new PaperBench(Part(Pins)).MeasureAll("MIC25", "3.500", "3.500").MeasureAll("MIC75", "52.767");
        bench.Recalibrate("MIC25", 0.002m);
        Assert.Empty(Objections(bench));
        bench.Recalibrate("MIC75", 0.008m);
        Assert.Equal(["gate.foundOut", "gate.foundOut"], Objections(bench));
    }

    private static TrueGear Spur(int teeth, double module, double thinning) =>
        new(teeth, module, double.DegreesToRadians(20), 0, false, Math.PI * module / 2 - thinning);

    private static string Digits(double mm) => mm.ToString("F3", CultureInfo.InvariantCulture);

    private static InstrumentInput Connected(string tag) => UsualKit.Single(gauge => gauge.Tag == tag) with { Connection = Cable };

    private static ReadingResult Key(PaperBench bench, decimal value)
    {
        bench.Time += TimeSpan.FromSeconds(9);
        return bench.Take(tag: null, value, ReadingSource.Keyboard);
    }

    private static string[] Objections(PaperBench bench) => [.. bench.Objections().Select(objection => objection.Code)];
}
