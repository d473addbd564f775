using Npgsql;

namespace GearInspect.Records.Engines;

/// <summary>
/// The advisory lock under which all stations take turns to write, and the watch on whoever holds it. The server drops a holder that
/// is idle between statements, or whose packets are lost. It has no limit for one that stops in the middle of a statement while something
/// still acknowledges its packets, so the other stations end that one's session, which PostgreSQL lets them do within one role.
/// </summary>
internal sealed class PostgresTurn(TimeProvider time)
{
    /// <summary>Any number will do, but it can never change.</summary>
    public const string Key = "4711089";

    /// <summary>For a writer's new connection. Each limit comes to about <see cref="LongestSilence"/>.</summary>
    public const string SessionLimits = """
        SELECT set_config('idle_in_transaction_session_timeout', '20s', false),
            set_config('tcp_keepalives_idle', '10', false),
            set_config('tcp_keepalives_interval', '2', false),
            set_config('tcp_keepalives_count', '5', false),
            set_config('tcp_user_timeout', '20000', false),
            CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', false) END
        """;

    /// <summary>It gives up after 2 s, so that the waiting station can look at the holder. Later statements wait as usual.</summary>
    public const string Take = $"SET LOCAL lock_timeout = '2s'; SELECT pg_advisory_xact_lock({Key}); SET LOCAL lock_timeout TO DEFAULT";

    public static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(20);

    // The sign of life changes with each statement, and with each block of a COPY, which is one statement however long it takes.
    // It is null while the server is the one that is working, and for a session of another role.
    private const string Holders = $"""
        SELECT held.pid, held.pid || ' ' || held.virtualtransaction AS turn,
            CASE WHEN session.wait_event_type = 'Client' THEN concat(session.state_change, ' ', copying.bytes_processed) END AS sign
        FROM pg_locks held
            LEFT JOIN pg_stat_activity session USING (pid)
            LEFT JOIN pg_stat_progress_copy copying USING (pid)
        WHERE held.locktype = 'advisory' AND held.granted AND held.classid = 0 AND held.objid = {Key} AND held.objsubid = 1
            AND held.database = (SELECT oid FROM pg_database WHERE datname = current_database())
        """;

    private const string EndSession = $"SELECT pg_terminate_backend(pid) FROM ({Holders}) holder WHERE turn = $1 AND sign = $2";

    private readonly Lock _lock = new();
    private Holder? _seen;
    private long _heldSince;
    private long _silentSince;

    /// <summary>Looks at the turn without taking it, and frees it from a holder that has been silent for too long.</summary>
    /// <returns>For how long the present holder has been seen with it.</returns>
    public TimeSpan Watch(NpgsqlConnection connection)
    {
        var holder = FindHolder(connection);
        TimeSpan held;
        TimeSpan silent;
        lock (_lock)
        {
            if (holder is null || holder.Turn != _seen?.Turn)
                _heldSince = time.GetTimestamp();
            if (holder?.SignOfLife is null || holder != _seen)
                _silentSince = time.GetTimestamp();
            _seen = holder;
            held = time.GetElapsedTime(_heldSince);
            silent = time.GetElapsedTime(_silentSince);
        }
        if (holder?.SignOfLife is not null && silent >= LongestSilence)
            End(connection, holder);
        return holder is null ? TimeSpan.Zero : held;
    }

    private static Holder? FindHolder(NpgsqlConnection connection)
    {
        using var command = new NpgsqlCommand(Holders, connection);
        using var row = command.ExecuteReader();
        return row.Read() ? new Holder(row.GetString(1), row.IsDBNull(2) ? null : row.GetString(2)) : null;
    }

    /// <summary>The statement looks once more, so a holder that has just woken is spared.</summary>
    private static void End(NpgsqlConnection connection, Holder holder)
    {
        using var command = new NpgsqlCommand(EndSession, connection);
        command.Parameters.Add(new NpgsqlParameter { Value = holder.Turn });
        command.Parameters.Add(new NpgsqlParameter { Value = holder.SignOfLife });
        try
        {
            command.ExecuteNonQuery();
        }
        catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.InsufficientPrivilege)
        {
            // This role may see that session but not end it, so the server's own limits must.
        }
    }

    /// <param name="Turn">Names one transaction of one session.</param>
    private sealed record Holder(string Turn, string? SignOfLife);
}
