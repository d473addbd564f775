using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;

namespace GearInspect.Station.Settings;

/// <summary>The JSON of the API and of --json.</summary>
internal static class PublicJson
{
    public static JsonSerializerOptions Line { get; } = Configure(new JsonSerializerOptions(JsonSerializerDefaults.Web));

    public static JsonSerializerOptions Indented { get; } = new(Line) { WriteIndented = true };

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false));
        // With a limit given twice, there is no telling which one was meant.
        options.AllowDuplicateProperties = false;
        return options;
    }
}
