using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Tests;
using static GearInspect.Tests.Samples;

namespace GearInspect.Inspections.Tests;

/// <summary>The bore's master is 20.002.</summary>
public class MasterTests
{
    [Theory]
    [InlineData("20.002", true)]
    [InlineData("20", true)]
    [InlineData("20.004", false)]
    [InlineData("20.015", false)]
    [InlineData("20.01", false)]
    public void A_ring_serves_by_its_own_or_its_nominal_size_and_any_other_refuses_the_start(string size, bool serves)
    {
        var bench = WithRing(Bore, decimal.Parse(size, System.Globalization.CultureInfo.InvariantCulture));

        Assert.Equal(serves, bench.Now.Steps[0].Masters.Count == 1);
        Assert.Equal(serves, bench.Now.Kit.Gaps().All(gap => gap.Code != "start.otherMaster"));
    }

    [Fact]
    public void Its_certificate_is_in_the_budget_and_among_the_instruments_used()
    {
        var bench = WithRing(Bore with { Uncertainty = new UncertaintySpec() }, 20).MeasureAll("BORE", "0.010");

        // U is 0.002 at k = 2.
        var ofRing = Assert.Single(bench.Now.Steps[0].Target.Budget.Contributions, part => part.Source.Code == "budget.master");
        Assert.Equal(0.001, ofRing.StandardMm, 9);
        Assert.Contains(bench.Now.InstrumentsUsed(), item => item.Instrument.Tag == "RING");
    }

    private static PaperBench WithRing(CheckSpec bore, decimal size) =>
        new(Part(bore), [.. DrawingKit, Gauge("RING", InstrumentKind.SettingRing, size, size)]);
}
