namespace GearInspect.Station.Web;

/// <summary>A request's one-time key. Each account has keys of its own, and those of its pages are apart from those of its programs.</summary>
internal sealed record RequestKey(string Account, bool IsApi, string Text);

/// <param name="Fingerprint">The digest of the request that was answered.</param>
internal sealed record UsedKey(RequestKey Key, string Fingerprint, RememberedAnswer Answer, long Timestamp);

/// <summary>The answers to the latest requests that had a key. Past any limit, the oldest is forgotten first.</summary>
internal sealed class AnswerMemory(TimeProvider time)
{
    public const int MaxKeys = 10_000;

    public const int MaxBytes = 32 * 1024 * 1024;

    public static readonly TimeSpan MaxAge = TimeSpan.FromHours(24);

    private readonly Lock _lock = new();
    private readonly LinkedList<UsedKey> _oldestFirst = [];
    private readonly Dictionary<RequestKey, LinkedListNode<UsedKey>> _byKey = [];
    private long _bytes;

    public UsedKey? Find(RequestKey key)
    {
        lock (_lock)
        {
            ForgetExcess();
            return _byKey.GetValueOrDefault(key)?.Value;
        }
    }

    public void Keep(RequestKey key, string fingerprint, RememberedAnswer answer)
    {
        lock (_lock)
        {
            Forget(key);
            _byKey[key] = _oldestFirst.AddLast(new UsedKey(key, fingerprint, answer, time.GetTimestamp()));
            _bytes += answer.Size;
            ForgetExcess();
        }
    }

    private void ForgetExcess()
    {
        while (_oldestFirst.First?.Value is { } oldest)
        {
            if (_oldestFirst.Count <= MaxKeys && _bytes <= MaxBytes && time.GetElapsedTime(oldest.Timestamp) <= MaxAge)
                return;

            Forget(oldest.Key);
        }
    }

    private void Forget(RequestKey key)
    {
        if (!_byKey.Remove(key, out var used))
            return;

        _oldestFirst.Remove(used);
        _bytes -= used.Value.Answer.Size;
    }
}
