using GearInspect.Gears;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Plans;
using GearInspect.Inspections.Quantities;
using static GearInspect.Tests.Samples;

namespace GearInspect.Inspections.Tests;

public class InstrumentNeedTests
{
    [Theory]
    [InlineData("OutsideMicrometer", 52.8, "Mm", 50, 75)]
    [InlineData("OutsideMicrometer", 52.8, "In", 2, 3)]
    [InlineData("Caliper", 160, "Mm", 0, 200)]
    [InlineData("Caliper", 160, "In", 0, 8)]
    [InlineData("BoreGauge", 20, "Mm", 18, 35)]
    [InlineData("BoreGauge", 20, "In", 0.7, 1.4)]
    public void The_proposed_range_holds_the_size_in_either_unit(string kind, decimal sizeMm, string unit, decimal from, decimal to)
    {
        var proposal = InstrumentProposal.For(Enum.Parse<InstrumentKind>(kind), sizeMm, Enum.Parse<Unit>(unit));

        Assert.Equal((from, to), (proposal.RangeMin, proposal.RangeMax));
    }

    [Fact]
    public void A_limit_gauge_is_asked_for_at_the_exact_size_of_the_drawing()
    {
        var plan = new Plan(Part(new GearSpec { Teeth = 24, Dp = 12 }, Keyway with { Size = "0.3125 +0.001/0" }));

        // Five sixteenths of 25.4 mm.
        Assert.Equal(7.9375m, Assert.Single(InstrumentNeed.Of(plan, [])).Size?.ToMm());
    }

    [Fact]
    public void Pins_that_stand_proud_of_an_internal_gears_tips_are_asked_for_unless_the_drawing_names_others()
    {
        var ring = new GearSpec
        {
            Teeth = 60,
            Module = 2,
            Internal = true,
            Allowance = "cd25",
        };
        double Asked(decimal? pin)
        {
            var plan = new Plan(Part(ring, Pins with { Pin = pin, Lower = null, Upper = null }));
            return (double)InstrumentNeed.Of(plan, []).Single(need => need.Kind == InstrumentKind.Pins).Size?.ToMm();
        }

        // The tips lie on a circle of 2·(60 − 2) mm, and the micrometer must not touch them.
        Assert.InRange(new OverPins(ring.ToGear(), Asked(null)).Nominal, 110, 116);
        Assert.Equal(2.88, Asked(2.88m));
    }
}
