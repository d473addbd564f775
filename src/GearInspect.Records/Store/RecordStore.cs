using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Readings;
using GearInspect.Records.Chain;
using GearInspect.Records.Engines;
using GearInspect.Records.Rows;
using GearInspect.Records.Sql;

namespace GearInspect.Records.Store;

/// <summary>The database, with one transaction for each action. <see cref="Changed"/> is raised only after the commit.</summary>
internal sealed class RecordStore(IEngine engine, AuditChain chain, StationRoll stations, StationClock clock) : IDisposable
{
    private readonly SemaphoreSlim _turn = new(1);
    private readonly ThreadLocal<Transaction?> _current = new();
    private RecordsDb? _writer;
    private volatile bool _isDisposed;

    public event Action? Changed;

    /// <summary>Whether this thread is inside an action or a batch.</summary>
    public bool IsInTransaction => _current.Value is not null;

    public RecordsDb Open() => engine.Open();

    /// <summary>For long reads: all their queries see the records as they were at one moment.</summary>
    public T Snapshot<T>(Func<RecordsDb, T> queries)
    {
        using var db = Open();
        using var snapshot = engine.BeginSnapshot(db);
        return queries(db);
    }

    public T Read<T>(Func<RecordsDb, T> query)
    {
        if (_current.Value is { } batch)
            return query(batch.Db);
        using var db = Open();
        return query(db);
    }

    /// <summary>Claims this station's code in a shared database, if it has not yet. Every write does so first.</summary>
    /// <exception cref="RefusalException">The code is another station's, or this is not the database that holds this station's records.</exception>
    public void Join()
    {
        if (!stations.HasJoined)
            Write("", _ => true);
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
            if (stations.ClaimOwnCode(batch.Db))
                AfterCommit(stations.NoteJoined);
            var result = action(batch.Db);
            batch.Head = chain.Append(batch.Db, by, clock.Now, batch.Head) ?? batch.Head;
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
            var db = _writer ??= engine.OpenWriter();
            using var transaction = engine.BeginWrite(db);
            _current.Value = batch = new Transaction(db);
            if (!keep(result = actions()))
                return result;
            transaction.Commit();
            if (batch.Head is { } head)
                chain.Committed(head);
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
        batch.Head = chain.SaveNew(batch.Db, reading, by, clock.Now, batch.Head);
        return reading;
    }

    /// <summary>From inside an action: stores thousands of records with their audit entries, far quicker than EF Core's tracking.</summary>
    public void SaveMany(Person by, IEnumerable<RecordChange> changes)
    {
        var batch = _current.Value!;
        batch.Head = chain.SaveMany(batch.Db, changes, by.UserName, clock.Now, batch.Head);
    }

    /// <summary>From inside an action: what to do once, if and when it is committed.</summary>
    public void AfterCommit(Action? action) => _current.Value!.Afterwards = _current.Value.Afterwards - action + action;

    public void Dispose()
    {
        _isDisposed = true;
        engine.Dispose();

        // An action that is still waiting for the database closes the writer itself, when it ends.
        if (!_turn.Wait(TimeSpan.FromMilliseconds(200)))
            return;
        CloseWriter();
        chain.Key.Dispose();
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
