using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;

namespace GearInspect.Inspections.Sizes;

/// <summary>A size as a drawing writes it, understood. A range has no nominal, and a bare number has no limits.</summary>
/// <param name="Unit">Given where the text names one, or where it names a standard that is in millimetres.</param>
internal sealed record DrawnSize(decimal? Nominal, decimal? Lower, decimal? Upper, Unit? Unit = null)
{
    public const int MaxLength = 60;

    /// <summary>The figures beside its class are not those of that class. The figures count.</summary>
    public bool DiffersFromClass { get; init; }

    public bool HasLimits => (Lower ?? Upper) is not null;

    /// <exception cref="RefusalException">The text is unclear, or names a class that does not exist.</exception>
    public static DrawnSize Parse(string text) => new SizeText(text).Read();

    /// <summary>The same, for a text that must give a limit.</summary>
    public static DrawnSize ParseWithLimits(string text)
    {
        var size = Parse(text);
        return size.HasLimits ? size : throw RefusalException.Invalid("size.noTolerance", text.Trim());
    }
}
