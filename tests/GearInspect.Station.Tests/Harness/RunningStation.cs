using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Accounts;
using GearInspect.Station.Accounts;
using GearInspect.Station.Commands;
using GearInspect.Station.Gauges;
using GearInspect.Station.Hosting;
using GearInspect.Tests;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace GearInspect.Station.Tests;

internal sealed record Reply(HttpStatusCode Status, byte[] Bytes, HttpResponseMessage Message)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes);
}

/// <summary>A station in a process of its own, with its own data folder, reached over HTTP. Each role has an account of that name.</summary>
internal sealed class RunningStation : IAsyncDisposable
{
    public const string Password = "correct horse battery";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("station-");
    private readonly List<Pty> _cables = [];
    private readonly Dictionary<string, string> _tokens = [];
    private readonly StringBuilder _log = new();
    private readonly HttpClient _http = new(
        new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseProxy = false,
            UseCookies = false,
        }
    );

    private RunningStation((string, string)[] settings)
    {
        using var free = new TcpListener(IPAddress.Loopback, 0);
        free.Start();
        (Url, Settings) = ($"http://{free.LocalEndpoint}", settings);
    }

    public string Url { get; }

    public string Data { get; set; }

    public (string, string)[] Settings { get; set; }

    public Process Process { get; private set; }

    /// <summary>The text of the file that keeps presses while the database does not take them.</summary>
    public string Spool
    {
        get
        {
            var path = Path.Combine(Data, PressSpool.FileName);
            if (!File.Exists(path))
                return "";

            using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            return reader.ReadToEnd();
        }
    }

    public string Log
    {
        get
        {
            lock (_log)
                return _log.ToString();
        }
    }

    public static Task<RunningStation> Start(bool withAccounts = true, params (string, string)[] settings) =>
        StartOn(null, withAccounts, settings);

    /// <param name="data">A folder that outlives the station; null for a new one.</param>
    public static async Task<RunningStation> StartOn(string data, bool withAccounts, params (string, string)[] settings)
    {
        var station = new RunningStation(settings);
        station.Data = data ?? station.PathOf("data");
        if (withAccounts)
            station.AddAccounts();
        await station.Serve();
        return station;
    }

    /// <summary>Another station on this one's shared database, where the same tokens work.</summary>
    public async Task<RunningStation> Beside(string code)
    {
        var other = await Start(withAccounts: false, [.. Settings, ("Station__Code", code)]);
        foreach (var (role, token) in _tokens)
            other._tokens[role] = token;
        return other;
    }

    public string PathOf(string name) => Path.Combine(_folder.FullName, name);

    public Pty Cable(string name)
    {
        _cables.Add(new Pty(PathOf(name)));
        return _cables[^1];
    }

    public async Task Serve()
    {
        Process = Executable.Start(["serve", "--data", Data, "--urls", Url], Settings);
        Process.OutputDataReceived += Keep;
        Process.ErrorDataReceived += Keep;
        Process.BeginOutputReadLine();
        Process.BeginErrorReadLine();
        await Wait.Until(
            async () =>
            {
                Assert.False(Process.HasExited, Log);
                return await Send("GET", "/health").ContinueWith(asked => asked.Exception is null, TaskScheduler.Default);
            },
            "the station answers"
        );
    }

    public async Task Kill()
    {
        Process.Kill();
        await Process.WaitForExitAsync();
    }

    public Task<Outcome> Command(string commandLine, string input = "") =>
        Executable.Run([.. commandLine.Split(' '), "--data", Data], input, Settings);

    /// <param name="body">JSON text, bytes, or an object to send as JSON.</param>
    /// <param name="role">Whose token to send. Any other text is sent as the token itself.</param>
    public async Task<Reply> Send(
        string method,
        string path,
        object body = null,
        string role = "admin",
        params (string Name, string Value)[] headers
    )
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), Url + path);
        request.Content = body switch
        {
            null => null,
            HttpContent content => content,
            byte[] bytes => new ByteArrayContent(bytes),
            string json => new StringContent(json, Encoding.UTF8, "application/json"),
            _ => JsonContent.Create(body),
        };
        if (role is not null)
            request.Headers.Add("Authorization", "Bearer " + _tokens.GetValueOrDefault(role, role));
        foreach (var (name, value) in headers)
            request.Headers.Add(name, value);
        var response = await _http.SendAsync(request);
        return new Reply(response.StatusCode, await response.Content.ReadAsByteArrayAsync(), response);
    }

    public async Task<JsonNode> Get(string path) => Succeeded(await Send("GET", path)).Json;

    public async Task<JsonNode> Post(string path, object body = null, string role = "admin") =>
        Succeeded(await Send("POST", path, body, role)).Json;

    /// <summary>Runs SQL behind the station's back.</summary>
    public object Sql(string statement)
    {
        using var connection = new Microsoft.Data.Sqlite.SqliteConnection(
            $"Data Source={Path.Combine(Data, "gearinspect.db")};Pooling=False;Foreign Keys=False"
        );
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = statement;
        return command.ExecuteScalar();
    }

    public async ValueTask DisposeAsync()
    {
        await Kill();
        _http.Dispose();
        _cables.ForEach(cable => cable.Dispose());
        _folder.Delete(recursive: true);
    }

    private Reply Succeeded(Reply reply)
    {
        Assert.True(reply.Message.IsSuccessStatusCode, $"{reply.Status}: {reply.Text}\n{Log}");
        return reply;
    }

    private void Keep(object sender, DataReceivedEventArgs line)
    {
        lock (_log)
            _log.AppendLine(line.Data);
    }

    /// <summary>In this process, which is quicker than eight commands. The commands have a test of their own.</summary>
    private void AddAccounts()
    {
        var data = new DataFolder(Data);
        data.Create();
        var settings = new ConfigurationBuilder()
            .AddInMemoryCollection(Settings.Select(setting => KeyValuePair.Create(setting.Item1.Replace("__", ":"), setting.Item2)))
            .Build();
        using var services = new ServiceCollection().AddLogging().AddRecords(data, settings).BuildServiceProvider();
        foreach (var role in Enum.GetValues<Role>())
        {
            var name = role.ToString().ToLowerInvariant();
            if (services.GetRequiredService<AccountBook>().All().All(account => account.UserName != name))
                services
                    .GetRequiredService<AccountBook>()
                    .Add(name, new AccountInput("Conta de " + name, role, "40417"), Password, Cli.Caller);
            _tokens[name] = services.GetRequiredService<TokenBook>().Create(name, Cli.Caller);
        }
    }
}
