using GearInspect.Inspections.Input;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Chain;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Store;
using GearInspect.Station.Texts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Gauges;

/// <summary>
/// Stands between the ports and the database, so that no port waits. One thread stores the presses in the order of their arrival, and
/// tries each until the database takes it. Another copies those that wait to the spool.
/// </summary>
internal sealed partial class PressQueue(
    PressWriter writer,
    PressSpool spool,
    RecordStore store,
    WriteTrouble trouble,
    Alarms alarms,
    LiveEvents events,
    TimeProvider time,
    ILogger<PressQueue> log,
    AuditChain chain,
    PressOrder presses
)
{
    public const int MostWaiting = 10_000;

    // A press that is not stored this soon goes to the spool.
    private static readonly TimeSpan Prompt = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan LookPeriod = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan RetryPeriod = TimeSpan.FromMilliseconds(250);

    // A wait of this length shows in /health.
    private static readonly TimeSpan Troubling = TimeSpan.FromSeconds(2);

    private readonly Queue<Entry> _waiting = new();
    private readonly Dictionary<string, Guid> _lastPressOf = [];
    private readonly Lock _spooling = new();
    private volatile bool _isStopping;
    private bool _isSpoolFailing;

    /// <summary>How many presses are safe in the spool, and not judged yet.</summary>
    public int Kept { get; private set; }

    /// <summary>Takes up what the last run left in the spool, ahead of any new press.</summary>
    public void Start()
    {
        CatchUpWithChain();
        var recovered = spool.Recover();
        if (recovered.Damaged > 0)
            alarms.Raise(new Message("alarm.spoolDamaged", recovered.Damaged));

        foreach (var press in recovered.Presses)
        {
            NoteAsLast(press);
            Enqueue(new Entry(press, time.GetTimestamp()) { IsKept = true });
        }

        new Thread(StoreInOrder) { IsBackground = true, Name = "Press writer" }.Start();
        new Thread(KeepThoseThatWait) { IsBackground = true, Name = "Press spooler" }.Start();
    }

    /// <summary>Whatever is not stored yet goes to the spool.</summary>
    public void Stop()
    {
        lock (_waiting)
        {
            _isStopping = true;
            Monitor.Pulse(_waiting);
        }

        Keep(olderThan: TimeSpan.Zero);
    }

    /// <returns>False if the queue is full, which raises an alarm.</returns>
    public bool Add(Press press) => Add(new Entry(press, time.GetTimestamp()));

    /// <summary>For a press whose outcome a person waits for.</summary>
    /// <exception cref="RefusalException">It is not stored, or not yet.</exception>
    public async Task<Reading> StoreAsync(Press press)
    {
        var stored = new TaskCompletionSource<Reading?>(TaskCreationOptions.RunContinuationsAsynchronously);
        if (!Add(new Entry(press, time.GetTimestamp()) { Stored = stored }))
            throw new RefusalException(RefusalKind.Unavailable, new Message("press.queueFull", MostWaiting));

        try
        {
            return (await stored.Task.WaitAsync(AdmissionRules.LongestWait, time))!;
        }
        catch (TimeoutException)
        {
            throw new RefusalException(RefusalKind.Unavailable, new Message("press.waiting", press.Arrival.Value));
        }
    }

    private static bool IsPassing(Exception error) =>
        error.AsRefusal() is not null || error is IOException or TimeoutException or UnauthorizedAccessException;

    private void CatchUpWithChain()
    {
        try
        {
            using var db = store.Open();
            chain.CatchUp(db);
        }
        catch (Exception error) when (IsPassing(error))
        {
            // The database is away, so the chain's note on the disk serves.
        }
    }

    /// <summary>Gives a press that has just arrived its place among the records, and among its gauge's presses.</summary>
    private Press Ordered(Press press)
    {
        var ordered = press with { Arrival = press.Arrival with { ChainPosition = chain.Position } };
        if (press.IsCancel)
            return _lastPressOf.TryGetValue(press.Tag!, out var last) ? ordered with { Follows = last } : ordered;

        NoteAsLast(press);
        return ordered;
    }

    private void NoteAsLast(Press press)
    {
        if (press is { IsCancel: false, Tag: { } tag })
            _lastPressOf[tag] = press.Arrival.Id;
    }

    private bool Add(Entry entry)
    {
        bool hasRoom;
        lock (_waiting)
        {
            entry.Press = Ordered(entry.Press);
            hasRoom = _waiting.Count < MostWaiting;
            if (hasRoom)
                Enqueue(entry);
        }

        if (!hasRoom)
            writer.ReportLoss(entry.Press, new Message("press.queueFull", MostWaiting));
        else if (_isStopping)
            Keep(olderThan: TimeSpan.Zero);

        return hasRoom;
    }

    private void Enqueue(Entry entry)
    {
        lock (_waiting)
        {
            presses.Backlog.Add(entry.Press.Tag ?? "");
            _waiting.Enqueue(entry);
            Monitor.Pulse(_waiting);
        }
    }

    private void StoreInOrder()
    {
        while (Oldest() is { } entry)
        {
            if (!TryToStore(entry))
            {
                Thread.Sleep(RetryPeriod);
                continue;
            }

            lock (_waiting)
                _waiting.Dequeue();

            presses.Backlog.Remove(entry.Press.Tag ?? "");
        }
    }

    /// <summary>Waits for a press. The result is null once the station stops.</summary>
    private Entry? Oldest()
    {
        lock (_waiting)
        {
            while (_waiting.Count == 0 && !_isStopping)
                Monitor.Wait(_waiting);

            return _isStopping ? null : _waiting.Peek();
        }
    }

    /// <returns>Whether the press is done with.</returns>
    private bool TryToStore(Entry entry)
    {
        try
        {
            var reading = writer.Store(entry.Press);
            if (entry.IsKept)
                writer.WarnIfOvertaken(entry.Press, reading);

            entry.Stored?.TrySetResult(reading);
            return true;
        }
        catch (Exception error) when (_isStopping || IsPassing(error))
        {
            if (!entry.Press.Arrival.MayBeStored)
                LogWaiting(entry.Press.Arrival.Raw, error.GetBaseException().Message);

            // A commit can succeed while its answer is lost.
            entry.Press = entry.Press with { Arrival = entry.Press.Arrival with { MayBeStored = true } };
            return false;
        }
        catch (Exception error)
        {
            // The fault is in this press, which must not hold up those behind it.
            writer.ReportLoss(entry.Press, error.GetBaseException().Message, error);
            entry.Stored?.TrySetException(error);
            return true;
        }
    }

    private void KeepThoseThatWait()
    {
        while (!_isStopping)
        {
            alarms.SaveIfUnsaved();
            Keep(olderThan: Prompt);
            Thread.Sleep(LookPeriod);
        }
    }

    private void Keep(TimeSpan olderThan)
    {
        lock (_spooling)
        {
            Entry[] waiting;
            lock (_waiting)
                waiting = [.. _waiting];

            var longest = waiting.Length == 0 ? TimeSpan.Zero : time.GetElapsedTime(waiting[0].Since);
            UpdateSpool(waiting, isDue: longest >= olderThan);
            trouble.Report(longest >= Troubling);

            var kept = waiting.Count(entry => entry.IsKept);
            if (kept == Kept)
                return;

            Kept = kept;
            events.Raise();
        }
    }

    private void UpdateSpool(Entry[] waiting, bool isDue)
    {
        try
        {
            // Until its alarm is on the disk, a damaged spool is all that would tell of the damage after a restart.
            if (spool.HasLines && !waiting.Any(entry => entry.IsKept) && !alarms.AreUnsaved)
                spool.Clear();

            var unkept = waiting.Where(entry => !entry.IsKept).ToList();
            if (!isDue || unkept.Count == 0)
                return;

            spool.Append(unkept.ConvertAll(entry => entry.Press));
            unkept.ForEach(entry => entry.IsKept = true);
            _isSpoolFailing = false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (!_isSpoolFailing)
                alarms.Raise(new Message("alarm.spoolFailed", error.Message));

            _isSpoolFailing = true;
        }
    }

    [LoggerMessage(LogLevel.Warning, "The frame {Frame} waits for the database: {Cause}")]
    private partial void LogWaiting(string frame, string cause);

    /// <param name="since">When it joined the queue, as a timestamp.</param>
    private sealed class Entry(Press press, long since)
    {
        public Press Press { get; set; } = press;

        public long Since => since;

        public bool IsKept { get; set; }

        public TaskCompletionSource<Reading?>? Stored { get; init; }
    }
}
