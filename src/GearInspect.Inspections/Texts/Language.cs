using System.Globalization;

namespace GearInspect.Inspections.Texts;

/// <summary>How one audience reads numbers and dates. Spelled out here, so that it does not depend on the system's locale data.</summary>
internal sealed record Language(string Code, string Name, string DateFormat, NumberFormatInfo Numbers)
{
    public static Language Portuguese { get; } =
        new("pt-BR", "Português", "dd'/'MM'/'yyyy", new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." });

    public static Language English { get; } = new("en", "English", "yyyy-MM-dd", NumberFormatInfo.InvariantInfo);

    public static IReadOnlyList<Language> All { get; } = [Portuguese, English];

    /// <summary>By the first part of a tag such as pt, pt-BR or pt_BR.UTF-8.</summary>
    public static Language? Find(string? tag) =>
        All.FirstOrDefault(language =>
            language.Code[..2].Equals(tag?.Split('-', '_', '.', ',', ';')[0].Trim(), StringComparison.OrdinalIgnoreCase)
        );
}
