using System.Globalization;
using System.Text;

namespace GearInspect.Records.Rows;

/// <summary>How texts are joined before they are hashed or signed. It is part of the storage format.</summary>
internal static class HashInput
{
    /// <summary>Each text behind its length, so that no two lists give the same bytes.</summary>
    public static byte[] Encode(params ReadOnlySpan<string> texts)
    {
        var joined = new StringBuilder(640);
        foreach (var text in texts)
            joined.Append(CultureInfo.InvariantCulture, $"{text.Length}:{text}");
        return Encoding.UTF8.GetBytes(joined.ToString());
    }
}
