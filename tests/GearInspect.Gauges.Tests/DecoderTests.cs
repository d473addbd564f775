using System.Globalization;
using System.Text;
using CsCheck;
using GearInspect.Gauges.Protocols;
using GearInspect.Gauges.Setup;
using GearInspect.Gauges.Simulation;
using GearInspect.Tests;

namespace GearInspect.Gauges.Tests;

public class DecoderTests
{
    public static TheoryData<string> Names => [.. Protocol.BuiltIn.Select(protocol => protocol.Name)];

    internal static Protocol Named(string name) => Protocol.BuiltIn.Single(protocol => protocol.Name == name);

    internal static List<Frame> Decode(Protocol protocol, params byte[][] chunks)
    {
        var reader = new FrameReader(protocol);
        return [.. chunks.SelectMany(chunk => reader.Push(chunk)).ToList().Append(reader.Flush()).OfType<Frame>()];
    }

    private static List<string[]> Recorded(string name) =>
        [.. File.ReadLines(Repository.PathOf("firmware-protocols", "frames", name + ".tsv")).Skip(1).Select(line => line.Split('\t'))];

    private static byte[] Stream(string name) => [.. Recorded(name).SelectMany(row => Escapes.ToBytes(row[0]))];

    [Theory, MemberData(nameof(Names))]
    public void The_documented_frames_replay_under_a_decimal_comma_and_a_decimal_point(string name)
    {
        foreach (var culture in new[] { "de-DE", "pt-BR", "en-US" })
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.All(Recorded(name), row =>
            {
                var frame = Assert.Single(Decode(Named(name), Escapes.ToBytes(row[0])));
                Assert.Equal(
                    row[1..],
                    new[]
                    {
                        frame.Kind.ToString().ToLowerInvariant(),
                        frame.Value ?? "-",
                        frame.Unit ?? "-",
                        frame.Channel?.ToString(CultureInfo.InvariantCulture) ?? "-",
                        frame.Code ?? "-",
                    }
                );
            });
        }
    }

    [Theory, MemberData(nameof(Names))]
    public void Any_split_of_a_stream_gives_the_same_frames(string name)
    {
        byte[] stream = [.. Stream(name), .. new byte[300], 13, .. Stream(name)];
        var whole = Decode(Named(name), stream);
        Assert.Contains(whole, frame => frame.Kind == FrameKind.Reading);
        Assert.Equal(whole, Decode(Named(name), [.. stream.Chunk(1)]));
        Gen.Int[0, stream.Length]
            .Array[1, 30]
            .ForAll(200, cuts =>
            {
                int[] bounds = [0, .. cuts.Order(), stream.Length];
                Assert.Equal(whole, Decode(Named(name), [.. bounds.Zip(bounds.Skip(1), (from, to) => stream[from..to])]));
            });
    }

    [Theory, MemberData(nameof(Names))]
    public void Random_bytes_never_throw_and_never_become_a_reading(string name) =>
        Gen
            .Byte.Array[0, 700]
            .ForAll(1000, noise => Assert.DoesNotContain(Decode(Named(name), noise), frame => frame.Kind == FrameKind.Reading));

    [Theory, MemberData(nameof(Names))]
    public void A_damaged_stream_never_throws_and_every_value_in_it_is_a_number(string name)
    {
        var clean = Stream(name);
        Gen.Select(Gen.Int[0, clean.Length - 1], Gen.Char["0123456789.+- F,\r"])
            .Array[1, 12]
            .ForAll(500, damage =>
            {
                var bytes = clean.ToArray();
                foreach (var (at, character) in damage)
                    bytes[at] = (byte)character;
                Assert.All(Decode(Named(name), bytes), frame =>
                    Assert.Matches(frame.Kind == FrameKind.Reading ? @"^-?\d+(\.\d+)?$" : "^$", frame.Value ?? "")
                );
            });
    }

    [Theory, MemberData(nameof(Names))]
    public void What_the_simulator_sends_decodes_to_the_same_digits_and_no_tail_of_it_to_other_ones(string name) =>
        Gen.Select(Gen.Int[-99_999, 99_999], Gen.Int[2, 3], Gen.Bool)
            .ForAll(300, input =>
            {
                var (protocol, value) = (Named(name), new decimal(Math.Abs(input.Item1), 0, 0, input.Item1 < 0, (byte)input.Item2));
                var unit = (protocol.IsThermometer, input.Item3) switch
                {
                    (true, true) => "C",
                    (true, false) => "F",
                    (false, true) => "mm",
                    _ => "in",
                };
                var bytes = SimulatedFrames.Encode(name, value, unit);
                var frame = Assert.Single(Decode(protocol, bytes));
                Assert.Equal((value.ToString(CultureInfo.InvariantCulture), unit), (frame.Value, frame.Unit ?? unit));

                // A plain number has no first character by which to know it, so the port drops the line that it joins instead.
                if (protocol is PlainText { FragmentsCanParse: true })
                    return;
                var tails = Enumerable.Range(1, bytes.Length - 1).SelectMany(cut => Decode(protocol, bytes[cut..]));
                Assert.DoesNotContain(tails, tail => tail.Kind == FrameKind.Reading && tail.Value != frame.Value);
            });

    [Fact]
    public void An_endless_line_is_one_short_fault_and_its_tail_is_no_reading()
    {
        var frames = Decode(Named("mitutoyo"), Encoding.ASCII.GetBytes(new string('7', 1_000_000) + "01A+0011.111\r01A+0022.222\r"));
        Assert.Equal(
            [("gauge.tooLong", null, 40), (null, "22.222", 12)],
            frames.Select(frame => (frame.Code, frame.Value, frame.Raw.Length))
        );
    }

    [Theory, MemberData(nameof(Names))]
    public void One_press_is_enough_to_suggest_the_protocol(string name)
    {
        var press = SimulatedFrames.Encode(name, 21.35m, Named(name).IsThermometer ? "C" : "mm");
        Assert.Equal(
            name == "opto-rs" ? [name, "text"] : [name],
            ProtocolGuess.From(press, Protocol.BuiltIn).Select(guess => guess.Protocol.Name)
        );
    }

    [Fact]
    public void Seven_bits_with_parity_read_as_eight_still_suggest_the_protocol()
    {
        var guess = ProtocolGuess.From([0x2B, 0x30, 0xB1, 0xB2, 0x2E, 0x33, 0xB4, 0x35, 0x8D], Protocol.BuiltIn)[0];
        Assert.Equal(("opto-rs", "12.345", true), (guess.Protocol.Name, guess.Reading.Value, guess.NeedsParity));
    }
}
