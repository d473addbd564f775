using System.Globalization;
using System.Text;

namespace GearInspect.Inspections.Texts;

internal static class Folding
{
    /// <summary>Text for comparing as people do: without case, accents or outer spaces.</summary>
    public static string Fold(this string text) =>
        string.Concat(
                string.Concat(text.Trim().EnumerateRunes().Where(rune => rune.Value is not (0xFFFE or 0xFFFF)))
                    .Normalize(NormalizationForm.FormKD)
                    .Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.NonSpacingMark)
            )
            .ToUpperInvariant();
}
