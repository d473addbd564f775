using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Sizes;

/// <summary>A size as a drawing writes it, understood. A range has no nominal, and a bare number has no limits.</summary>
/// <param name="Unit">Given where the text names one, or where it names a standard that is in millimetres.</param>
internal sealed record DrawnSize(decimal? Nominal, decimal? Lower, decimal? Upper, Unit? Unit = null)
{
    public const int MaxLength = 60;

    /// <summary>The figures beside its class are not those of that class. The figures count.</summary>
    public bool DiffersFromClass { get; init; }

    /// <summary>Why the text probably means something else than these limits. Only a stored text is read in spite of that.</summary>
    public Message? Misreading { get; init; }

    public bool HasLimits => (Lower ?? Upper) is not null;

    /// <exception cref="RefusalException">The text is unclear, or names a class that does not exist.</exception>
    public static DrawnSize Parse(string text)
    {
        var size = OfStored(text);
        return size.Misreading is { } cause ? throw new RefusalException(RefusalKind.Invalid, cause) : size;
    }

    /// <summary>
    /// A text that some release accepted, with the limits that it had then. A new reason to refuse is a <see cref="Misreading"/>.
    /// </summary>
    public static DrawnSize OfStored(string text)
    {
        var size = new SizeText(text).Read();
        return size with { Misreading = size.Misreading ?? Lookalikes.In(text.Trim(), size) };
    }

    /// <summary>The same, for a text that must give a limit.</summary>
    public static DrawnSize ParseWithLimits(string text)
    {
        var size = Parse(text);
        return size.HasLimits ? size : throw RefusalException.Invalid("size.noTolerance", text.Trim());
    }
}
