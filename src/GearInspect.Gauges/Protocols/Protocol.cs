using System.Globalization;
using System.Text.RegularExpressions;
using GearInspect.Gauges.Links;

namespace GearInspect.Gauges.Protocols;

/// <summary>One wire format. <see cref="Decode"/> is pure and strict: none of these formats has a checksum.</summary>
internal abstract class Protocol
{
    public const int MaxRequestLength = 40;

    public static IReadOnlyList<Protocol> BuiltIn { get; } =
    [new Digimatic(), new Mitutoyo(), new Dmx(), new UWave(), new OptoRs(), new Lutron(), new Vaisala(), new Dewk(), new PlainText()];

    public abstract string Name { get; }

    public virtual LineSettings Line => new(9600);

    /// <summary>The instrument draws its power from DTR or RTS, or is throttled by them.</summary>
    public virtual bool NeedsModemLines => false;

    public virtual bool IsThermometer => false;

    /// <summary>The channels that frames can name, or null if one port is one instrument.</summary>
    public virtual (int First, int Last)? Channels => null;

    /// <summary>The tail of a frame can look like a whole one, so a port must not be joined in mid-frame.</summary>
    public virtual bool FragmentsCanParse => false;

    /// <summary>A user's profile of the same name is taken instead.</summary>
    public virtual bool YieldsToProfile => false;

    /// <summary>
    /// What asks for one reading, in <see cref="Escapes"/>, with {channel}, {channel:00} and {group:00}. Null if nothing does.
    /// </summary>
    public virtual string? Request => null;

    public virtual bool EndsFrame(char c) => c is '\r' or '\n';

    public abstract Frame Decode(string line);

    protected static int Number(Group digits) => int.Parse(digits.ValueSpan, NumberStyles.None, CultureInfo.InvariantCulture);

    /// <summary>Digits on both sides of exactly one point.</summary>
    protected static bool IsDecimal(string text) => text.Split('.') is [{ Length: > 0 }, { Length: > 0 }];
}
