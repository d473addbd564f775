using System.Globalization;
using System.Text;
using CsCheck;
using GearInspect.Tests;
using static System.FormattableString;

namespace GearInspect.Gauges.Tests;

/// <summary>Frames are built from each grammar, and the expected values by decimal arithmetic, which no decoder uses.</summary>
public class GrammarTests
{
    private static readonly Gen<decimal> Lengths = Gen.Select(
        Gen.Int[-999_999, 999_999],
        Gen.Int[1, 5],
        (digits, decimals) => new decimal(Math.Abs(digits), 0, 0, digits < 0, (byte)decimals)
    );

    [Fact]
    public void Digimatic_2_keeps_all_eight_digits_and_refuses_any_that_is_not_decimal() =>
        Gen.Select(Gen.Int[1, 99_999_999], Gen.Bool, Gen.Int[0, 5], AnyOf(2, 3, 5, 6, 7, 8, 9, 10), Gen.Char["ABCDEF"])
            .ForAll(500, input =>
            {
                var (count, isNegative, decimals, place, letter) = input;
                var digits = Invariant($"{count:00000000}");
                var line = Invariant($"8F{digits[..2]}{(isNegative ? 8 : 0)}{digits[2..]}{decimals}0");
                AssertReads(new decimal(count, 0, 0, isNegative, (byte)decimals), "mm", Decode("digimatic", line));
                Assert.Equal(FrameKind.Malformed, Decode("digimatic", line[..place] + letter + line[(place + 1)..]).Kind);
            });

    [Fact]
    public void Opto_RS_reads_the_same_value_on_whichever_side_of_the_sign_the_padding_stands() =>
        Gen.Select(Lengths, Gen.Int[0, 5], Gen.Bool, AnyOf("", "mm", " mm", "in"), AnyOf("", "<", " ="))
            .ForAll(500, input =>
            {
                var (value, blanks, padsFirst, unit, mark) = input;
                var sign = value < 0 ? "-" : " ";
                var start = padsFirst ? sign.PadLeft(blanks + 1) : sign.PadRight(blanks + 1);
                var line = Invariant($"{start}{Math.Abs(value)}{unit}{mark}");
                AssertReads(value, unit.Length == 0 ? null : unit.Trim(), Decode("opto-rs", line));
            });

    [Fact]
    public void Text_reads_a_point_and_a_comma_alike() =>
        Gen.Select(Lengths, Gen.Char[".,"], AnyOf("", " ", "\t"), AnyOf("", "mm", "MM", "in", "inch"))
            .ForAll(500, input =>
            {
                var (value, mark, gap, unit) = input;
                var line = gap + Invariant($"{value}").Replace('.', mark) + gap + unit;
                AssertReads(value, unit.Length == 0 ? null : unit[..2].ToLowerInvariant(), Decode("text", line));
            });

    [Fact]
    public void Text_refuses_a_line_with_anything_else_in_it() =>
        Gen.Select(Lengths, Gen.Int[0, 20], Gen.Char[".,;:#xeE%/\u00DF"])
            .ForAll(500, input =>
            {
                var (value, place, intruder) = input;
                var line = Invariant($"{value}");
                Assert.Equal(FrameKind.Malformed, Decode("text", line.Insert(place % (line.Length + 1), $"{intruder}")).Kind);
            });

    [Fact]
    public void Micrometres_become_millimetres_with_every_digit_kept_and_the_frame_as_it_was_sent() =>
        Gen.Select(Lengths, AnyOf("um", "\u00B5m", "\u00C2\u00B5m", "\u00CE\u00BCm"), AnyOf("text", "opto-rs"))
            .ForAll(500, input =>
            {
                var (value, spelling, protocol) = input;
                var line = Invariant($" {value} {spelling}");
                var frame = Decode(protocol, line);
                AssertReads(value * 0.001m, "mm", frame);
                Assert.Equal(line, frame.Raw);
            });

    private static Gen<T> AnyOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static Frame Decode(string protocol, string line) =>
        Assert.Single(DecoderTests.Decode(DecoderTests.Named(protocol), Encoding.Latin1.GetBytes(line + "\r\n")));

    private static void AssertReads(decimal value, string unit, Frame frame) =>
        Assert.Equal((value.ToString(CultureInfo.InvariantCulture), unit), (frame.Value, frame.Unit));
}
