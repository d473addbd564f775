using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using GearInspect.Records.Schema;

namespace GearInspect.Station.Gauges;

/// <summary>One line of the spool: the SHA-256 of a JSON text, a space, and that text.</summary>
/// <param name="Number">Counts from 1 since the spool was emptied, so that a missing line shows. It is 0 for a line of format 2.</param>
internal sealed record SpoolLine(int Number, Press Press)
{
    public string ToText()
    {
        var json = JsonSerializer.Serialize(this, StoredJson.Options);
        return $"{ChecksumOf(json)} {json}";
    }

    /// <returns>Null if the line is damaged.</returns>
    public static SpoolLine? Parse(string text)
    {
        try
        {
            var line = text.StartsWith('{') ? OfFormat2(text) : Checked(text);
            return line?.Press?.Arrival is { Raw: not null, Port: not null, By: not null } ? line : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static SpoolLine? Checked(string text)
    {
        if (text.Split(' ', 2) is not [var checksum, var json] || checksum != ChecksumOf(json))
            return null;

        return JsonSerializer.Deserialize<SpoolLine>(json, StoredJson.Options);
    }

    /// <summary>Format 2 wrote a bare press. No part of a checked line passes for one, because only checked lines have a chain position.</summary>
    private static SpoolLine? OfFormat2(string json)
    {
        var press = JsonSerializer.Deserialize<Press>(json, StoredJson.Options);
        return press?.Arrival is { ChainPosition: null } ? new SpoolLine(0, press) : null;
    }

    private static string ChecksumOf(string json) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(json)));
}
