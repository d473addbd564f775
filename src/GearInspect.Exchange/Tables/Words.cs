using System.Text.RegularExpressions;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Tables;

/// <summary>Compares headings and values as people mean them, whatever their order, abbreviations and small words.</summary>
internal static partial class Words
{
    public const string Least = "MIN";
    public const string Most = "MAX";
    public const string Tolerance = "TOL";

    private static readonly HashSet<string> Small =
    [
        .. "DE DA DO DAS DOS EM A O OF THE PARA P FOR COM N NO NR NUM NUMERO NUMBER QTD QTDE".Split(' '),
    ];

    // In each line the first word stands for the others.
    private static readonly Dictionary<string, string> Synonyms = new[]
    {
        "MIN MINIMO MINIMA MINIMUM INF INFERIOR LOWER LOW MENOS MINUS INICIO INICIAL",
        "MAX MAXIMO MAXIMA MAXIMUM SUP SUPERIOR UPPER HIGH MAIS PLUS FIM FINAL",
        "TOL TOLERANCIA TOLERANCE",
        "DEV AFAST AFASTAMENTO DESVIO DEVIATION",
        "LIMIT LIM LIMITE",
        "CAL CALIB CALIBRACAO CALIBRATION CALIBRADO CALIBRATED",
        "CERT CERTIF CERTIFICADO CERTIFICATE",
        "DIAM DIA DIAMETRO DIAMETER Ø",
        "ANG ANGULO ANGLE",
        "DATA DT DATE",
        "PROX PROXIMA PROXIMO NEXT",
        "ULT ULTIMA ULTIMO LAST",
        "COD CODIGO CODE",
        "EXT EXTERNO EXTERNA EXTERNAL OUTSIDE",
        "INT INTERNO INTERNA INTERNAL INSIDE",
        "MICROMETRO MICROMETER MIC",
        "PAQUIMETRO CALIPER CALLIPER PAQ",
        "ENGRENAGEM ENGRENAGEN GEAR",
        "DENTE TEETH TOOTH",
    }
        .Select(line => line.Split(' '))
        .SelectMany(words => words.Select(word => KeyValuePair.Create(word, words[0])))
        .ToDictionary();

    /// <summary>A heading or a word without case, accents, spaces or punctuation.</summary>
    public static string KeyOf(string text) => string.Concat(text.Fold().Where(char.IsLetterOrDigit));

    /// <summary>The words that carry its meaning, each in one spelling. A sign at the end, as in "Tol. +", is a word too.</summary>
    public static List<string> Of(string text)
    {
        var folded = SignAtEnd().Replace(text.Fold(), sign => sign.Value.Contains('+') ? " MAX" : " MIN");
        return [.. Word().Matches(folded).Select(word => word.Value).Where(word => !Small.Contains(word)).Select(Usual)];
    }

    public static string Join(IEnumerable<string> words) => string.Join(' ', words.Distinct().Order(StringComparer.Ordinal));

    private static string Usual(string word)
    {
        var singular = word.Length > 4 ? word.TrimEnd('S') : word;
        return Synonyms.GetValueOrDefault(word) ?? Synonyms.GetValueOrDefault(singular, singular);
    }

    [GeneratedRegex(@"Ø|\p{L}+|[0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<![+/])[(\[]?[-+−][)\]]?\s*\z|^[-+−](?![-/])")]
    private static partial Regex SignAtEnd();
}
