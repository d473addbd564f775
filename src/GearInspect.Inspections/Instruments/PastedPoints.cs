using System.Text.RegularExpressions;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Instruments;

/// <summary>
/// A certificate's points as they are typed, or pasted from a spreadsheet: one on each line, as reference, indication and U.
/// A first line of headings can give another order, other units, and further columns.
/// </summary>
internal static partial class PastedPoints
{
    public const int MaxLength = 20_000;

    private enum Role
    {
        None,
        Reference,
        Indication,
        Uncertainty,
    }

    /// <param name="unit">The instrument's, in which the points are returned.</param>
    /// <exception cref="RefusalException">A line is no point.</exception>
    public static IReadOnlyList<PointInput>? Read(string? text, Unit unit)
    {
        if (string.IsNullOrWhiteSpace(text))
            return null;
        if (text.Length > MaxLength)
            throw RefusalException.Invalid("input.tooLong", new Message("field.points"), MaxLength);

        var lines = text.ReplaceLineEndings("\n").Split('\n').Where(line => !string.IsNullOrWhiteSpace(line)).ToList();
        var hasHeadings = CellsOf(lines[0]).All(cell => !StartsAsNumber().IsMatch(cell));
        List<Heading> usual = [new(Role.Reference, ""), new(Role.Indication, ""), new(Role.Uncertainty, "")];
        var headings = hasHeadings ? HeadingsOf(lines[0]) : usual;

        var points = lines.Skip(hasHeadings ? 1 : 0).Select(line => PointOf(line, headings, unit)).ToList();
        if (points.Count == 0)
            throw RefusalException.Invalid("points.line", Shortened(lines[0]));
        if (HasErrorsForIndications(points))
            throw RefusalException.Invalid("points.errors");

        return points;
    }

    public static string Write(IEnumerable<CalibrationPoint> points, Translator t) =>
        string.Join('\n', points.Select(point => $"{t.Show(point.Reference)}; {t.Show(point.Indication)}; {t.Show(point.Uncertainty)}"));

    private static string[] CellsOf(string line)
    {
        var cells = line.AsSpan().ContainsAny("\t;") ? line.Split('\t', ';') : Gap().Split(line.Trim());
        return [.. cells.Select(cell => cell.Trim())];
    }

    private static List<Heading> HeadingsOf(string line)
    {
        var headings = CellsOf(line).Select(cell => new Heading(RoleOf(cell.Fold()), UnitIn(cell))).ToList();
        int CountOf(Role role) => headings.Count(heading => heading.Role == role);

        var isClear = CountOf(Role.Reference) == 1 && CountOf(Role.Indication) == 1 && CountOf(Role.Uncertainty) <= 1;

        // With no column of U, one that is not understood may be it.
        var mayHideU =
            CountOf(Role.Uncertainty) == 0
            && CellsOf(line).Any(cell => cell.Length > 0 && RoleOf(cell.Fold()) == Role.None && !ErrorWord().IsMatch(cell.Fold()));
        return isClear && !mayHideU ? headings : throw RefusalException.Invalid("points.headings", Shortened(line));
    }

    /// <summary>A bracket that is no known unit is kept as one all the same, so that it is refused and not dropped.</summary>
    private static string UnitIn(string heading) =>
        UnitName().Match(heading) is { Success: true } known ? known.Value : OtherBracket().Match(heading).Groups[1].Value;

    private static Role RoleOf(string heading)
    {
        if (UncertaintyWord().IsMatch(heading))
            return Role.Uncertainty;
        if (ErrorWord().IsMatch(heading))
            return Role.None;
        if (ReferenceWord().IsMatch(heading))
            return Role.Reference;

        return IndicationWord().IsMatch(heading) ? Role.Indication : Role.None;
    }

    private static PointInput PointOf(string line, List<Heading> headings, Unit unit)
    {
        var cells = CellsOf(line);
        var refusal = RefusalException.Invalid("points.line", Shortened(line));
        if (cells.Skip(headings.Count).Any(cell => cell.Length > 0))
            throw refusal;

        decimal? ValueOf(Role role)
        {
            var place = headings.FindIndex(heading => heading.Role == role);
            var cell = cells.ElementAtOrDefault(place);
            if (string.IsNullOrEmpty(cell))
                return role == Role.Uncertainty ? null : throw refusal;

            return WrittenQuantity.Parse(cell)?.In(unit, headings[place].UnitName, isDifference: role == Role.Uncertainty) ?? throw refusal;
        }

        return new PointInput(ValueOf(Role.Reference), ValueOf(Role.Indication), ValueOf(Role.Uncertainty));
    }

    /// <summary>Many certificates print the error in the second column. Taken for indications, they would condemn a good instrument.</summary>
    private static bool HasErrorsForIndications(List<PointInput> points)
    {
        var away = points.FindAll(point => Math.Abs(point.Reference!.Value) >= 0.1m);
        return away.Count > 0 && away.TrueForAll(point => Math.Abs(point.Indication!.Value) < Math.Abs(point.Reference!.Value) / 2);
    }

    private static string Shortened(string line) => line[..Math.Min(line.Length, Problems.NameLength)].Replace('\t', ' ').Trim();

    [GeneratedRegex(@"(?<!±)\s+(?=[-+−±0-9]|\p{Lu}|\p{L}{4})")]
    private static partial Regex Gap();

    [GeneratedRegex(@"^[-+−±]?\s*[.,]?[0-9]")]
    private static partial Regex StartsAsNumber();

    [GeneratedRegex(@"(?<!\p{L})(mm|[µμu]m|in|pol|[°º][CF])(?!\p{L})|%")]
    private static partial Regex UnitName();

    [GeneratedRegex(@"^(U|U95|IM|INC)\b|INCERT|UNCERT")]
    private static partial Regex UncertaintyWord();

    [GeneratedRegex(@"\((?!U\)|k\s*=|V[VRIM]C?\))([^)]+)\)")]
    private static partial Regex OtherBracket();

    [GeneratedRegex("ERRO|DESVIO|DEVIATION|TENDENCIA|CORRE|BIAS")]
    private static partial Regex ErrorWord();

    [GeneratedRegex(@"^REF\b|REFEREN|PADRAO|NOMINAL|CONVENCIONAL|STANDARD|^V[VR]C?\b")]
    private static partial Regex ReferenceWord();

    [GeneratedRegex(@"INDICA|LEITURA|MEDI[DA]|READING|MEASURED|^V[IM]\b")]
    private static partial Regex IndicationWord();

    private sealed record Heading(Role Role, string UnitName);
}
