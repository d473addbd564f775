using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using GearInspect.Records;
using GearInspect.Records.Engines;
using GearInspect.Station.Gauges;
using GearInspect.Station.Web;

namespace GearInspect.Station.Hosting;

/// <summary>
/// Asks a shared database every second whether it is there, so that pages say at once that it is away instead of hanging.
/// Gauges do not go by it: a server that is only slow still gets their readings.
/// </summary>
internal sealed partial class DatabaseWatch(
    RecordStore store,
    GaugeService gauges,
    Alarms alarms,
    LiveEvents events,
    TimeProvider time,
    ILogger<DatabaseWatch> log
) : BackgroundService
{
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(1),
        Patience = TimeSpan.FromSeconds(3);

    private volatile RefusalException? _trouble;
    private bool _isClockOff;

    public static void Map(IEndpointRouteBuilder app) =>
        app.MapGet("/health", async (DatabaseWatch watch, CancellationToken aborted) =>
                await watch.ProbeAsync(aborted) is null
                    ? Results.Ok(new { Status = "ok" })
                    : Results.Json(new { Status = "unavailable" }, statusCode: StatusCodes.Status503ServiceUnavailable)
            )
            .AllowAnonymous();

    /// <summary>Middleware. It comes before signing in, which needs the database too, and so tells nobody the cause: that is in the log.</summary>
    public static Task TurnAway(HttpContext http, RequestDelegate next)
    {
        if (http.RequestServices.GetRequiredService<DatabaseWatch>()._trouble is null)
            return next(http);
        if (!http.Request.Path.StartsWithSegments("/assets") && http.Request.Path != "/health")
            return Refusals.Reply(http, StatusCodes.Status503ServiceUnavailable, [new Message("store.away")]);
        http.Request.Headers.Cookie = default;
        return next(http);
    }

    /// <summary>A server that refuses this station stops its start. One that is away does not: benches boot sooner than servers.</summary>
    public void Join()
    {
        try
        {
            store.Stations.Join();
        }
        catch (Exception error) when (PostgresServer.IsAway(error))
        {
            Note(error.AsRefusal());
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (store.Engine.IsShared)
        {
            await Task.Delay(Period, time, stoppingToken);
            Note(await ProbeAsync(stoppingToken));
        }
    }

    private async Task<RefusalException?> ProbeAsync(CancellationToken stop)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stop);
        limit.CancelAfter(Patience);
        try
        {
            await Task.Run(
                    async () =>
                    {
                        CompareClocks(await store.Engine.ProbeAsync(limit.Token));
                        store.Stations.Join();

                        // Notes the key of any station that has just joined.
                        store.Read(store.Stations.Keys);
                    },
                    limit.Token
                )
                .WaitAsync(limit.Token);
            return null;
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            return error.AsRefusal()
                ?? RefusalException.Conflict(
                    "store.unreachable",
                    limit.IsCancellationRequested ? $"{Patience.TotalSeconds} s" : error.Message
                );
        }
    }

    /// <summary>A certificate counts from when it was entered, by the clock of the station that entered it.</summary>
    private void CompareClocks(DateTimeOffset? server)
    {
        var isOff = (server - time.GetUtcNow())?.Duration() > TimeSpan.FromMinutes(1);
        if (isOff && !_isClockOff)
            alarms.Raise(new Message("alarm.clock", time.GetUtcNow(), server!));
        _isClockOff = isOff;
    }

    private void Note(RefusalException? trouble)
    {
        if (_trouble?.Causes[0].Code == trouble?.Causes[0].Code)
            return;
        if (trouble is null)
        {
            // The ports open before the pages invite anyone to measure.
            gauges.Reread();
            LogBack();
        }
        else
        {
            LogAway(Texts.English[trouble.Causes[0]]);
        }
        _trouble = trouble;
        events.Raise();
    }

    [LoggerMessage(LogLevel.Error, "Readings are NOT being stored. {Cause}")]
    private partial void LogAway(string cause);

    [LoggerMessage(LogLevel.Warning, "The database is back")]
    private partial void LogBack();
}
