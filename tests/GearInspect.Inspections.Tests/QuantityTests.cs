using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;

namespace GearInspect.Inspections.Tests;

public class QuantityTests
{
    [Fact]
    public void Values_in_two_units_of_one_kind_are_added_and_compared_exactly()
    {
        Assert.Equal(Unit.Mm.Of(26.4m), Unit.In.Of(1) + Unit.Mm.Of(1));
        Assert.True(Unit.In.Of(0.5m) > Unit.Mm.Of(12.699999m) && Unit.In.Of(0.5m) <= Unit.Mm.Of(12.7m));
        Assert.Equal(212, Unit.C.Of(100).In(Unit.F));
        Assert.Equal(Unit.Mm.Of(12.75m), Quantity.MeanOf([Unit.In.Of(0.5m), Unit.Mm.Of(12.8m)]));
    }

    [Theory]
    [InlineData(59, "Pass"), InlineData(77, "Pass"), InlineData(58.9, "Fail"), InlineData(77.1, "Fail")]
    public void A_target_that_is_no_length_judges_in_its_own_kind(decimal fahrenheit, string verdict) =>
        Assert.Equal(Enum.Parse<Verdict>(verdict), new Target(Unit.C, 20, 15, 25).Judge(Unit.F.Of(fahrenheit)));

    [Fact]
    public void A_length_is_never_taken_for_another_kind()
    {
        Assert.Throws<InvalidOperationException>(() => new Target(Unit.C, 20, 15, 25).Judge(Unit.Mm.Of(20)));
        Assert.Throws<InvalidOperationException>(() => Unit.C.Of(20).ToMm());
        Assert.Null(Reading.MillimetresOf(20, Unit.C));
    }
}
