using GearInspect.Inspections.Input;
using GearInspect.Records.Engines;
using GearInspect.Tests;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Time.Testing;
using Npgsql;

namespace GearInspect.Records.Tests;

/// <summary>One bench holds the turn through a relay that can be cut. The other one waits, on a clock that the tests move.</summary>
public sealed class SilentBenchTests : IDisposable
{
    private static readonly TimeSpan Deadline = TimeSpan.FromMinutes(1);

    private readonly FakeTimeProvider _time = new();
    private readonly string _address = Postgres.Shared.NewDatabase();
    private readonly Relay _relay = new(Postgres.Shared.Port);
    private readonly PostgresServer _holding;
    private readonly PostgresServer _waiting;
    private readonly RecordsDb _holder;

    public SilentBenchTests()
    {
        _waiting = new PostgresServer(_address, time: _time);
        _waiting.Open().Dispose();
        Postgres.Sql(_address, "CREATE TABLE notes (text text); GRANT ALL ON notes TO bench");
        _holding = new PostgresServer($"{_address};Port={_relay.Port}");
        _holder = _holding.OpenWriter();
        _holding.BeginWrite(_holder);
        _holder.Database.ExecuteSqlRaw("INSERT INTO notes VALUES ('first')");
    }

    private NpgsqlConnection Connection => (NpgsqlConnection)_holder.Database.GetDbConnection();

    public void Dispose()
    {
        _relay.Dispose();
        _holding.Dispose();
        _waiting.Dispose();
    }

    [Fact]
    public void The_server_is_told_to_drop_a_writer_that_is_idle_or_whose_packets_are_lost_within_30_seconds()
    {
        int Setting(string name) =>
            _holder.Database.SqlQuery<int>($"SELECT setting::int FROM pg_settings WHERE name = {name}").AsEnumerable().Single();
        Assert.InRange(Setting("idle_in_transaction_session_timeout"), 1, 25_000);
        Assert.InRange(Setting("tcp_keepalives_idle") + Setting("tcp_keepalives_interval") * Setting("tcp_keepalives_count"), 1, 25);
        if (OperatingSystem.IsLinux())
            Assert.InRange(Setting("tcp_user_timeout"), 1, 25_000);
        Assert.Equal(0, Setting("lock_timeout"));
    }

    [Theory, InlineData(0), InlineData(20_000)]
    public async Task A_bench_that_goes_silent_between_statements_or_in_one_loses_the_turn_and_what_it_wrote(int bytesSent)
    {
        // The server's own limit is lifted, so that only the waiting bench can end this.
        _holder.Database.ExecuteSqlRaw("SET idle_in_transaction_session_timeout = 0");
        _relay.CutAfter(bytesSent);
        _ = Task.Run(() => _holder.Database.ExecuteSql($"INSERT INTO notes VALUES ({new string('x', 100_000)})"));
        await Until(() => _relay.IsCut && IsWaitedFor());
        _waiting.RequireWritable();

        _time.Advance(TimeSpan.FromSeconds(6));
        Assert.Equal("store.turnHeld", Assert.Throws<RefusalException>(_waiting.RequireWritable).Causes[0].Code);
        Assert.True(IsWaitedFor());

        _time.Advance(TimeSpan.FromSeconds(19));
        await Task.Run(() =>
            {
                using var db = _waiting.OpenWriter();
                using var turn = _waiting.BeginWrite(db);
            })
            .WaitAsync(Deadline);
        _waiting.RequireWritable();
        Assert.Equal(0L, Postgres.Sql(_address, "SELECT count(*) FROM notes"));
    }

    [Fact]
    public void A_bench_that_goes_on_sending_statements_keeps_the_turn_however_long_it_takes()
    {
        for (var statement = 0; statement < 5; statement++)
        {
            _holder.Database.ExecuteSqlRaw("INSERT INTO notes VALUES ('more')");
            LookAndLetPass(TimeSpan.FromSeconds(15));
        }
        _holder.Database.CommitTransaction();
        Assert.Equal(6L, Postgres.Sql(_address, "SELECT count(*) FROM notes"));
    }

    [Fact]
    public async Task A_move_that_is_one_long_COPY_keeps_the_turn_while_its_rows_flow()
    {
        const string rowsTaken = "SELECT tuples_processed FROM pg_stat_progress_copy WHERE datname = current_database()";
        using (var copy = Connection.BeginRawBinaryCopy("COPY notes FROM STDIN (FORMAT BINARY)"))
        {
            // This is the header of PostgreSQL's binary format, and then rows of one field with one letter.
            copy.Write([.. "PGCOPY\n"u8, 0xFF, .. "\r\n\0"u8, .. new byte[8]]);
            for (var row = 1L; row <= 5; row++)
            {
                copy.Write([0, 1, 0, 0, 0, 1, (byte)'x']);
                copy.Flush();
                await Until(() => row.Equals(Postgres.Sql(_address, rowsTaken)));
                LookAndLetPass(TimeSpan.FromSeconds(15));
            }
            copy.Write([0xFF, 0xFF]);
        }
        _holder.Database.CommitTransaction();
        Assert.Equal(6L, Postgres.Sql(_address, "SELECT count(*) FROM notes"));
    }

    private static async Task Until(Func<bool> holds) => Assert.True(await Task.Run(() => SpinWait.SpinUntil(holds, Deadline)));

    private void LookAndLetPass(TimeSpan time)
    {
        Record.Exception(_waiting.RequireWritable);
        _time.Advance(time);
    }

    /// <summary>The server has the holder's session, and has read all that reached it.</summary>
    private bool IsWaitedFor() =>
        Postgres.Sql(
            _address,
            """
            SELECT count(*) FROM pg_locks JOIN pg_stat_activity USING (pid)
            WHERE locktype = 'advisory' AND granted AND datname = current_database() AND wait_event = 'ClientRead'
            """
        ) is 1L;
}
