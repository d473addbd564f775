using GearInspect.Inspections.Readings;
using GearInspect.Tests;
using static GearInspect.Tests.Samples;

namespace GearInspect.Inspections.Tests;

public class RepeatTests
{
    [Theory]
    [InlineData(5, true)]
    [InlineData(6, false)]
    public void An_equal_value_within_a_second_is_a_repeat_unless_many_others_came_between(int others, bool isRepeat)
    {
        var bench = new PaperBench(Part(Span with { Readings = 20 }));
        foreach (var value in Enumerable.Range(0, others + 1).Append(0).Select(step => 15.360m + (step * 0.001m)))
            bench.Take("DISC", value, ReadingSource.Button);

        Assert.Equal(isRepeat, bench.Record.Readings[^1].Hold == HoldReason.Repeat);
    }
}
