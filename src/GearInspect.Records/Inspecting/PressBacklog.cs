using System.Diagnostics;

namespace GearInspect.Records.Inspecting;

/// <summary>The gauges whose presses have arrived at this station and are not stored yet. An inspection must not end ahead of them.</summary>
internal sealed class PressBacklog
{
    private readonly Dictionary<string, int> _waiting = [];

    public void Add(string tag)
    {
        lock (_waiting)
            _waiting[tag] = _waiting.GetValueOrDefault(tag) + 1;
    }

    public void Remove(string tag)
    {
        lock (_waiting)
        {
            _waiting[tag]--;
            Monitor.PulseAll(_waiting);
        }
    }

    /// <returns>Whether all presses of these gauges were stored in time.</returns>
    public bool WaitFor(IReadOnlyList<string> tags, TimeSpan patience)
    {
        var waited = Stopwatch.StartNew();
        lock (_waiting)
        {
            while (tags.Any(tag => _waiting.GetValueOrDefault(tag) > 0))
            {
                var left = patience - waited.Elapsed;
                if (left <= TimeSpan.Zero)
                    return false;

                Monitor.Wait(_waiting, left);
            }

            return true;
        }
    }
}
