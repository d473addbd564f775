using System.Collections.Concurrent;
using GearInspect.Inspections.Input;

namespace GearInspect.Station.Web;

/// <summary>Lets a request with a key act once. Its repeats get the first answer, and a refusal leaves the key unused.</summary>
internal sealed class OneTimeKeys(AnswerMemory memory)
{
    public const string Header = "Idempotency-Key";

    public const int MaxLength = 200;

    private readonly ConcurrentDictionary<RequestKey, Task> _running = new();

    /// <summary>The middleware for the API, where the key is optional. Pages go through <see cref="FormKeyFilter"/>.</summary>
    public static async Task ForApi(HttpContext http, RequestDelegate next)
    {
        var changes = HttpMethods.IsPost(http.Request.Method) || HttpMethods.IsPut(http.Request.Method);
        if (!changes || !http.IsApi() || !http.Request.Headers.TryGetValue(Header, out var key))
        {
            await next(http);
            return;
        }

        var keys = http.RequestServices.GetRequiredService<OneTimeKeys>();
        await keys.RunOnce(http, key.ToString(), await RequestFingerprint.OfBody(http.Request), () => next(http));
    }

    /// <param name="act">Runs the request and writes its answer. It throws, or sets a status of 400 or more, if nothing was done.</param>
    public async Task RunOnce(HttpContext http, string keyText, string fingerprint, Func<Task> act)
    {
        if (keyText.Length is 0 or > MaxLength)
            throw RefusalException.Invalid("repeat.keyLength", MaxLength);

        var key = new RequestKey(http.User.Identity?.Name ?? "", http.IsApi(), keyText);
        var finished = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await WaitForOtherCopies(key, finished.Task, http.RequestAborted);

        ReadOnlyMemory<byte> body;
        try
        {
            body = await Answer(http, key, fingerprint, act);
        }
        finally
        {
            _running.TryRemove(key, out _);
            finished.SetResult();
        }

        if (!body.IsEmpty)
            await http.Response.Body.WriteAsync(body);
    }

    private async Task WaitForOtherCopies(RequestKey key, Task own, CancellationToken aborted)
    {
        while (true)
        {
            var running = _running.GetOrAdd(key, own);
            if (running == own)
                return;

            await running.WaitAsync(aborted);
        }
    }

    private async Task<ReadOnlyMemory<byte>> Answer(HttpContext http, RequestKey key, string fingerprint, Func<Task> act)
    {
        var used = memory.Find(key);
        if (used?.Fingerprint == fingerprint)
            return Repeat(http.Response, used.Answer);

        // A person who goes back and changes a form means a new request. A program that does so has mixed up its keys.
        if (used is not null && key.IsApi)
            throw RefusalException.Invalid("repeat.otherRequest");

        var cookies = http.Response.Headers.SetCookie;
        using var body = await Record(http, act);

        // Signing in or out must take effect each time, and a session's cookie is never handed out again.
        if (http.Response.StatusCode < StatusCodes.Status400BadRequest && http.Response.Headers.SetCookie == cookies)
            memory.Keep(key, fingerprint, RememberedAnswer.Of(http.Response, body));

        return body.GetBuffer().AsMemory(0, (int)body.Length);
    }

    private static byte[] Repeat(HttpResponse response, RememberedAnswer answer)
    {
        var body = answer.Body ?? throw RefusalException.Conflict("repeat.done");
        response.StatusCode = answer.Status;
        foreach (var (name, value) in answer.Headers)
            response.Headers[name] = value;

        return body;
    }

    /// <summary>The answer is written to its end even if the sender has gone, because that sender is the one who will ask again.</summary>
    private static async Task<MemoryStream> Record(HttpContext http, Func<Task> act)
    {
        var recorded = new MemoryStream();
        var network = http.Response.Body;
        var aborted = http.RequestAborted;
        http.Response.Body = recorded;
        http.RequestAborted = CancellationToken.None;
        try
        {
            await act();
            await http.Response.BodyWriter.FlushAsync();
            return recorded;
        }
        finally
        {
            http.Response.Body = network;
            http.RequestAborted = aborted;
        }
    }
}
