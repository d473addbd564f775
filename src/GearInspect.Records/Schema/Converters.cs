using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using GearInspect.Inspections.Quantities;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace GearInspect.Records.Schema;

/// <summary>Whole millionths: nanometres, for a length in millimetres. SQLite has no decimal type, and sorts EF's stand-in by culture.</summary>
internal sealed class MillionthsConverter()
    : ValueConverter<decimal, long>(
        value => (long)Math.Round(value * 1_000_000, MidpointRounding.AwayFromZero),
        stored => Units.Trim(stored / 1_000_000m)
    );

/// <summary>A number as text, so that its trailing zeros survive.</summary>
internal sealed class AsShownConverter()
    : ValueConverter<decimal, string>(
        value => value.ToString(CultureInfo.InvariantCulture),
        stored => decimal.Parse(stored, CultureInfo.InvariantCulture)
    );

/// <summary>Microseconds since 1970 UTC, which every engine can order and compare.</summary>
internal sealed class InstantConverter()
    : ValueConverter<DateTimeOffset, long>(
        instant => (instant - DateTimeOffset.UnixEpoch).Ticks / TimeSpan.TicksPerMicrosecond,
        stored => DateTimeOffset.UnixEpoch.AddTicks(stored * TimeSpan.TicksPerMicrosecond)
    );

internal sealed class JsonTextConverter<T>()
    : ValueConverter<T, string>(
        value => JsonSerializer.Serialize(value, StoredJson.Options),
        stored => JsonSerializer.Deserialize<T>(stored, StoredJson.Options)!
    );

/// <summary>The member and enumeration names of the types stored as JSON are part of the storage format.</summary>
internal static class StoredJson
{
    public static JsonSerializerOptions Options { get; } =
        new(JsonSerializerDefaults.Web)
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
        };
}
