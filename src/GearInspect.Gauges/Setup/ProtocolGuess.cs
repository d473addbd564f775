using System.Numerics;
using GearInspect.Gauges.Protocols;

namespace GearInspect.Gauges.Setup;

/// <summary>A protocol that makes sense of what a port sent, with the last reading that it found there.</summary>
/// <param name="NeedsParity">The bytes are 7 bits with even parity, read as 8 bits with none.</param>
/// <param name="Channel">The last reading's, except on a thermometer with several displays, where a person must choose.</param>
internal sealed record ProtocolGuess(Protocol Protocol, Frame Reading, int Readings, bool NeedsParity, int? Channel)
{
    /// <summary>Readings in two seconds that no finger produces.</summary>
    public const int StreamingRate = 6;

    /// <summary>Tries every decoder on the bytes, best first. Nothing is ever sent to the instrument.</summary>
    public static List<ProtocolGuess> From(byte[] bytes, IEnumerable<Protocol> protocols)
    {
        var needsParity = bytes.Any(value => value > 0x7F) && bytes.All(value => BitOperations.PopCount(value) % 2 == 0);
        var text = needsParity ? Array.ConvertAll(bytes, value => (byte)(value & 0x7F)) : bytes;
        return
        [
            .. from protocol in protocols
            let readings = new FrameReader(protocol).Push(text).FindAll(frame => frame.Kind == FrameKind.Reading)
            where readings.Count > 0
            orderby readings.Count descending
            select new ProtocolGuess(protocol, readings[^1], readings.Count, needsParity, ChannelOf(protocol, readings)),
        ];
    }

    private static int? ChannelOf(Protocol protocol, List<Frame> readings)
    {
        var last = readings[^1].Channel;
        return protocol.IsThermometer && readings.Exists(reading => reading.Channel != last) ? null : last;
    }
}
