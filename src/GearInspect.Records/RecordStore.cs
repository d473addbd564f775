using System.Text.RegularExpressions;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Readings;
using GearInspect.Records.Audit;
using GearInspect.Records.Engines;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Registers;
using GearInspect.Records.Schema;
using GearInspect.Records.Sharing;

namespace GearInspect.Records;

/// <summary>Who this station is, and what it accepts.</summary>
/// <param name="Url">Its public address, which documents print. It is null if it has none.</param>
internal sealed partial record StationProfile(
    string Code,
    IReadOnlyList<string> Accreditations,
    string SoftwareVersion,
    string? Url,
    bool RequiresApproval = false,
    bool IsDemo = false
)
{
    public AcceptanceRule Acceptance { get; init; }

    public string? AddressOf(string path) => Url is null ? null : Url + path;

    public static bool IsCode(string text) => CodePattern().IsMatch(text);

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9_-]{0,15}\z")]
    private static partial Regex CodePattern();
}

/// <summary>The database, with one transaction for each action. <see cref="Changed"/> is raised only after the commit.</summary>
internal sealed class RecordStore : IDisposable
{
    private readonly SemaphoreSlim _turn = new(1);
    private readonly ThreadLocal<Transaction?> _current = new();
    private RecordsDb? _writer;
    private volatile bool _isDisposed;

    /// <param name="keys">The folder of the audit chain's key and head, which must lie outside the database.</param>
    public RecordStore(IEngine engine, string keys, StationProfile station, StationClock clock)
    {
        Engine = engine;
        Station = station;
        Clock = clock;
        Chain = new AuditChain(new ChainKey(keys), new ChainNotes(keys), station.Code);
        Stations = new StationRoll(this);
        Presses = new PressOrder(this);
        OpenRecords = new OpenRecords(this);
        AskedChecks = new AskedChecks(clock);
    }

    public event Action? Changed;

    public StationProfile Station { get; }

    public StationClock Clock { get; }

    public AuditChain Chain { get; }

    public IEngine Engine { get; }

    public StationRoll Stations { get; }

    public PressOrder Presses { get; }

    public OpenRecords OpenRecords { get; }

    public AskedChecks AskedChecks { get; }

    /// <summary>Whether this thread is inside an action or a batch.</summary>
    public bool IsInTransaction => _current.Value is not null;

    public RecordsDb Open() => Engine.Open();

    /// <summary>For long reads: all their queries see the records as they were at one moment.</summary>
    public T Snapshot<T>(Func<RecordsDb, T> queries)
    {
        using var db = Open();
        using var snapshot = Engine.BeginSnapshot(db);
        return queries(db);
    }

    public T Read<T>(Func<RecordsDb, T> query)
    {
        if (_current.Value is { } batch)
            return query(batch.Db);
        using var db = Open();
        return query(db);
    }

    public T Write<T>(Person by, Func<RecordsDb, T> action) => Write(by.UserName, action);

    /// <summary>Runs an action in one transaction, with an audit entry for each record that it adds or changes. If it throws, nothing of it is kept.</summary>
    /// <param name="by">An account, or the gauge that sent the data.</param>
    public T Write<T>(string by, Func<RecordsDb, T> action)
    {
        if (_current.Value is not { } batch)
            return Batch(() => Write(by, action), keep: _ => true);
        try
        {
            Stations.Join(batch.Db);
            var result = action(batch.Db);
            batch.Head = Chain.Append(batch.Db, by, Clock.Now, batch.Head) ?? batch.Head;
            batch.Db.SaveChanges();
            return result;
        }
        finally
        {
            batch.Db.ChangeTracker.Clear();
        }
    }

    /// <summary>Runs several actions of this thread in one transaction, which is committed only if <paramref name="keep"/> says so.</summary>
    public T Batch<T>(Func<T> actions, Func<T, bool> keep)
    {
        T result;
        Transaction batch;
        // Asynchronous waiters are served in order, so a port that floods cannot keep the others from their turn.
        _turn.WaitAsync().GetAwaiter().GetResult();
        try
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            var db = _writer ??= Engine.OpenWriter();
            using var transaction = Engine.BeginWrite(db);
            _current.Value = batch = new Transaction(db);
            if (!keep(result = actions()))
                return result;
            transaction.Commit();
            if (batch.Head is { } head)
                Chain.Committed(head);
        }
        catch (Exception error) when (error is not RefusalException)
        {
            // A refusal is only rolled back. After a failure, the next action starts on a new connection.
            CloseWriter();
            throw;
        }
        finally
        {
            _current.Value = null;
            if (_isDisposed)
                CloseWriter();
            _turn.Release();
        }
        Changed?.Invoke();
        batch.Afterwards?.Invoke();
        return result;
    }

    /// <summary>From inside an action: stores a reading with its audit entry. EF Core's tracking would take half as long as the commit.</summary>
    public Reading Save(string by, Reading reading)
    {
        var batch = _current.Value!;
        batch.Head = Chain.SaveNew(batch.Db, reading, by, Clock.Now, batch.Head);
        return reading;
    }

    /// <summary>From inside an action: stores thousands of records with their audit entries, far quicker than EF Core's tracking.</summary>
    public void SaveMany(Person by, IEnumerable<RecordChange> changes)
    {
        var batch = _current.Value!;
        batch.Head = Chain.SaveMany(batch.Db, changes, by.UserName, Clock.Now, batch.Head);
    }

    /// <summary>From inside an action: what to do once, if and when it is committed.</summary>
    public void AfterCommit(Action? action) => _current.Value!.Afterwards = _current.Value.Afterwards - action + action;

    public void Dispose()
    {
        _isDisposed = true;
        Engine.Dispose();

        // An action that is still waiting for the database closes the writer itself, when it ends.
        if (!_turn.Wait(TimeSpan.FromMilliseconds(200)))
            return;
        CloseWriter();
        Chain.Key.Dispose();
        _turn.Release();
    }

    private void CloseWriter()
    {
        var writer = _writer;
        _writer = null;
        writer?.Dispose();
    }

    private sealed class Transaction(RecordsDb db)
    {
        public RecordsDb Db => db;

        public ChainHead? Head { get; set; }

        public Action? Afterwards { get; set; }
    }
}
