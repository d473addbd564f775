using GearInspect.Gears;
using GearInspect.Inspections.Quantities;

namespace GearInspect.Inspections.Texts;

/// <summary>Something to tell a person, not yet in any language: a text's key and what goes into its {0}, {1}…</summary>
internal sealed record Message(string Code, params object[] Values)
{
    /// <summary>The finished text by the code of each language, for a message that was stored and must not be reworded.</summary>
    public IReadOnlyDictionary<string, string>? Written { get; init; }

    /// <summary>The same without its advice for the bench, where it has any.</summary>
    public IReadOnlyDictionary<string, string>? Stated { get; init; }

    /// <summary>A note from the geometry, with its lengths in the gear's unit.</summary>
    public static Message From(GearNote note, Unit unit) =>
        new(
            note.Code,
            [
                .. note.Values.Select(value =>
                    value switch
                    {
                        Length length => unit.Size(length.Millimetres),
                        GearNote inner => From(inner, unit),
                        _ => value,
                    }
                ),
            ]
        );
}
