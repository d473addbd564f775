namespace GearInspect.Gauges.Links;

/// <summary>
/// Undoes the marking that Linux applies under PARMRK (termios(3)): a byte that failed its check comes as FF 00 and the byte, and a true
/// FF comes doubled. A mark can be split between two reads.
/// </summary>
internal sealed class ParityMarks
{
    /// <summary>What a link gives in place of a byte that failed its parity check.</summary>
    public const byte Damaged = 0xFF;

    private const byte Escape = 0xFF;

    private State _state;

    private enum State
    {
        Plain,
        AfterEscape,
        BeforeDamagedByte,
    }

    /// <summary>Rewrites the bytes in place. The damaged byte itself is dropped, since it could pass for a terminator.</summary>
    /// <returns>How many bytes are left.</returns>
    public int Resolve(Span<byte> bytes)
    {
        var count = 0;
        foreach (var value in bytes)
        {
            switch (_state)
            {
                case State.Plain:
                    bytes[count++] = value == Escape ? Damaged : value;
                    _state = value == Escape ? State.AfterEscape : State.Plain;
                    break;
                case State.AfterEscape when value == 0:
                    _state = State.BeforeDamagedByte;
                    break;
                default:
                    _state = State.Plain;
                    break;
            }
        }
        return count;
    }
}
