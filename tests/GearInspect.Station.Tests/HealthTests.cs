using System.Net;
using GearInspect.Tests;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace GearInspect.Station.Tests;

/// <summary>A bench whose database answers but takes no write.</summary>
public class HealthTests
{
    [Fact]
    public async Task Health_says_so_while_another_process_holds_the_file()
    {
        await using var station = await RunningStation.Start();
        using var other = new SqliteConnection($"Data Source={Path.Combine(station.Data, "gearinspect.db")};Pooling=False");
        other.Open();
        using (other.BeginTransaction())
            await CannotWrite(station);
        await IsWell(station);
    }

    [Fact]
    public async Task Health_says_so_while_another_bench_holds_the_turn_and_while_the_server_is_read_only()
    {
        var address = Postgres.Shared.NewDatabase();
        await using var station = await RunningStation.Start(true, ("ConnectionStrings__Postgres", address));
        await IsWell(station);
        using (var other = new NpgsqlConnection(address + ";Pooling=false;GSS Encryption Mode=Disable"))
        {
            other.Open();
            using var take = new NpgsqlCommand($"SELECT pg_advisory_lock({Records.Engines.PostgresTurn.Key})", other);
            take.ExecuteNonQuery();
            await CannotWrite(station);
            Assert.Empty((await station.Get("/api/instruments")).AsArray());
        }
        await IsWell(station);

        var database = new NpgsqlConnectionStringBuilder(address).Database;
        Postgres.Sql(address, $"ALTER DATABASE {database} SET default_transaction_read_only = on");
        Postgres.Sql(address, $"SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '{database}' AND usename = 'bench'");
        await CannotWrite(station);
    }

    private static Task IsWell(RunningStation station) =>
        Wait.Until(async () => (await station.Send("GET", "/health", role: null)).Status == HttpStatusCode.OK, "health is good");

    private static Task CannotWrite(RunningStation station) =>
        Wait.Until(
            async () =>
            {
                var reply = await station.Send("GET", "/health", role: null);
                return reply.Status == HttpStatusCode.ServiceUnavailable && (string)reply.Json["reason"] == "cannotWrite";
            },
            "health says that the bench cannot write"
        );
}
