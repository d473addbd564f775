using System.Globalization;
using System.Text.RegularExpressions;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;
using Microsoft.Extensions.Primitives;

namespace GearInspect.Station.Web;

/// <summary>
/// What a person typed, by name, in a form or on the command line. It is kept as text, so that a refused form can show it again.
/// A value that cannot be read adds to <see cref="Problems"/> under the label field.NAME.
/// </summary>
internal sealed partial class Fields(IEnumerable<KeyValuePair<string, StringValues>>? values = null)
{
    private readonly Dictionary<string, StringValues> _values = new(values ?? []);

    public Problems Problems { get; } = new();

    /// <summary>Null when empty.</summary>
    public string? this[string name]
    {
        get => _values.GetValueOrDefault(name).FirstOrDefault() is { } text && !string.IsNullOrWhiteSpace(text) ? text : null;
        set => _values[name] = value;
    }

    /// <summary>The label of "c2.lower" is that of "lower".</summary>
    public static string LabelOf(string name) => "field." + name[(name.LastIndexOf('.') + 1)..];

    /// <summary>An enumeration's value as a form sends it.</summary>
    public static string NameOf(Enum value) => Translator.Camel(value.ToString());

    public bool IsOn(string name) => this[name] is not null;

    /// <summary>Whether a field was sent, even if empty.</summary>
    public bool WasSent(string name) => _values.ContainsKey(name);

    public IReadOnlyList<string> All(string name) => [.. _values.GetValueOrDefault(name).OfType<string>().Where(text => text.Length > 0)];

    public void SetAll(string name, IEnumerable<string> texts) => _values[name] = texts.ToArray();

    /// <summary>Fills a field as its reader would type it.</summary>
    public void Set(string name, object? value, Translator t) =>
        this[name] = value switch
        {
            null or false => null,
            true => "on",
            Enum choice => NameOf(choice),
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            string text => text,
            _ => t.Show(value),
        };

    public void Set(IEnumerable<(string Name, object? Value)> values, Translator t)
    {
        foreach (var (name, value) in values)
            Set(name, value, t);
    }

    public QueryString ToQuery() => QueryString.Create(_values.Where(field => IsOn(field.Key)));

    /// <summary>A copy of the fields with this prefix, without it, and with problems of its own.</summary>
    public Fields Under(string prefix) =>
        new(
            _values
                .Where(field => field.Key.StartsWith(prefix, StringComparison.Ordinal))
                .Select(field => KeyValuePair.Create(field.Key[prefix.Length..], field.Value))
        );

    public decimal? Number(string name, string? label = null) => Read(name, Numbers.Parse, "input.notNumber", label: label);

    /// <summary>A large count, which may be written as 1e8.</summary>
    public double? Count(string name) =>
        Read<double>(
            name,
            text =>
                double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var count)
                && double.IsFinite(count)
                    ? count
                    : null,
            "input.notNumber"
        );

    public int? Whole(string name) =>
        Read<int>(
            name,
            text => int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var whole) ? whole : null,
            "input.notWhole"
        );

    /// <summary>A number of pieces. It has no fractions, so the mark in 1.000 or 1,000 can only part the thousands.</summary>
    public int? Pieces(string name)
    {
        if (this[name]?.Trim() is { } text && Thousands().IsMatch(text))
            this[name] = string.Concat(text.Where(char.IsAsciiDigit));

        return Whole(name);
    }

    public Degrees? Angle(string name) => Read(name, Degrees.Parse, "input.notAngle");

    public DateOnly? Date(string name) =>
        Read<DateOnly>(name, text => DateOnly.TryParseExact(text, "O", out var date) ? date : null, "input.notDate");

    public Guid? Key(string name) => Read<Guid>(name, text => Guid.TryParse(text, out var key) ? key : null, "input.notChoice");

    public T? Choice<T>(string name)
        where T : struct, Enum =>
        Read(
            name,
            text =>
                Enum.GetValues<T>().Cast<T?>().FirstOrDefault(value => text.Equals(value.ToString(), StringComparison.OrdinalIgnoreCase)),
            "input.notChoice",
            string.Join(", ", Enum.GetValues<T>().Select(value => NameOf(value)))
        );

    /// <summary>The value that was read from the fields, unless one of them could not be.</summary>
    public T Checked<T>(T value)
    {
        Problems.ThrowIfAny();
        return value;
    }

    private T? Read<T>(string name, Func<string, T?> parse, string complaint, string detail = "", string? label = null)
        where T : struct
    {
        if (this[name]?.Trim() is not { } text)
            return null;
        var value = text.Length <= Problems.TagLength ? parse(text) : null;
        Problems.Require(
            value is not null,
            complaint,
            new Message(label ?? LabelOf(name)),
            text[..Math.Min(text.Length, Problems.TagLength)],
            detail
        );
        return value;
    }

    [GeneratedRegex(@"^[1-9][0-9]{0,2}([., ][0-9]{3}){1,2}\z")]
    private static partial Regex Thousands();
}
