using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Plans;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Tests;
using static GearInspect.Tests.Samples;

namespace GearInspect.Inspections.Tests;

public class DecisionRuleTests
{
    private static readonly CheckSpec Stated = Span with { Readings = 1, Uncertainty = new UncertaintySpec(Expanded: 0.004m) };

    [Theory]
    [
        InlineData("15.349", "Fail", "Fail", "Fail"),
        InlineData("15.350", "Fail", "Fail", "ConditionalFail"),
        InlineData("15.354", "Pass", "Fail", "ConditionalPass"),
        InlineData("15.357", "Pass", "Fail", "ConditionalPass")
    ]
    [
        InlineData("15.358", "Pass", "Pass", "Pass"),
        InlineData("15.378", "Pass", "Pass", "Pass"),
        InlineData("15.382", "Pass", "Fail", "ConditionalPass"),
        InlineData("15.386", "Fail", "Fail", "ConditionalFail")
    ]
    public void The_three_rules_divide_the_sizes_as_ILAC_G8_does(string value, string simple, string guarded, string fourOutcomes) =>
        Assert.Equal(
            [simple, guarded, fourOutcomes],
            Enum.GetValues<DecisionRule>()
                .Select(rule => new PaperBench(Part(Stated with { Rule = rule })).MeasureAll("DISC", value).Now.Verdict.ToString())
        );

    [Fact]
    public void A_guard_band_is_refused_with_no_uncertainty_or_no_room()
    {
        Assert.Equal(["part.guardWithoutU"], Refused(() => PartRules.PlanOf(Part(Span with { Rule = DecisionRule.GuardBand }))));
        Assert.Equal(["budget.noRoom"], Refused(() => PartRules.PlanOf(Part(Stated with { Rule = DecisionRule.GuardBand, GuardFactor = 3.5m }))));

        var bench = new PaperBench(Part(Span with { Rule = DecisionRule.GuardBand, Uncertainty = new UncertaintySpec() }));
        string[] Obstacles(decimal? expanded) =>
            [
                .. new UncertaintyBudgets(
                    bench.Now.Plan,
                    [
                        .. bench.Record.Snapshot.Kit.Select(item =>
                            item with
                            {
                                Calibration = item.Calibration with { Uncertainty = expanded },
                            }
                        ),
                    ]
                )
                    .Obstacles()
                    .Select(cause => cause.Code),
            ];
        Assert.Equal(["budget.noUncertainty"], Obstacles(null));
        Assert.Equal(["budget.noRoom"], Obstacles(0.02m));
        Assert.Empty(Obstacles(0.002m));
    }

    [Fact]
    public void A_budget_over_pins_holds_the_certificate_resolution_repeatability_pins_and_temperature()
    {
        // In µm: 2/2; 1/√12; 1.5; 3.45·√(1 + 1/12); 52.95·11.5e-3·2/√3. Twice their root sum of squares is 8.18.
        var budget = new PaperBench(
            Part(Pins with { Uncertainty = new UncertaintySpec(Repeatability: 0.0015m, TemperatureDifference: 2) })
        )[Characteristic.OverPins]
            .Target
            .Budget;
        Assert.All(new[] { 1, 0.289, 1.5, 3.59, 0.703 }.Zip(budget.Contributions), pair =>
            Assert.Equal(pair.First, 1000 * pair.Second.StandardMm, 0.02)
        );
        Assert.Equal(0.0082m, budget.Expanded);
    }

    [Fact]
    public void Contributions_combine_as_in_annex_H1_of_JCGM_100() =>
        Assert.Equal(31.66, UncertaintyBudget.Combine([25, 5.8, 3.9, 6.7, 2.88679, 16.599]), 0.005);

    [Theory]
    [
        InlineData("0.00301", "0.0031"),
        InlineData("0.003", "0.0030"),
        InlineData("0.00995", "0.010"),
        InlineData("0.0925", "0.093"),
        InlineData("123", "130")
    ]
    public void U_has_two_significant_digits_and_is_never_rounded_down(string exact, string printed) =>
        Assert.Equal(printed, FormattableString.Invariant($"{UncertaintyBudget.TwoDigits(Numbers.Parse(exact).Value)}"));

    [Fact]
    public void Aluminium_is_corrected_to_20_degrees_and_steel_on_steel_needs_nothing()
    {
        Assert.Equal(49.9954m, new Correction(23).Apply(50.000m, 28, Unit.Mm).Value);
        Assert.Equal(50m, new Correction(11.5m).Apply(50.000m, 28, Unit.Mm).Value);
    }

    [Fact]
    public void A_corrected_reading_is_judged_at_the_temperature_of_its_moment_and_keeps_its_raw_value()
    {
        // At 25 °C, 15.354 mm of aluminium on a steel micrometer is 15.3531 mm at 20 °C.
        var warm = new PaperBench(Part(Span with { Correction = new Correction(23) })).Measure("DISC", "15.354", room: 25);
        Assert.Equal(
            (15.354m, 15.3531m, Verdict.Fail, Verdict.Fail),
            (warm.Reading.Value, warm.Corrected.Value.Value, warm.Verdict, warm.Reading.Verdict)
        );
    }

    [Theory]
    [
        InlineData("MIC75", "52.800", "0.027", false),
        InlineData("MIC75", "52.800", "0.028", true),
        InlineData("MIC25", "52.800", "0.007", false),
        InlineData("MIC25", "52.800", "0.009", true)
    ]
    [
        InlineData("MIC75", "52.700", "0.05", false),
        InlineData("MIC75", "52.700", "0.5", true),
        InlineData("TH", "52.800", "3.6", false),
        InlineData("TH", "52.800", "3.7", true),
        InlineData("CAL", "52.800", "1", false)
    ]
    public void A_recall_marks_a_verdict_that_the_error_could_change_directly_or_through_the_pins(
        string tag,
        string overPins,
        string error,
        bool couldChange
    )
    {
        var bench = new PaperBench(Part(Pins)).MeasureAll("MIC25", "3.500", "3.500").MeasureAll("MIC75", overPins);
        var instrument = bench.Record.Snapshot.Kit.Single(item => item.Instrument.Tag == tag).Instrument;
        Assert.Equal(couldChange, new RecallRisk(bench.Now, instrument, Numbers.Parse(error).Value).CouldChangeVerdict());
    }
}
