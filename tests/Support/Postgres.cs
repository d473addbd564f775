using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using Npgsql;

namespace GearInspect.Tests;

/// <summary>A private PostgreSQL on loopback, in a temporary folder. Its role owns its databases and has no other privilege, as in a plant.</summary>
internal sealed class Postgres : IDisposable
{
    private static readonly string Programs = (
        from folder in (Environment.GetEnvironmentVariable("POSTGRES_BIN") ?? Environment.GetEnvironmentVariable("PATH"))
            .Split(Path.PathSeparator)
            .Concat(
                Directory.Exists("/usr/lib/postgresql")
                    ? Directory.GetDirectories("/usr/lib/postgresql").OrderDescending().Select(version => version + "/bin")
                    : []
            )
        let initdb = new FileInfo(Path.Combine(folder, OperatingSystem.IsWindows() ? "initdb.exe" : "initdb"))
        where initdb.Exists
        select Path.GetDirectoryName((initdb.ResolveLinkTarget(returnFinalTarget: true) ?? initdb).FullName)
    ).FirstOrDefault();

    internal static readonly Lazy<Postgres> Common = new(() => new Postgres(isDurable: false, QuickestPlace()));

    private readonly string _folder;
    private bool _isRunning;

    /// <param name="isDurable">Each commit is flushed to the disk, which only a benchmark needs.</param>
    /// <param name="place">Where its folder is made, if not in the usual temporary one.</param>
    public Postgres(bool isDurable = false, string place = null)
    {
        Require();
        _folder = Path.Combine(place ?? Path.GetTempPath(), "postgres-" + Guid.NewGuid().ToString("N"));
        using (var free = new TcpListener(IPAddress.Loopback, 0))
        {
            free.Start();
            Port = ((IPEndPoint)free.LocalEndpoint).Port;
        }
        Run("initdb", "-D", _folder, "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
        File.AppendAllText(
            Path.Combine(_folder, "postgresql.conf"),
            $"port = {Port}\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\nfsync = {isDurable}\n"
        );
        Start();
        Sql(Address("postgres"), "CREATE ROLE bench LOGIN");
    }

    /// <summary>One server for all the tests that never stop it.</summary>
    public static Postgres Shared
    {
        get
        {
            Require();
            return Common.Value;
        }
    }

    public int Port { get; }

    /// <summary>Runs SQL as the superuser, past the foreign keys. Names in Pascal case are quoted, so that one statement serves both engines.</summary>
    public static object Sql(string address, string statement)
    {
        using var connection = Connect(address);
        return Sql(connection, statement);
    }

    /// <summary>A connection of the superuser, for many statements.</summary>
    public static NpgsqlConnection Connect(string address)
    {
        var connection = new NpgsqlConnection(
            address + ";Username=postgres;Pooling=false;GSS Encryption Mode=Disable;Options=-c session_replication_role=replica"
        );
        connection.Open();
        return connection;
    }

    public static object Sql(NpgsqlConnection connection, string statement)
    {
        using var command = new NpgsqlCommand(
            Regex.Replace(statement, @"'[^']*'|""[^""]*""|(\b[A-Z][a-z]\w*)", word =>
                word.Groups[1].Success ? $"\"{word.Value}\"" : word.Value
            ),
            connection
        );
        return command.ExecuteScalar();
    }

    /// <returns>Its connection string.</returns>
    public string NewDatabase() => NewDatabaseFrom("template1");

    /// <param name="address">Of a database that nobody is using.</param>
    /// <returns>The copy's connection string.</returns>
    public string CopyOf(string address) => NewDatabaseFrom(new NpgsqlConnectionStringBuilder(address).Database);

    public void Drop(string address) =>
        Sql(Address("postgres"), $"DROP DATABASE {new NpgsqlConnectionStringBuilder(address).Database} WITH (FORCE)");

    public void Start()
    {
        Run("pg_ctl", "start", "-w", "-s", "-D", _folder, "-l", Path.Combine(_folder, "log"));
        _isRunning = true;
    }

    /// <summary>As a crash does.</summary>
    public void Stop()
    {
        Run("pg_ctl", "stop", "-w", "-s", "-m", "immediate", "-D", _folder);
        _isRunning = false;
    }

    public void Dispose()
    {
        if (_isRunning)
            Stop();
        Directory.Delete(_folder, recursive: true);
    }

    public static void Run(string program, params string[] arguments)
    {
        // PostgreSQL refuses to run as root.
        using var process = Process.Start(
            new ProcessStartInfo(Path.Combine(Programs, program), arguments)
            {
                UserName = Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? "nobody" : null,
                WorkingDirectory = Path.GetTempPath(),
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        process.WaitForExit();
        if (process.ExitCode != 0)
            Assert.Fail($"{program}: {process.StandardError.ReadToEnd()}");
    }

    /// <summary>Each database is some 300 files, which are made and removed much sooner in memory, where Linux has room for them.</summary>
    private static string QuickestPlace()
    {
        const string memory = "/dev/shm";
        const long room = 2L * 1024 * 1024 * 1024;
        return Directory.Exists(memory) && new DriveInfo(memory).AvailableFreeSpace >= room ? memory : null;
    }

    private static void Require()
    {
        const string missing = "PostgreSQL's initdb was not found. Install the server, or set POSTGRES_BIN to its folder.";
        Assert.False(Programs is null && Environment.GetEnvironmentVariable("CI") == "true", missing);
        Assert.SkipWhen(Programs is null, missing);
    }

    private string NewDatabaseFrom(string template)
    {
        var name = "plant" + Guid.NewGuid().ToString("N");
        Sql(Address("postgres"), $"CREATE DATABASE {name} OWNER bench TEMPLATE {template}");
        return Address(name);
    }

    private string Address(string database) => $"Host=127.0.0.1;Port={Port};Database={database};Username=bench";
}
