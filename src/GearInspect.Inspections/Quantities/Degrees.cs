using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace GearInspect.Inspections.Quantities;

/// <summary>An angle as drawings give it: 14.5, 14,5 or 14°30'.</summary>
[JsonConverter(typeof(Converter))]
internal readonly partial record struct Degrees(double Value)
{
    public double Radians => double.DegreesToRadians(Value);

    public static Degrees? Parse(string? text)
    {
        if (text is not { Length: <= 40 } || Sexagesimal().Match(text.Trim()) is not { Success: true } match)
            return null;
        decimal? Part(string name) => match.Groups[name].Success ? Numbers.Parse(match.Groups[name].Value) : 0;
        if (Part("d") is not { } degrees || Part("m") is not (< 60 and var minutes) || Part("s") is not (< 60 and var seconds))
            return null;
        if (degrees.Scale > 0 && match.Groups["m"].Success)
            return null;
        return new Degrees((double)(degrees + minutes / 60 + seconds / 3600) * (match.Groups["minus"].Success ? -1 : 1));
    }

    /// <summary>In degrees, minutes and seconds where those are exact, else as a decimal.</summary>
    public string ToString(NumberFormatInfo numbers)
    {
        var seconds = Math.Round(Math.Abs(Value) * 3600);
        if (Math.Abs(Math.Abs(Value) * 3600 - seconds) > 1e-6)
            return Value.ToString("0.#########", numbers) + "°";
        return (Value < 0 ? "-" : "")
            + Math.Floor(seconds / 3600).ToString("0°", numbers)
            + (seconds % 3600 == 0 ? "" : Math.Floor(seconds % 3600 / 60).ToString("00", numbers) + "'")
            + (seconds % 60 == 0 ? "" : (seconds % 60).ToString("00", numbers) + "\"");
    }

    // Brazilian keyboards make the ordinal º easier to find than the degree sign.
    [GeneratedRegex(@"^(?<minus>-)?(?<d>[0-9.,]+) *([°º] *((?<m>[0-9.,]+) *(['′’´] *((?<s>[0-9.,]+) *(""|″|”|''))?)?)?)?\z")]
    private static partial Regex Sexagesimal();

    internal sealed class Converter : JsonConverter<Degrees>
    {
        public override Degrees Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TokenType == JsonTokenType.String
                ? Parse(reader.GetString()) ?? throw new JsonException()
                : new Degrees(reader.GetDouble());

        public override void Write(Utf8JsonWriter writer, Degrees value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(value.Value);
    }
}
