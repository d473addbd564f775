using System.Data;
using GearInspect.Inspections.Input;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace GearInspect.Records.Engines;

/// <summary>A plant's shared database. Nothing is asked of the server until it is first used, so a station can start while it is away.</summary>
internal sealed class PostgresServer : IEngine
{
    // The key of the advisory lock under which all stations take turns to write. Any number will do, but it can never change.
    private const string Turn = "4711089";

    // A bench that loses its cable in mid-transaction would keep the turn, so the server drops it before the others give up at 30 s.
    private const string TakeTurn = $"""
        SELECT set_config('idle_in_transaction_session_timeout', '20s', true),
            CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END,
            pg_advisory_xact_lock({Turn})
        """;

    private readonly NpgsqlConnectionStringBuilder _address;
    private readonly PooledDbContextFactory<SharedDb> _contexts;
    private readonly bool _mayUpgrade;
    private volatile bool _isPrepared;

    /// <param name="mayUpgrade">Someone has backed the database up and stopped the other stations.</param>
    public PostgresServer(string connectionString, bool mayUpgrade = false)
    {
        (_address, _mayUpgrade) = (Parse(connectionString), mayUpgrade);
        _contexts = new PooledDbContextFactory<SharedDb>(Options(_address.ToString()), 16);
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

    public IDbContextTransaction BeginWrite(RecordsDb db)
    {
        for (var isFirstTry = true; ; isFirstTry = false)
        {
            IDbContextTransaction? transaction = null;
            try
            {
                transaction = db.Database.BeginTransaction(IsolationLevel.ReadCommitted);
                db.Database.ExecuteSqlRaw(TakeTurn);
                return transaction;
            }
            catch (Exception error) when (isFirstTry && IsAway(error))
            {
                // A pooled connection from before the server restarted must not cost a reading.
                transaction?.Dispose();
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

    /// <summary>Closes the pooled connections. New ones are made as they are needed.</summary>
    public void Dispose()
    {
        using var connection = new NpgsqlConnection(_address.ToString());
        NpgsqlConnection.ClearPool(connection);
    }

    private void Prepare()
    {
        try
        {
            // Not pooled, so that closing the connection frees the session's lock.
            using var db = new SharedDb(Options(_address + ";Pooling=false"));
            CreateIfMissing(db.GetService<IRelationalDatabaseCreator>());
            db.Database.OpenConnection();
            if (!IsCurrent(db))
            {
                db.Database.SetCommandTimeout(0);
                db.Database.ExecuteSqlRaw($"SELECT pg_advisory_lock({Turn})");
                if (!IsCurrent(db))
                    Migrate(db);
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
