namespace GearInspect.Inspections.Sizes;

/// <summary>How far the two limits of a size lie from its nominal.</summary>
internal sealed record Deviations(decimal Lower, decimal Upper);

/// <summary>The tolerance classes of ISO 286 (NBR 6158), such as H7 and g6, up to 500 mm.</summary>
internal static class Iso286
{
    private static readonly string[] BelowNominal = ["a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h"];

    /// <summary>The deviations in millimetres. The result is null where the standard has no such class for that size.</summary>
    /// <param name="letters">Capitals for a hole, and small letters for a shaft.</param>
    public static Deviations? Of(decimal mm, string letters, int grade)
    {
        var shaft = letters.ToLowerInvariant();
        var isHole = letters.All(char.IsUpper);
        if (!isHole && !letters.All(char.IsLower))
            return null;
        if (Iso286Tables.Width(grade, mm) is not { } width || (shaft is "a" or "b" && mm <= 1))
            return null;

        var lower = isHole ? LowerOfHole(mm, shaft, grade, width) : LowerOfShaft(mm, shaft, grade, width);
        return lower is { } micrometres ? new Deviations(micrometres / 1000, (micrometres + width) / 1000) : null;
    }

    private static decimal? LowerOfShaft(decimal mm, string letters, int grade, decimal width)
    {
        if (BelowNominal.Contains(letters))
            return Clearance(mm, letters) - width;

        return letters switch
        {
            "js" => -width / 2,
            "j" => Iso286Tables.Shaft("j" + (grade == 5 ? 6 : grade), mm),
            "k" when grade is < 4 or > 7 => 0,
            _ => Iso286Tables.Shaft(letters, mm),
        };
    }

    private static decimal? LowerOfHole(decimal mm, string letters, int grade, decimal width)
    {
        if (BelowNominal.Contains(letters))
            return -Clearance(mm, letters);

        return letters == "js" ? -width / 2 : UpperOfTightHole(mm, letters, grade) - width;
    }

    private static decimal? Clearance(decimal mm, string letters) => letters == "h" ? 0 : Iso286Tables.Shaft(letters, mm);

    /// <summary>A hole mirrors its shaft. In the finer grades, a delta keeps the fit the same as that of the next finer shaft in an H hole.</summary>
    private static decimal? UpperOfTightHole(decimal mm, string letters, int grade)
    {
        var mirrored = -Iso286Tables.Shaft(letters, mm);
        var coarsestWithDelta = letters is "k" or "m" or "n" ? 8 : 7;
        return letters switch
        {
            "j" => Iso286Tables.HoleJ(grade, mm),
            "m" when grade == 6 && mm is > 250 and <= 315 => -9,
            _ when grade <= coarsestWithDelta => mirrored + Iso286Tables.Delta(grade, mm),
            "k" when mm > 3 => null,
            "n" when mm > 3 => 0,
            _ => mirrored,
        };
    }
}
