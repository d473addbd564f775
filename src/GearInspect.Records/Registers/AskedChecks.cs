using System.Collections.Concurrent;
using GearInspect.Inspections;

namespace GearInspect.Records.Registers;

/// <summary>The gauges whose check this station has lately asked for. Without a question, a press on a gear must not count as a check.</summary>
internal sealed class AskedChecks(StationClock clock)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    private readonly ConcurrentDictionary<Guid, Question> _questions = [];

    /// <returns>Since when the question has been open.</returns>
    public DateTimeOffset Ask(Guid gaugeId)
    {
        var now = clock.Now;
        var first = WasAsked(gaugeId, now) && _questions.TryGetValue(gaugeId, out var open) ? open.First : now;
        _questions[gaugeId] = new Question(first, now);
        return first;
    }

    public bool WasAsked(Guid gaugeId, DateTimeOffset pressedAt) =>
        _questions.TryGetValue(gaugeId, out var question) && pressedAt >= question.First && pressedAt <= question.Last + Patience;

    public void Forget(Guid gaugeId) => _questions.TryRemove(gaugeId, out _);

    private sealed record Question(DateTimeOffset First, DateTimeOffset Last);
}
