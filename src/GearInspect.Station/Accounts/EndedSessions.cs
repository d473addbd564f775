using System.Collections.Concurrent;
using System.Security.Claims;
using GearInspect.Records;
using GearInspect.Station.Settings;

namespace GearInspect.Station.Accounts;

/// <summary>The sign-ins that were signed out, so that a copy of the cookie is worth nothing. Each is an empty file, which outlasts a restart.</summary>
internal sealed partial class EndedSessions(DataFolder data, TimeProvider time, ILogger<EndedSessions> log)
{
    private const string SessionClaim = "session";

    // A cookie lapses within hours. The rest is a margin for a clock that is set back.
    private static readonly TimeSpan KeptFor = TimeSpan.FromDays(30);

    private readonly ConcurrentDictionary<Guid, bool> _unwritten = [];

    private string Folder => Path.Combine(data.Root, "signed-out");

    public static Claim NewSessionClaim() => new(SessionClaim, Guid.NewGuid().ToString());

    /// <summary>A cookie that names no session could never be ended, and so counts as ended.</summary>
    public bool Contains(ClaimsPrincipal? user) =>
        SessionOf(user) is not { } session || _unwritten.ContainsKey(session) || File.Exists(PathOf(session));

    /// <summary>Signing out works on a full disk too, but then holds only until a restart.</summary>
    public void Add(ClaimsPrincipal user)
    {
        if (SessionOf(user) is not { } session)
            return;

        try
        {
            var oldest = time.GetUtcNow().UtcDateTime - KeptFor;
            foreach (var lapsed in PrivateFile.CreateFolder(Folder).GetFiles().Where(file => file.LastWriteTimeUtc < oldest))
                lapsed.Delete();

            using var mark = PrivateFile.Create(PathOf(session));
            mark.Flush(flushToDisk: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            _unwritten[session] = true;
            LogUnwritten(error.Message);
        }
    }

    private static Guid? SessionOf(ClaimsPrincipal? user) =>
        Guid.TryParse(user?.FindFirstValue(SessionClaim), out var session) ? session : null;

    private string PathOf(Guid session) => Path.Combine(Folder, session.ToString("N"));

    [LoggerMessage(LogLevel.Warning, "A sign-out could not be written to the disk, and holds only until a restart ({Cause})")]
    private partial void LogUnwritten(string cause);
}
