using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;

namespace GearInspect.Inspections.Instruments;

/// <summary>Which gauge block an intermediate check is made on.</summary>
internal static class BlockChoice
{
    /// <summary>The block that a person named, or null with the reasons why it cannot serve.</summary>
    /// <param name="named">What the register has under that tag.</param>
    public static ReferenceBlock? Named(CheckInput input, RegisterEntry? named, Problems problems)
    {
        var tag = problems.Text("field.standard", input.Standard, Problems.TagLength);
        problems.Require(named is not null || tag.Length == 0, "instrument.unknown", tag);
        if (named is null)
            return null;

        var size = SizeOf(named.Instrument, input.Size, problems);
        foreach (var objection in named.Objections)
            problems.Add(objection);

        return named.Current is null ? null : new ReferenceBlock(named.Instrument, named.Current, size);
    }

    /// <summary>The block on which the gauge failed, or that of its last check, or else the single block nearest to the middle of its range.</summary>
    public static ReferenceBlock? Usual(RegisterEntry entry, CheckHistory history, IEnumerable<RegisterEntry> registered, StationClock clock)
    {
        var gauge = entry.Instrument;
        var usable = registered.Where(block => block.Objections.Count == 0).ToList();
        var middle = gauge.Unit.Of((gauge.RangeMin + gauge.RangeMax) / 2);
        var blocks = usable
            .Where(block => block.Instrument.RangeMin == block.Instrument.RangeMax)
            .Select(block => new ReferenceBlock(block.Instrument, block.Current!, block.Instrument.RangeMin))
            .Where(block => gauge.Covers(block.Length))
            .OrderBy(block => (block.Length - middle).Abs())
            .ToList();

        var last = IntermediateCheckRules.Unanswered(history, entry.Current, clock) ?? history.Last;
        if (usable.Find(block => block.Instrument.Id == last?.StandardId) is { } again)
        {
            var size = Units.Trim(Math.Round(gauge.Unit.Of(last!.Reference).In(again.Instrument.Unit), 4));
            var single = blocks.Find(block => block.Standard.Id == last.StandardId);
            blocks.Insert(0, single ?? new ReferenceBlock(again.Instrument, again.Current!, size));
        }

        return blocks.Find(block => gauge.Covers(block.Length));
    }

    /// <summary>The size of the block that a person named, in the block's unit.</summary>
    private static decimal SizeOf(Instrument standard, decimal? given, Problems problems)
    {
        problems.Require(standard.Kind == InstrumentKind.GaugeBlock, "check.notABlock", standard.Tag);
        problems.Number("field.blockSize", given);
        if (given is null)
        {
            problems.Require(standard.RangeMin == standard.RangeMax, "check.whichBlock", standard.Tag);
            return standard.RangeMin;
        }

        problems.Require(given >= standard.RangeMin && given <= standard.RangeMax, "check.noSuchBlock", standard.Tag, given);
        return given.Value;
    }
}
