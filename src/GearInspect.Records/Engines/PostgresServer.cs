using System.Data;
using GearInspect.Inspections.Input;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace GearInspect.Records.Engines;

/// <summary>
/// A plant's shared database. Nothing is asked of the server until it is first used, so a station can start while it is away.
/// </summary>
internal sealed class PostgresServer : IEngine
{
    // A statement that is planned once instead of for each reading shortens the turn. Searches are better planned for their own words.
    private const string WriterDefaults = "Max Auto Prepare=32;Auto Prepare Min Usages=2;";

    // A temporary table takes room on the database's disk, and needs no turn.
    private const string TrialWrite = "CREATE TEMPORARY TABLE trial ON COMMIT DROP AS SELECT generate_series(1, 10000)";

    // The server answers a request for the turn within 2 s either way, so a longer wait means that the connection is dead.
    private const int TurnAnswerSeconds = 10;

    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan LongTurn = TimeSpan.FromSeconds(5);

    private readonly NpgsqlConnectionStringBuilder _address;
    private readonly string _readerAddress;
    private readonly string _writerAddress;
    private readonly PooledDbContextFactory<SharedDb> _contexts;
    private readonly DbContextOptions<SharedDb> _writerOptions;
    private readonly TimeProvider _time;
    private readonly PostgresTurn _turn;
    private readonly WriteLog _writes;
    private readonly bool _mayUpgrade;
    private volatile bool _isPrepared;

    /// <param name="mayUpgrade">Someone has backed the database up and stopped the other stations.</param>
    public PostgresServer(string connectionString, bool mayUpgrade = false, TimeProvider? time = null)
    {
        _address = Parse(connectionString);
        _readerAddress = _address.ToString();
        _writerAddress = Parse(WriterDefaults + connectionString).ToString();
        _mayUpgrade = mayUpgrade;
        _time = time ?? TimeProvider.System;
        _turn = new PostgresTurn(_time);
        _writes = new WriteLog(_time, IsStorageFailure);
        _contexts = new PooledDbContextFactory<SharedDb>(WatchedOptions(_readerAddress), 16);
        _writerOptions = WatchedOptions(_writerAddress);
    }

    public bool IsShared => true;

    private string Name => $"{_address.Host}/{_address.Database}";

    /// <exception cref="RefusalException">It is no connection string. The cause never repeats it, since it holds a password.</exception>
    public static NpgsqlConnectionStringBuilder Parse(string connectionString)
    {
        try
        {
            var address = new NpgsqlConnectionStringBuilder(
                "Timeout=5;GSS Encryption Mode=Disable;Application Name=GearInspect;" + connectionString
            );
            return address is { Host.Length: > 0, Database.Length: > 0 } ? address : throw RefusalException.Invalid("settings.postgres");
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            throw RefusalException.Invalid("settings.postgres");
        }
    }

