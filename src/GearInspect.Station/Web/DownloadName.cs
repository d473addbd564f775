using System.Globalization;

namespace GearInspect.Station.Web;

/// <summary>The name of a downloaded file, which says what it holds and when it was taken.</summary>
internal static class DownloadName
{
    private const int LongestPart = 40;

    /// <param name="parts">What the file holds. Empty ones are left out.</param>
    public static string Of(string extension, DateOnly day, params IEnumerable<string?> parts)
    {
        var named = parts.OfType<string>().Select(Safe).Where(part => part.Length > 0);
        return $"{string.Join('_', named.Append(day.ToString("O", CultureInfo.InvariantCulture)))}.{extension}";
    }

    /// <summary>Only letters, digits and hyphens are allowed in a file's name on every system.</summary>
    private static string Safe(string text) =>
        string.Concat(text.Take(LongestPart).Select(letter => char.IsLetterOrDigit(letter) ? letter : '-')).Trim('-');
}
