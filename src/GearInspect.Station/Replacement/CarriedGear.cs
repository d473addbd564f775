using GearInspect.Gears.Drives;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Replacement;

/// <summary>Makes the sheet's gear one member of the pair, and the fields under mate. the other.</summary>
internal static class CarriedGear
{
    public const string MatePrefix = "mate.";

    public static IReadOnlyList<string> MemberFields { get; } =
    ["teeth", "shift", "tipDiameter", "allowance", "k", "span", "pin", "overPins", "thickness"];

    /// <summary>The ring of an internal pair is its gear, and otherwise the one with more teeth is.</summary>
    public static Member MemberOf(GearSpec own, Fields page)
    {
        var hasSmallerMate = !page.IsOn(ReplacementPage.PairPrefix + "internal") && IsMateSmaller(own, page);
        return own.Internal || hasSmallerMate ? Member.Gear : Member.Pinion;
    }

    /// <summary>The pair's fields. Whatever they said of the teeth and of the two members gives way to the gear and its mate.</summary>
    public static Fields Into(Fields page, GearSpec own, Translator t)
    {
        var pair = page.Under(ReplacementPage.PairPrefix);
        var member = MemberOf(own, page);
        var other = member == Member.Gear ? Member.Pinion : Member.Gear;
        foreach (var name in MemberFields)
        {
            pair[PairForm.Name(member, name)] = null;
            pair[PairForm.Name(other, name)] = page[MatePrefix + name];
        }

        (string, object?)[] values =
        [
            ("module", own.Module),
            ("dp", own.Dp),
            ("pressureAngle", own.PressureAngle),
            ("helix", own.Helix),
            ("addendum", own.Addendum),
            ("internal", own.Internal || pair.IsOn("internal")),
            (PairForm.Name(member, "teeth"), own.Teeth),
            (PairForm.Name(member, "shift"), own.Shift),
            (PairForm.Name(member, "allowance"), own.Allowance),
        ];
        pair.Set(values, t);
        return pair;
    }

    /// <summary>A lost mate has no teeth to count, but the centre distance is the mean of the two diameters.</summary>
    private static bool IsMateSmaller(GearSpec own, Fields page)
    {
        if (page.Under(MatePrefix).Whole("teeth") is { } teeth)
            return teeth < own.Teeth;

        return (double?)page.Under(ReplacementPage.PairPrefix).Number("centerDistance") < own.ToGear().ReferenceDiameter;
    }
}
