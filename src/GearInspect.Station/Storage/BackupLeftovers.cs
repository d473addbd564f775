using System.Text.RegularExpressions;
using GearInspect.Records;
using GearInspect.Station.Settings;

namespace GearInspect.Station.Storage;

/// <summary>
/// Removes the temporary files of a station's backups: when one ends, or later if it was killed. A backup holds a lock while it runs,
/// so the files of one that is under way are never taken for leftovers.
/// </summary>
internal sealed partial class BackupLeftovers(DataFolder data, IDisposable heldLock) : IDisposable
{
    public const string DraftEnding = ".partial";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public static string NewSnapshotPath(DataFolder data) => Path.Combine(data.Root, $"{DataFolder.DatabaseName}.{Guid.NewGuid():N}.copy");

    /// <summary>Waits for any other backup, and notes where this one's draft lies, since that may be in any folder.</summary>
    public static BackupLeftovers Begin(DataFolder data, string draft)
    {
        var held = LockFile.Take(LockPath(data), Patience) ?? throw new IOException("Another backup is still running.");
        try
        {
            Remove(data);
            File.WriteAllText(NotePath(data), Path.GetFullPath(draft));
            return new BackupLeftovers(data, held);
        }
        catch
        {
            held.Dispose();
            throw;
        }
    }

    /// <param name="folder">A further folder of backups.</param>
    /// <param name="pattern">The names of this station's backups there. Other stations may share the folder.</param>
    public static void RemoveUnlessBusy(DataFolder data, string? folder = null, string pattern = "") =>
        Attempt(() =>
        {
            using var held = LockFile.Take(LockPath(data), TimeSpan.Zero);
            if (held is null)
                return;

            Remove(data);
            if (folder is not null)
                RemoveDrafts(folder, pattern);
        });

    public void Dispose()
    {
        Remove(data);
        heldLock.Dispose();
    }

    private static string LockPath(DataFolder data) => Path.Combine(data.Root, "backup.lock");

    private static string NotePath(DataFolder data) => Path.Combine(data.Root, "backup-pending");

    private static void Remove(DataFolder data)
    {
        Attempt(() => RemoveNotedDraft(data));
        Attempt(() => RemoveDrafts(data.Backups, "before-upgrade-*.zip"));
        Attempt(() => Delete(Directory.GetFiles(data.Root).Where(path => SnapshotName().IsMatch(Path.GetFileName(path)))));
    }

    private static void RemoveNotedDraft(DataFolder data)
    {
        if (!File.Exists(NotePath(data)))
            return;

        var draft = File.ReadAllText(NotePath(data));
        if (draft.EndsWith(DraftEnding, StringComparison.Ordinal) && File.Exists(draft))
            File.Delete(draft);
        File.Delete(NotePath(data));
    }

    private static void RemoveDrafts(string folder, string pattern) =>
        Delete(Directory.Exists(folder) ? Directory.GetFiles(folder, pattern + DraftEnding) : []);

    private static void Delete(IEnumerable<string> paths)
    {
        foreach (var path in paths)
            File.Delete(path);
    }

    private static void Attempt(Action removal)
    {
        try
        {
            removal();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A leftover that cannot be removed stops neither a start nor a backup, and is tried again at the next.
        }
    }

    [GeneratedRegex(@"^gearinspect\.db\.[0-9a-f]{32}\.copy(-journal|-wal|-shm)?\z")]
    private static partial Regex SnapshotName();
}
