using System.Text.RegularExpressions;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Instruments;

/// <summary>
/// Understands an accreditation as certificates print it. Beside the name of an accepted scheme there may stand only numbers
/// and words that are known to be harmless, so "traceable to RBC" and "RBC suspended" are both refused.
/// </summary>
internal static partial class Accreditations
{
    private const string Harmless = """
        CAL CGCRE INMETRO ABNT NBR ISO IEC ILAC MRA NR NUM NUMERO NUMBER ACREDITADO ACREDITADA ACREDITACAO ACCREDITED ACCREDITATION
        LAB LABORATORIO LABORATORY CALIBRACAO CALIBRATION REDE BRASILEIRA INTEGRANTE MEMBRO SELO DE DA DO PELA PELO NA SOB  A O E BY
        """;

    private static readonly HashSet<string> HarmlessWords = [.. WordsOf(Harmless)];

    public static bool IsAccepted(string printed, IReadOnlyList<string> accepted)
    {
        if (accepted.Contains(printed, StringComparer.OrdinalIgnoreCase))
            return true;

        // Signs such as "nº" and "D-K-" are dropped only before a number, so that "no" and "N/A" still refuse.
        var words = WordsOf(BeforeNumber().Replace(printed.Fold(), " "));
        var names = accepted.Select(WordsOf).Where(name => name.Length > 0).ToList();
        var named = names.FindAll(name => words.AsSpan().IndexOf(name) >= 0);
        if (named.Count == 0)
            return names.Exists(name => name is ["RBC"]) && SpellsOutRbc(words) && words.All(IsHarmless);

        var others = words.Except(named.SelectMany(name => name));
        return others.All(IsHarmless);
    }

    /// <summary>The laboratories that Cgcre accredits under a CAL number are the RBC, and their certificates often say only that.</summary>
    private static bool SpellsOutRbc(string[] words)
    {
        var text = string.Join(' ', words);
        return text.Contains("REDE BRASILEIRA DE CALIBRACAO", StringComparison.Ordinal)
            || (words.Contains("CGCRE") && CalNumber().IsMatch(text));
    }

    private static bool IsHarmless(string word) => word.All(char.IsAsciiDigit) || HarmlessWords.Contains(word);

    private static string[] WordsOf(string text) => [.. Word().Matches(text.Fold()).Select(match => match.Value)];

    [GeneratedRegex(@"\p{L}+|[0-9]+|[^\s\-–—/.,:;()°#+&]")]
    private static partial Regex Word();

    [GeneratedRegex(@"\bCAL [0-9]")]
    private static partial Regex CalNumber();

    [GeneratedRegex(@"\b(NO?[.°]*\s*|([A-Z]-)+)(?=(CAL\s*)?[0-9])|DE ACORDO COM A (?=ABNT|NBR|ISO)")]
    private static partial Regex BeforeNumber();
}
