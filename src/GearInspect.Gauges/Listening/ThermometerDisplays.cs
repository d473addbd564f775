namespace GearInspect.Gauges.Listening;

/// <summary>
/// Finds out whether a thermometer with no channel set has only one display that shows a temperature. A meter sends its displays in turn,
/// so that is known once the same display has come twice running. Of several, any could be a probe's or a heat index.
/// </summary>
internal sealed class ThermometerDisplays
{
    private readonly SortedSet<int> _heard = [];
    private int? _previous;
    private bool _hasRepeated;

    public IReadOnlyCollection<int> Heard => _heard;

    public bool IsSingle => _heard.Count == 1 && _hasRepeated;

    public bool AreSeveral => _heard.Count > 1;

    /// <returns>Whether the display had not been heard before.</returns>
    public bool Add(int display)
    {
        _hasRepeated |= display == _previous;
        _previous = display;
        return _heard.Add(display);
    }

    /// <summary>A frame that could not be read may have been another display's.</summary>
    public void MissOne() => _previous = null;
}
