using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Readings;
using GearInspect.Tests;
using static GearInspect.Tests.Samples;

namespace GearInspect.Inspections.Tests;

public class MatchingTests
{
    private readonly PaperBench _bench = new(Part(Tip, Span, Pins, Chord));

    [Fact]
    public void Readings_in_any_order_find_their_checks()
    {
        (string Tag, string Value, Characteristic Check)[] presses =
        [
            ("TOOTH", "3.07", Characteristic.ChordalThickness),
            ("MIC25", "3.500", Characteristic.PinDiameter),
            ("DISC", "15.368", Characteristic.Span),
            ("MIC25", "3.500", Characteristic.PinDiameter),
            ("MIC75", "52.800", Characteristic.OverPins),
            ("DISC", "15.370", Characteristic.Span),
            ("CAL", "51.96", Characteristic.TipDiameter),
        ];
        foreach (var (tag, value, check) in presses)
        {
            Assert.Equal(Verdict.Pending, _bench.Now.Verdict);
            var reading = _bench.Measure(tag, value);
            Assert.Equal((check, ReadingState.Accepted), (reading.Check.Characteristic, reading.State));
        }
        Assert.Equal(Verdict.Pass, _bench.Now.Verdict);
    }

    [Theory]
    [
        InlineData("DISC", "21.272", "TooManyTeeth"),
        InlineData("DISC", "9.465", "TooFewTeeth"),
        InlineData("DISC", "0.6050", "OtherUnit"),
        InlineData("DISC", "-0.004", "NotZeroed")
    ]
    [
        InlineData("DISC", "0.000", "NotZeroed"),
        InlineData("MIC75", "2.801", "NotZeroed"),
        InlineData("MIC75", "52.801", "PinsNotMeasured"),
        InlineData("DISC", "17.900", "NoMatch"),
        InlineData("CAL", "731.42", "NoMatch")
    ]
    public void A_reading_that_suits_no_check_is_held_with_a_hint_and_judges_nothing(string tag, string value, string hint)
    {
        var reading = _bench.Measure(tag, value);
        Assert.Equal((ReadingState.Held, hint, null), (reading.State, reading.Reading.Hold.ToString(), reading.Verdict));
        Assert.Equal(Verdict.Pending, _bench.Now.Verdict);
    }

    [Fact]
    public void Half_a_module_beyond_a_limit_is_still_a_bad_gear_and_beyond_it_is_held()
    {
        Assert.Equal(Verdict.Fail, _bench.Measure("DISC", "14.354").Verdict);
        Assert.Equal(ReadingState.Held, _bench.Measure("DISC", "14.353").State);
    }

    [Fact]
    public void A_reading_far_from_nominal_is_taken_when_the_limits_contain_it() =>
        Assert.Equal(Verdict.Pass, new PaperBench(Part(Span with { Lower = 13.9m, Upper = 14 })).Measure("DISC", "13.950").Verdict);

    [Fact]
    public void An_extra_reading_is_held_and_can_only_worsen_the_check_when_confirmed()
    {
        var extra = _bench.MeasureAll("DISC", "15.360", "15.361").Measure("DISC", "15.300");
        Assert.Equal((HoldReason.CheckFull, Verdict.Pass), (extra.Reading.Hold, _bench[Characteristic.Span].Verdict));
        _bench.Confirm(extra);
        Assert.Equal(Verdict.Fail, _bench[Characteristic.Span].Verdict);
    }

    [Fact]
    public void Where_two_checks_suit_the_current_one_takes_the_reading()
    {
        var bench = new PaperBench(
            Part(Span with { Readings = 1 }, Span with { K = 4, Lower = 21.2m, Upper = 21.3m, Readings = 1 }, Span with { Readings = 1 })
        );
        Assert.Equal([0, 2, 1], new[] { "15.360", "15.361", "21.272" }.Select(value => bench.Measure("DISC", value).Check.Index));
    }

    [Fact]
    public void A_pin_unlike_the_first_is_held_and_the_pins_of_two_checks_go_by_their_size()
    {
        Assert.Equal(HoldReason.UnequalPins, _bench.MeasureAll("MIC25", "3.500").Measure("MIC25", "3.400").Reading.Hold);
        var two = new PaperBench(
            Part(Pins, Pins with { Pin = 4, Lower = 54.4m, Upper = 54.5m }),
            Gauge("PINS4", InstrumentKind.Pins, 4, 4)
        );
        Assert.Equal([2, 0, 2], new[] { "4.000", "3.500", "4.001" }.Select(value => two.Measure("MIC25", value).Check.Index));
    }

    [Fact]
    public void A_value_beyond_the_instruments_range_is_held() =>
        Assert.Equal(
            HoldReason.OutOfRange,
            new PaperBench(Part(Span), Gauge("DISC", InstrumentKind.GearMicrometer, 0, 15.5m)).Measure("DISC", "15.600").Reading.Hold
        );

    [Theory]
    [InlineData("CAL"), InlineData("TH")]
    public void Calibration_is_checked_again_at_each_reading_and_cannot_be_confirmed_away(string lapsing)
    {
        var id = _bench.Record.Snapshot.Kit.Single(item => item.Instrument.Tag == lapsing).Instrument.Id;
        _bench.Record = _bench.Record with
        {
            Calibrations = [.. _bench.Record.Calibrations.Select(row => row.InstrumentId == id ? row with { DueOn = Today } : row)],
        };
        var late = _bench.Measure("CAL", "51.96", daysLater: 1);
        Assert.Equal(HoldReason.Calibration, late.Reading.Hold);
        Assert.Equal(
            "confirm.conditions",
            new Matcher(_bench.Now).ObjectionToConfirming(late, _bench[Characteristic.TipDiameter], Today.AddDays(1)).Code
        );
        Assert.Equal(ReadingState.Accepted, _bench.Measure("CAL", "51.96").State);
    }

    [Theory]
    [InlineData(14.9, true), InlineData(15, false), InlineData(25, false), InlineData(25.1, true)]
    public void A_reading_outside_15_to_25_degrees_is_held(double room, bool held) =>
        Assert.Equal(held ? HoldReason.Temperature : null, _bench.Measure("CAL", "51.96", room: (decimal)room).Reading.Hold);

    [Fact]
    public void A_reading_over_pins_cannot_be_confirmed_before_the_pins_and_a_third_pin_not_at_all()
    {
        string Objection(ReadingResult reading) =>
            new Matcher(_bench.Now).ObjectionToConfirming(reading, _bench.Now.Steps[reading.Check.Index], Today)?.Code;
        var early = _bench.Measure("MIC75", "52.800");
        Assert.Equal("confirm.pinsFirst", Objection(early));
        Assert.Equal("confirm.pinsFull", Objection(_bench.MeasureAll("MIC25", "3.500", "3.500").Measure("MIC25", "3.400")));
        Assert.Null(Objection(early));
    }
}
