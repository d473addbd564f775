using static System.Math;

namespace GearInspect.Gears.Drives;

/// <summary>Finds tooth counts for a wanted ratio, in as few stages under 6:1 as come close to it.</summary>
public static class TrainSearch
{
    public const int MaxRatio = 10_000;

    // Pinions are tried up to this many teeth above the fewest.
    private const int PinionRange = 14;
    private const double Close = 0.001,
        Acceptable = 0.005;

    /// <summary>Up to four trains. Exact ones come first, then those whose pairs share no factor, then the smaller.</summary>
    /// <param name="ratio">Speed in over speed out.</param>
    /// <exception cref="GearException">The ratio or the number of teeth is out of range.</exception>
    public static IReadOnlyList<Train> For(double ratio, int fewestTeeth = 17)
    {
        GearException.Unless(ratio is >= 1.0 / MaxRatio and <= MaxRatio, "train.ratio", MaxRatio);
        GearException.Unless(fewestTeeth is >= 6 and <= 40, "train.fewestTeeth", 6, 40);
        var reduction = Max(ratio, 1 / ratio);
        var stages = (int)Floor(Log(reduction, Train.StageLimit) + 1e-12) + 1;
        var found = Search(reduction, stages, fewestTeeth);
        if (found.Count == 0)
            found = Search(reduction, stages + 1, fewestTeeth);

        return
        [
            .. found.Take(3).Union(found.Where(option => option.Shared == 0).Take(1)).Select(option => option.ToTrain(speedsUp: ratio < 1)),
        ];
    }

    /// <summary>All stages but the last two are alike, which keeps the search small and the gears few.</summary>
    private static List<Option> Search(double ratio, int stages, int fewest)
    {
        var (even, pinions) = (Pow(ratio, 1.0 / stages), Enumerable.Range(fewest, PinionRange + 1).ToList());
        List<Pair> Near(bool needed, double spread) =>
            !needed
                ? [new Pair(1, 1)]
                :
                [
                    .. from pinion in pinions
                    from gear in Enumerable.Range(pinion, (Train.StageLimit - 1) * pinion)
                    where Abs(Log(gear / (even * pinion))) <= spread
                    select new Pair(pinion, gear),
                ];

        var (leading, second) = (Near(stages > 2, 0.1), Near(stages > 1, 0.3));
        return
        [
            .. from first in leading.Take(60)
            from next in second
            let rest = ratio / (Pow(first.Ratio, Max(0, stages - 2)) * next.Ratio)
            from pinion in pinions
            let last = new Pair(pinion, (int)Round(pinion * rest))
            let error = Abs(last.Ratio / rest - 1)
            where last.Ratio is >= 1 and < Train.StageLimit && error <= Acceptable && (stages != 2 || next.Ratio >= last.Ratio)
            let option = new Option(first, next, last, stages)
            orderby error < 1e-9 ? 0 : Max(error, Close), option.Shared, option.Teeth
            select option,
        ];
    }

    private readonly record struct Pair(int Pinion, int Gear)
    {
        public double Ratio => (double)Gear / Pinion;
    }

    private sealed record Option(Pair Leading, Pair Second, Pair Last, int Stages)
    {
        // A search sorts many options by these two, so they are summed without listing the pairs.
        public int Shared => Sum(pair => Train.CommonFactor(pair.Pinion, pair.Gear) > 1 ? 1 : 0);

        public int Teeth => Sum(pair => pair.Pinion + pair.Gear);

        private IEnumerable<Pair> Pairs => Enumerable.Repeat(Leading, Stages).Append(Second).Append(Last).TakeLast(Stages);

        public Train ToTrain(bool speedsUp) =>
            new([
                .. Pairs
                    .OrderByDescending(pair => pair.Ratio)
                    .Select(pair => speedsUp ? [pair.Gear, pair.Pinion] : new[] { pair.Pinion, pair.Gear }),
            ]);

        private int Sum(Func<Pair, int> value) => Max(0, Stages - 2) * value(Leading) + (Stages > 1 ? value(Second) : 0) + value(Last);
    }
}
