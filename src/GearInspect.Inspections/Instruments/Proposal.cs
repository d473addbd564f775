namespace GearInspect.Inspections.Instruments;

/// <summary>What an instrument of some kind most often is, to start its form with.</summary>
internal static class Proposal
{
    private const int MicrometerTravel = 25;

    /// <param name="sizeMm">What it must be able to measure, or to be.</param>
    /// <param name="taken">The tags of the register.</param>
    public static InstrumentInput For(InstrumentKind kind, decimal? sizeMm, IReadOnlySet<string> taken)
    {
        var size = sizeMm ?? 0;
        var start = Math.Floor(size / MicrometerTravel) * MicrometerTravel;
        var usual = kind switch
        {
            InstrumentKind.Caliper => Of("PAQ", 0, FirstAbove(size, 150, 200, 300, 500, 1000), 0.01m),
            InstrumentKind.OutsideMicrometer => Of("MIC", start, start + MicrometerTravel, 0.001m),
            InstrumentKind.GearMicrometer => Of("MEN", start, start + MicrometerTravel, 0.001m),
            InstrumentKind.InsideMicrometer => Of("MIN", start, start + MicrometerTravel, 0.001m),
            InstrumentKind.ToothCaliper => Of("PDN", 0, FirstAbove(size, 50, 100), 0.01m),
            InstrumentKind.Indicator => Of("REL", 0, 12.7m, 0.001m),
            InstrumentKind.BoreGauge => Of(
                "SUB",
                LastBelow(size, 6, 10, 18, 35, 50, 160),
                FirstAbove(size, 10, 18, 35, 50, 160, 250),
                0.001m
            ),
            InstrumentKind.DepthGauge => Of("PRF", 0, FirstAbove(size, 150, 300), 0.01m),
            InstrumentKind.Thermometer => Of("TH", -10, 50, 0.1m) with { Unit = Unit.C },
            InstrumentKind.Pins => Of("ROL", sizeMm, null, null),
            InstrumentKind.GaugeBlock => Of("BP", sizeMm, null, null),
            _ => Of("PNP", sizeMm, null, null),
        };
        var tags = Enumerable.Range(1, taken.Count + 1).Select(number => FormattableString.Invariant($"{usual.Tag}-{number:D2}"));
        return usual with { Kind = kind, Tag = tags.First(tag => !taken.Contains(tag)) };
    }

    private static InstrumentInput Of(string prefix, decimal? from, decimal? to, decimal? resolution) =>
        new(prefix, Unit: Unit.Mm, RangeMin: from, RangeMax: to, Resolution: resolution);

    private static decimal FirstAbove(decimal size, params decimal[] ends) => ends.FirstOrDefault(end => end > size, Math.Ceiling(size));

    private static decimal LastBelow(decimal size, params decimal[] starts) => starts.LastOrDefault(start => start <= size, starts[0]);
}
