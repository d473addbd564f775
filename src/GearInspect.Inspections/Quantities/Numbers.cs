using System.Globalization;
using System.Text.RegularExpressions;

namespace GearInspect.Inspections.Quantities;

internal static partial class Numbers
{
    /// <summary>
    /// A number as a person types it: one point or one comma, and never a thousands separator. Anything else is null.
    /// Nothing is stripped, because on a German keyboard layout that would lose a minus sign.
    /// </summary>
    public static decimal? Parse(string? text) =>
        text?.Trim().Replace(',', '.').Replace('−', '-') is { } plain && Number().IsMatch(plain)
            ? decimal.Parse(plain, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture)
            : null;

    [GeneratedRegex(@"^[+-]?([0-9]{1,9}(\.[0-9]{1,18})?|\.[0-9]{1,18})\z")]
    private static partial Regex Number();
}
