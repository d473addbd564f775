using GearInspect.Records.Rows;
using GearInspect.Station.Hosting;
using GearInspect.Station.Settings;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace GearInspect.Station.Tests;

/// <summary>
/// What `gearinspect serve` builds, on a real port, inside the tests' process.
/// Its code is then compiled once for all tests, which saves seconds on each.
/// </summary>
internal sealed class HostedStation(IDisposable folderLock, WebApplication app) : IAsyncDisposable
{
    public IServiceProvider Services => app.Services;

    public static async Task<HostedStation> Start(string folder, string url, Action<string> log)
    {
        var data = new DataFolder(folder);
        var folderLock = data.LockForServing();

        // On a thread of the pool, so that the station's loops do not come back to the test's own context.
        var app = await Task.Run(async () =>
        {
            HostedConsole.Capture(TextWriter.Null, TextWriter.Null);
            var built = StationHost.Build(data, url, adjust: HashOnce);
            built.Services.GetRequiredService<ILoggerFactory>().AddProvider(new LogCopy(log));
            await built.ListenAsync(CancellationToken.None);
            return built;
        });
        return new HostedStation(folderLock, app);
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        folderLock.Dispose();
    }

    private static void HashOnce(IServiceCollection services) => services.AddSingleton<IPasswordHasher<Account>, RememberingHasher>();

    private sealed class LogCopy(Action<string> log) : ILoggerProvider, ILogger
    {
        public ILogger CreateLogger(string categoryName) => this;

        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception exception,
            Func<TState, Exception, string> formatter
        ) => log($"{logLevel}: {formatter(state, exception)} {exception}");

        public void Dispose() { }
    }
}
