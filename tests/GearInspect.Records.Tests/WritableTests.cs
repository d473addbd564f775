using GearInspect.Inspections.Input;
using GearInspect.Records.Engines;
using GearInspect.Tests;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Time.Testing;

namespace GearInspect.Records.Tests;

/// <summary>Whether an engine knows that it cannot write, and that it can again.</summary>
public sealed class WritableTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("writable-");
    private readonly FakeTimeProvider _time = new();

    private string File => Path.Combine(_folder.FullName, "records.db");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void A_file_is_not_asked_for_the_turn_just_after_a_commit_and_says_later_that_another_process_holds_it()
    {
        using var engine = new SqliteFile(File, () => Assert.Fail(), _time);
        Write(engine, "CREATE TABLE Notes (Text)");
        using var other = new SqliteConnection($"Data Source={File};Pooling=False");
        other.Open();
        using (other.BeginTransaction())
        {
            engine.RequireWritable();
            _time.Advance(TimeSpan.FromSeconds(6));
            Assert.Equal("store.turnHeld", Trouble(engine));
        }
        engine.RequireWritable();
    }

    [Theory, InlineData("max_page_count = 1", "max_page_count = 1000000"), InlineData("query_only = 1", "query_only = 0")]
    public void A_file_that_was_full_or_read_only_says_so_until_a_trial_is_written(string limit, string lifted)
    {
        using var engine = new SqliteFile(File, () => Assert.Fail(), _time);
        using (var db = engine.Open())
        {
            db.Database.OpenConnection();
            Run(db, "PRAGMA " + limit);
            Assert.Throws<SqliteException>(() => Run(db, "CREATE TABLE Notes AS SELECT zeroblob(1000000)"));
            Run(db, "PRAGMA " + lifted);
        }
        Assert.Equal("store.unwritable", Trouble(engine));
        _time.Advance(TimeSpan.FromSeconds(11));
        engine.RequireWritable();
    }

    [Fact]
    public void A_server_whose_disk_is_full_says_so_for_as_long_as_a_trial_fails_too()
    {
        var address = Postgres.Shared.NewDatabase();
        using var engine = new PostgresServer(address, time: _time);
        engine.RequireWritable();
        Postgres.Sql(
            address,
            """
            CREATE FUNCTION no_room() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
            CREATE EVENT TRIGGER no_room ON ddl_command_start EXECUTE FUNCTION no_room()
            """
        );
        Assert.Throws<Npgsql.PostgresException>(() => Write(engine, "CREATE TABLE notes (text text)"));
        Assert.Equal("store.unwritable", Trouble(engine));
        _time.Advance(TimeSpan.FromSeconds(11));
        Assert.Equal("store.unwritable", Trouble(engine));

        Postgres.Sql(address, "DROP EVENT TRIGGER no_room");
        _time.Advance(TimeSpan.FromSeconds(11));
        engine.RequireWritable();
    }

    [Fact]
    public void A_statement_that_is_merely_wrong_is_no_trouble_and_a_writer_whose_session_was_ended_goes_on()
    {
        var address = Postgres.Shared.NewDatabase();
        using var engine = new PostgresServer(address, time: _time);
        Assert.Throws<Npgsql.PostgresException>(() => Write(engine, "SELECT 1 / 0"));
        engine.RequireWritable();

        using var db = engine.OpenWriter();
        engine.BeginWrite(db).Dispose();
        Postgres.Sql(
            address,
            "SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE datname = current_database() AND usename = 'bench'"
        );
        using var turn = engine.BeginWrite(db);
        Assert.Equal("20s", db.Database.SqlQueryRaw<string>("SHOW idle_in_transaction_session_timeout").AsEnumerable().Single());
    }

    private static string Trouble(IEngine engine) => Assert.Throws<RefusalException>(engine.RequireWritable).Causes[0].Code;

    private static void Run(RecordsDb db, string statement) => db.Database.ExecuteSqlRaw(statement);

    private static void Write(IEngine engine, string statement)
    {
        using var db = engine.OpenWriter();
        using var turn = engine.BeginWrite(db);
        Run(db, statement);
        turn.Commit();
    }
}
