using GearInspect.Station.Settings;
using GearInspect.Station.Storage;

namespace GearInspect.Station.Tests;

public class BackupLeftoverTests
{
    [Fact]
    public async Task A_start_removes_what_a_killed_upgrade_or_backup_left_and_nothing_else()
    {
        await using var station = await RunningStation.Start();
        await station.Stop();
        var data = new DataFolder(station.Data);
        Directory.CreateDirectory(data.Backups);
        var snapshot = BackupLeftovers.NewSnapshotPath(data);
        var byHand = station.PathOf("by hand.zip.partial");
        string[] left =
        [
            Path.Combine(data.Backups, "before-upgrade-2026-03-01-080000-000.zip.partial"),
            snapshot,
            snapshot + "-journal",
            byHand,
        ];
        string[] others =
        [
            Path.Combine(data.Backups, "before-upgrade-2026-03-01-090000-000.zip"),
            Path.Combine(data.Backups, "daily-B2-2026-03-01.zip.partial"),
            Path.Combine(data.Root, "gearinspect.db.mine.copy"),
        ];
        Write([.. left, .. others]);
        File.WriteAllText(Path.Combine(data.Root, "backup-pending"), byHand);

        await station.Serve();

        Assert.Equal(others, left.Concat(others).Where(File.Exists));
    }

    [Fact]
    public async Task A_start_leaves_the_files_of_a_backup_that_is_under_way()
    {
        await using var station = await RunningStation.Start();
        await station.Stop();
        var data = new DataFolder(station.Data);
        string[] working = [station.PathOf("by hand.zip.partial"), BackupLeftovers.NewSnapshotPath(data)];

        using (BackupLeftovers.Begin(data, working[0]))
        {
            Write(working);
            await station.Serve();
            Assert.Equal(working, working.Where(File.Exists));
        }

        Assert.DoesNotContain(working, File.Exists);
    }

    private static void Write(string[] paths)
    {
        foreach (var path in paths)
            File.WriteAllText(path, "begun");
    }
}
