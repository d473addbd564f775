using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;

namespace GearInspect.Station.Web;

/// <summary>Tells open pages that something changed. An event carries no data: the page asks again, so it cannot drift from the records.</summary>
internal sealed class LiveEvents
{
    /// <summary>A page that hears nothing for a few of these says that the service is away.</summary>
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(1);

    private TaskCompletionSource _next = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public void Raise() =>
        Interlocked.Exchange(ref _next, new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();

    public static void Map(IEndpointRouteBuilder app) =>
        app.MapGet("/events", (LiveEvents events, IHostApplicationLifetime life, CancellationToken aborted) =>
                TypedResults.ServerSentEvents(events.Follow(life.ApplicationStopping, aborted))
            )
            .ExcludeFromDescription();

    private async IAsyncEnumerable<SseItem<string>> Follow(CancellationToken stopping, [EnumeratorCancellation] CancellationToken aborted)
    {
        // An open stream would otherwise hold up shutdown.
        using var either = CancellationTokenSource.CreateLinkedTokenSource(stopping, aborted);
        while (!either.IsCancellationRequested)
        {
            var changed = Volatile.Read(ref _next).Task;
            yield return new SseItem<string>("look");
            await changed.WaitAsync(Heartbeat, either.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
