namespace GearInspect.Inspections.Parts;

/// <param name="Accept">The most failed pieces with which the lot still passes.</param>
internal sealed record SamplePlan(int Sample, int Accept);

/// <summary>Single sampling under normal inspection, as in tables I and II-A of MIL-STD-105E.</summary>
internal static class SamplingTables
{
    private const string Letters = "ABCDEFGHJKLMNPQR";

    // Table II-A is the same along each diagonal. On this one, counted as letter plus AQL, the acceptance number is 0.
    private const int ZeroDiagonal = 14;

    // Two diagonals of arrows follow it, and then these acceptance numbers.
    private const int FirstNumbered = ZeroDiagonal + 3;
    private static readonly int[] Acceptances = [1, 2, 3, 5, 7, 10, 14, 21];

    private static readonly int[] Samples = [2, 3, 5, 8, 13, 20, 32, 50, 80, 125, 200, 315, 500, 800, 1250, 2000];

    /// <summary>Table I: the largest lot of each row, and its code letter at each level.</summary>
    private static readonly (int UpTo, string Letters)[] Rows =
    [
        (8, "AAAAAAB"),
        (15, "AAAAABC"),
        (25, "AABBBCD"),
        (50, "ABBCCDE"),
        (90, "BBCCCEF"),
        (150, "BBCDDFG"),
        (280, "BCDEEGH"),
        (500, "BCDEFHJ"),
        (1200, "CCEFGJK"),
        (3200, "CDEGHKL"),
        (10_000, "CDFGJLM"),
        (35_000, "CDFHKMN"),
        (150_000, "DEGJLNP"),
        (500_000, "DEGJMPQ"),
        (int.MaxValue, "DEHKNQR"),
    ];

    public static List<string> Levels => ["S-1", "S-2", "S-3", "S-4", "I", "II", "III"];

    public static List<decimal> Aqls =>
        [0.010m, 0.015m, 0.025m, 0.040m, 0.065m, 0.10m, 0.15m, 0.25m, 0.40m, 0.65m, 1.0m, 1.5m, 2.5m, 4.0m, 6.5m, 10m];

    public static SamplePlan For(int lotSize, decimal aql, string level)
    {
        var code = Rows.First(row => lotSize <= row.UpTo).Letters[Levels.IndexOf(level)];
        var column = Aqls.IndexOf(aql);
        var letter = FollowArrows(Letters.IndexOf(code, StringComparison.Ordinal), column);
        var diagonal = letter + column;
        return new SamplePlan(Samples[letter], diagonal == ZeroDiagonal ? 0 : Acceptances[diagonal - FirstNumbered]);
    }

    /// <summary>An arrow changes the sample too. At the table's edge, it points the other way.</summary>
    private static int FollowArrows(int letter, int column)
    {
        var atZero = ZeroDiagonal - column;
        var atOne = FirstNumbered - column;
        if (letter <= atZero + 1)
            return atZero >= 0 ? atZero : atOne;
        if (letter < atOne)
            return atOne < Letters.Length ? atOne : atZero;

        return Math.Min(letter, atOne + Acceptances.Length - 1);
    }
}