    public static DbContextOptions<SharedDb> Options(string connectionString) =>
        new DbContextOptionsBuilder<SharedDb>()
            .UseNpgsql(connectionString)
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking)
            .Options;

    /// <summary>Builds the model and compiles a query, for the whole process. It connects to nothing.</summary>
    public static void WarmUp()
    {
        using var db = new SharedDb(Options("Host=localhost"));
        db.Users.Where(row => !row.IsDisabled).ToQueryString();
    }

    /// <summary>The server cannot be reached, or is starting or stopping, as opposed to refusing.</summary>
    public static bool IsAway(Exception? error) =>
        error is not null
        && (
            error
                is System.Net.Sockets.SocketException
                    or NpgsqlException { IsTransient: true }
                    and not PostgresException { SqlState: PostgresErrorCodes.DiskFull }
            || IsAway(error.InnerException)
        );

    public RecordsDb Open()
    {
        if (!_isPrepared)
            Prepare();
        return _contexts.CreateDbContext();
    }

    public RecordsDb OpenWriter()
    {
        if (!_isPrepared)
            Prepare();
        return new SharedDb(_writerOptions);
    }

    public IDbContextTransaction BeginWrite(RecordsDb db)
    {
        var start = _time.GetTimestamp();
        var mayReconnect = true;
        while (true)
        {
            try
            {
                return TakeTurn(db);
            }
            catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.LockNotAvailable)
            {
                if (_time.GetElapsedTime(start) >= LongestWait)
                    throw;
                _turn.Watch(ConnectionOf(db));
            }
            catch (Exception error) when (mayReconnect && IsLost(db, error))
            {
                // A connection from before the server restarted must not cost a reading.
                mayReconnect = false;
                db.Database.CloseConnection();
                Dispose();
            }
        }
    }

    public IDisposable BeginSnapshot(RecordsDb db)
    {
        db.Database.SetCommandTimeout(0);
        return db.Database.BeginTransaction(IsolationLevel.RepeatableRead);
    }

    /// <summary>The server looks after its own pages.</summary>
    public void RequireWhole() { }

    public async Task<DateTimeOffset?> ProbeAsync(CancellationToken stop)
    {
        try
        {
            await using var db = Open();
            const string query =
                "SELECT extract(epoch FROM now())::bigint AS \"Value\" WHERE current_setting('transaction_read_only') = 'off'";
            return await db.Database.SqlQueryRaw<long>(query).ToListAsync(stop) is [var seconds]
                ? DateTimeOffset.FromUnixTimeSeconds(seconds)
                : throw RefusalException.Conflict("store.refused", Name, "read-only");
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public void RequireWritable()
    {
        using var db = Open();
        db.Database.OpenConnection();
        if (_turn.Watch(ConnectionOf(db)) > LongTurn)
            throw RefusalException.Conflict("store.turnHeld", Name, (int)LongTurn.TotalSeconds);
        if (_writes.RecentFailure is { } failure)
            throw RefusalException.Conflict("store.unwritable", Name, failure);
        if (!_writes.HasFailed)
            return;
        try
        {
            db.Database.ExecuteSqlRaw(TrialWrite);
        }
        catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.InsufficientPrivilege)
        {
            // A role that may make no temporary table learns of the disk from its next real write.
        }
        catch (PostgresException error)
        {
            throw RefusalException.Conflict("store.unwritable", Name, error.Message);
        }
        _writes.TrialSucceeded();
    }

    /// <summary>Closes the pooled connections. New ones are made as they are needed.</summary>
    public void Dispose()
    {
        foreach (var address in new[] { _readerAddress, _writerAddress })
        {
            using var connection = new NpgsqlConnection(address);
            NpgsqlConnection.ClearPool(connection);
        }
    }

    private static NpgsqlConnection ConnectionOf(RecordsDb db) => (NpgsqlConnection)db.Database.GetDbConnection();

    private static bool IsStorageFailure(System.Data.Common.DbException error) =>
        error.SqlState is PostgresErrorCodes.DiskFull or PostgresErrorCodes.IoError or PostgresErrorCodes.ReadOnlySqlTransaction;

    private static bool IsLost(RecordsDb db, Exception error) => IsAway(error) || ConnectionOf(db).State != ConnectionState.Open;

    private DbContextOptions<SharedDb> WatchedOptions(string address) =>
        new DbContextOptionsBuilder<SharedDb>(Options(address)).AddInterceptors(_writes).Options;

    private static IDbContextTransaction TakeTurn(RecordsDb db)
    {
        // Left open, the connection keeps its limits and its prepared statements.
        if (ConnectionOf(db).State != ConnectionState.Open)
        {
            db.Database.CloseConnection();
            db.Database.OpenConnection();
            db.Database.ExecuteSqlRaw(PostgresTurn.SessionLimits);
        }
        var transaction = db.Database.BeginTransaction(IsolationLevel.ReadCommitted);
        try
        {
            using var take = new NpgsqlCommand(PostgresTurn.Take, ConnectionOf(db)) { CommandTimeout = TurnAnswerSeconds };
            take.ExecuteNonQuery();
            return transaction;
        }
        catch
        {
            transaction.Dispose();
            throw;
        }
    }

    private void Prepare()
    {
        try
        {
            // Not pooled, so that closing the connection frees the session's lock.
            using var db = new SharedDb(Options(_address + ";Pooling=false"));
            CreateIfMissing(db.GetService<IRelationalDatabaseCreator>());
            db.Database.OpenConnection();
            if (!IsCurrent(db) || !PieceIndex.IsComplete(db))
            {
                db.Database.SetCommandTimeout(0);
                db.Database.ExecuteSqlRaw($"SELECT pg_advisory_lock({PostgresTurn.Key})");
                if (!IsCurrent(db))
                    Migrate(db);
                if (!PieceIndex.IsComplete(db))
                    PieceIndex.Rebuild(db);
            }
            _isPrepared = true;
        }
        catch (System.Net.Sockets.SocketException error)
        {
            // A name that does not resolve comes bare.
            throw new NpgsqlException(error.Message, error);
        }
        catch (Exception error) when (error is not RefusalException && !IsAway(error))
        {
            throw RefusalException.Conflict("store.refused", Name, error.GetBaseException().Message);
        }
    }

    private void CreateIfMissing(IRelationalDatabaseCreator database)
    {
        try
        {
            if (!database.Exists())
                database.Create();
        }
        catch (PostgresException error) when (error.SqlState is PostgresErrorCodes.DuplicateDatabase or PostgresErrorCodes.UniqueViolation)
        {
            // Another station was quicker.
        }
        catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.InsufficientPrivilege && error.Routine == "createdb")
        {
            throw RefusalException.Conflict("store.missing", Name);
        }
    }

    private void Migrate(SharedDb db)
    {
        string Ask(string query) => db.Database.SqlQueryRaw<string>(query).AsEnumerable().Single();
        if (Ask("SHOW server_encoding") is not ("UTF8" or "SQL_ASCII") and var encoding)
            throw RefusalException.Conflict("store.encoding", Name, encoding);
        if (!_mayUpgrade && Ask("SELECT coalesce(to_regclass('\"AuditEntries\"')::text, '')").Length > 0)
            throw RefusalException.Conflict("store.older", Name);
        db.Database.Migrate();
    }

    private bool IsCurrent(SharedDb db)
    {
        var (known, applied) = (db.Database.GetMigrations().ToList(), db.Database.GetAppliedMigrations().ToList());
        return applied.Except(known).Any() ? throw RefusalException.Conflict("store.newer", Name) : applied.Count == known.Count;
    }
}
