using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using GearInspect.Gauges.Links;

namespace GearInspect.Gauges.Protocols;

/// <summary>A protocol read from a <see cref="Profile"/>.</summary>
internal sealed partial class CustomProtocol : Protocol
{
    public const int MaxProfileBytes = 8 * 1024;

    private static readonly TimeSpan PatternTimeLimit = TimeSpan.FromMilliseconds(100);
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        ReadCommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    private readonly Profile _profile;
    private readonly Regex _pattern;
    private readonly Regex? _fault;
    private readonly char? _terminator;

    // Mahr's Maxum III and Mitutoyo's U-WAVE both send these capitals.
    private readonly Dictionary<string, string> _units = new() { ["M"] = "mm", ["I"] = "in" };

    private CustomProtocol(string name, Profile profile)
    {
        Name = name;
        _profile = profile;
        Line.Validate();
        GaugeException.Unless(profile.Unit is null || WireUnits.Find(profile.Unit) is not null, "gauge.profileUnit", name);
        foreach (var (spelling, meaning) in profile.Units ?? [])
            _units[spelling] = WireUnits.Find(meaning ?? "") ?? throw new GaugeException("gauge.profileUnit", name);
        GaugeException.Unless(
            profile.Request is not { Length: > Protocol.MaxRequestLength },
            "gauge.requestLength",
            Protocol.MaxRequestLength
        );

        var terminator = Escapes.ToBytes(profile.Terminator ?? "");
        if (terminator.AsSpan().ContainsAnyExcept((byte)'\r', (byte)'\n'))
        {
            GaugeException.Unless(terminator.Length == 1, "gauge.profileTerminator", name);
            _terminator = (char)terminator[0];
        }

        // Compiled alone first, so that an unbalanced bracket cannot close the anchoring group.
        GaugeException.Unless(Compile(profile.Pattern ?? "").GetGroupNames().Contains("value"), "gauge.profileValue", name);
        _pattern = Compile($@"\A(?:{profile.Pattern})\z");
        _fault = string.IsNullOrEmpty(profile.FaultPattern) ? null : Compile(profile.FaultPattern);
    }

    public override string Name { get; }

    public override LineSettings Line =>
        new(_profile.BaudRate, _profile.DataBits, _profile.Parity, _profile.StopBits, _profile.Handshake, _profile.Dtr, _profile.Rts);

    public override bool NeedsModemLines => _profile.Dtr || _profile.Rts;

    public override bool IsThermometer => _profile.Thermometer;

    public override (int First, int Last)? Channels => _pattern.GroupNumberFromName("channel") < 0 ? null : (0, 99);

    public override bool FragmentsCanParse => true;

    public override string? Request => _profile.Request;

    /// <summary>Reads a profile in UTF-8, or in any Unicode form that starts with its mark.</summary>
    /// <exception cref="GaugeException">The profile is too large or wrong.</exception>
    public static CustomProtocol Read(string name, Stream json)
    {
        var bytes = new byte[MaxProfileBytes + 1];
        var length = json.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        GaugeException.Unless(length <= MaxProfileBytes, "gauge.profileSize", name, MaxProfileBytes);
        using var text = new StreamReader(new MemoryStream(bytes, 0, length));
        try
        {
            return new CustomProtocol(name, JsonSerializer.Deserialize<Profile>(text.ReadToEnd(), Json) ?? new Profile());
        }
        catch (JsonException error)
        {
            throw new GaugeException("gauge.profileJson", name, (error.LineNumber ?? 0) + 1, error.Path ?? "$");
        }
        catch (RegexParseException error)
        {
            throw new GaugeException("gauge.profilePattern", name, error.Message);
        }
    }

    public override bool EndsFrame(char c) => _terminator is { } terminator ? c == terminator : base.EndsFrame(c);

    public override Frame Decode(string line)
    {
        try
        {
            if (_fault?.IsMatch(line) == true)
                return Frame.Fault("gauge.deviceError");
            return _pattern.Match(line) is { Success: true } match ? ReadingOf(match.Groups) : Frame.Malformed();
        }
        catch (RegexMatchTimeoutException)
        {
            return Frame.Malformed("gauge.patternTime");
        }
    }

    private Frame ReadingOf(GroupCollection groups)
    {
        var number = SignedNumber().Match(groups["sign"].Value + groups["value"].Value);
        var spelling = groups["unit"].Value.Trim();
        var unit = UnitOf(spelling);
        var channel = groups["channel"];
        if (!number.Success || (spelling.Length > 0 && unit is null) || (Channels is not null && !Channel().IsMatch(channel.Value)))
            return Frame.Malformed();
        return Frame.Reading(number.Groups["sign"].Value == "-", number.Groups["digits"].Value.Replace(',', '.'), unit) with
        {
            Channel = channel.Success ? Number(channel) : null,
        };
    }

    private string? UnitOf(string spelling)
    {
        if (spelling.Length == 0)
            return WireUnits.Find(_profile.Unit ?? "");
        return _units.GetValueOrDefault(spelling) ?? WireUnits.Find(spelling);
    }

    private static Regex Compile(string pattern) => new(pattern, RegexOptions.CultureInvariant, PatternTimeLimit);

    [GeneratedRegex(@"^ *(?<sign>[+-]?) *(?<digits>[0-9]{1,9}([.,][0-9]{1,7})?|[.,][0-9]{1,7}) *\z")]
    private static partial Regex SignedNumber();

    [GeneratedRegex(@"^[0-9]{1,2}\z")]
    private static partial Regex Channel();
}
