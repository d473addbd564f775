namespace GearInspect.Gears;

/// <summary>A tooth size that cutters are made for: a module or a diametral pitch, the other being null.</summary>
public sealed record StandardSize(double? Module, double? DiametralPitch, bool IsPreferred)
{
    /// <summary>PR-089's table 1, which is preferred, and then the less common sizes.</summary>
    public static IReadOnlyList<StandardSize> All { get; } =
    [
        .. Modules(true, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20),
        .. Pitches(true, 20, 16, 12, 10, 8, 7, 6, 5, 4, 3, 2.5, 2, 1.5, 1.25, 1),
        .. Modules(
            false,
            0.3,
            0.4,
            0.5,
            0.6,
            0.7,
            0.75,
            0.8,
            0.9,
            1.125,
            1.375,
            1.75,
            2.25,
            2.75,
            3.5,
            4.5,
            5.5,
            6.5,
            7,
            9,
            11,
            14,
            18,
            22,
            25,
            28,
            32,
            36,
            40,
            45,
            50
        ),
        .. Pitches(false, 1.75, 2.25, 3.5, 9, 11, 14, 18, 22, 24, 32, 40, 48, 64, 72, 80, 96, 120),
        .. Rare(),
    ];

    public double Millimetres => Module ?? 25.4 / DiametralPitch.GetValueOrDefault();

    /// <summary>A judgement, which only orders the sizes that measurements cannot tell apart.</summary>
    internal double Commonness
    {
        get
        {
            if (IsPreferred)
                return 1;

            return Rare().Contains(this) ? 0.08 : 0.35;
        }
    }

    /// <summary>Odd pitches, and the modules of circular pitches of 5 and 10 mm.</summary>
    private static IEnumerable<StandardSize> Rare() =>
        Pitches(false, 13, 15, 19, 25, 26, 28, 30, 36, 38).Concat(Modules(false, 1.591549, 3.183099));

    private static IEnumerable<StandardSize> Modules(bool preferred, params double[] sizes) =>
        sizes.Select(m => new StandardSize(m, null, preferred));

    private static IEnumerable<StandardSize> Pitches(bool preferred, params double[] sizes) =>
        sizes.Select(dp => new StandardSize(null, dp, preferred));
}
