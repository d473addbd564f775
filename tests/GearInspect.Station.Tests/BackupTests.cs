using System.IO.Compression;
using GearInspect.Inspections.Input;
using GearInspect.Records.Accounts;
using GearInspect.Records.Rows;
using GearInspect.Records.Store;
using GearInspect.Station.Commands;
using GearInspect.Station.Gauges;
using GearInspect.Station.Hosting;
using GearInspect.Station.Settings;
using GearInspect.Station.Storage;
using GearInspect.Station.Texts;
using GearInspect.Station.Validation;
using GearInspect.Station.Web;
using GearInspect.Tests;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;

namespace GearInspect.Station.Tests;

public sealed class BackupTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("backups-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task A_backup_of_a_working_station_becomes_the_same_station_on_a_new_machine()
    {
        await using var station = await RunningStation.Start(settings: ("Station__Code", "B1"));
        await station.Stop();
        station.Settings = [("Station__Code", "NORTE")];
        await station.ServeProcess();
        var shop = await Workshop.Equip(station);
        var number = await shop.Report();
        var pdf = (await station.Send("GET", $"/api/reports/{number}/pdf")).Bytes;

        var file = station.PathOf("backup.zip");
        await using (new Timer(_ => shop.Box.TrySend("01A+00051.96\r"), null, 0, 20))
            Assert.Equal(0, (await station.Command("backup " + file)).Status);
        (await station.CommandHere("backup " + file)).IsRefusal("already exists");
        (await station.Command("restore " + file)).IsRefusal("not empty");
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(file) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));

        await station.Kill();
        (station.Data, station.Settings) = (station.PathOf("new machine"), []);
        await File.WriteAllBytesAsync(file + ".cut", (await File.ReadAllBytesAsync(file))[..5000]);
        (await station.Command($"restore {file}.cut")).IsRefusal("is damaged");
        (await station.Command("verify")).IsRefusal("no database");
        Assert.StartsWith("Intact", (await station.Command("restore " + file)).Output, StringComparison.Ordinal);

        await station.Serve();
        Assert.Equal(pdf, (await station.Send("GET", $"/api/reports/{number}/pdf")).Bytes);
        Assert.Matches(@"^NORTE-\d{4}-00002$", await shop.Report("002"));
        Assert.True((bool)(await station.Get("/api/audit/verify"))["intact"]);

        station.Sql("UPDATE Calibrations SET DueOn = '2099-01-01' WHERE Certificate = 'CERT-MEN'");
        var verified = await station.Command("verify");
        Assert.Equal(1, verified.Status);
        Assert.Contains("Changed: certificate, CERT-MEN", verified.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_backup_with_a_wrong_checksum_is_called_damaged_and_a_good_one_then_fills_the_same_folder()
    {
        var good = SmallBackup();
        var bytes = await File.ReadAllBytesAsync(good);

        // In an entry of the central directory the CRC-32 stands at offset 16, and the name at 46 (APPNOTE, 4.3.12).
        bytes[bytes.AsSpan().LastIndexOf("gearinspect.db"u8) - 46 + 16] ^= 1;
        var bad = Path.Combine(_folder.FullName, "bad.zip");
        await File.WriteAllBytesAsync(bad, bytes);
        var target = Path.Combine(_folder.FullName, "restored");
        (await Executable.Run(["restore", bad, "--data", target])).IsRefusal("is damaged (CRC-32: gearinspect.db)");
        Assert.Empty(Directory.GetFileSystemEntries(target));

        await File.WriteAllTextAsync(bad, "A letter, and no archive at all.");
        (await Executable.Run(["restore", bad, "--data", target])).IsRefusal("not a whole GearInspect backup");
        Assert.Equal(0, (await Executable.Run(["restore", good, "--data", target])).Status);
    }

    [Fact]
    public void One_wrong_bit_in_any_file_or_in_its_name_is_called_damage()
    {
        var good = Uncompressed(SmallBackup());
        var whole = File.ReadAllBytes(good);
        var bad = Path.Combine(_folder.FullName, "bad.zip");
        var target = new DataFolder(Path.Combine(_folder.FullName, "restored"));
        using var zip = ZipFile.OpenRead(good);
        Assert.Contains(zip.Entries, entry => entry.FullName == "keys/audit.key");
        foreach (var entry in zip.Entries)
        {
            // The content follows the first mention of the name, and the directory has the last.
            var name = System.Text.Encoding.UTF8.GetBytes(entry.FullName);
            var inContent = whole.AsSpan().IndexOf(name) + name.Length + (int)entry.CompressedLength / 2;
            foreach (var place in new[] { inContent, whole.AsSpan().LastIndexOf(name) + 1 })
            {
                var bytes = whole.ToArray();
                bytes[place] ^= 2;
                File.WriteAllBytes(bad, bytes);
                Assert.Equal("restore.damaged", Assert.Throws<RefusalException>(() => BackupFile.Restore(bad, target)).Causes[0].Code);
                Assert.Empty(Directory.GetFileSystemEntries(target.Root));
            }
        }
    }

    [Fact]
    public void A_backup_from_before_names_had_a_checksum_still_restores()
    {
        var file = SmallBackup();
        using (var zip = ZipFile.Open(file, ZipArchiveMode.Update))
            zip.Comment = "";
        Assert.True(BackupFile.Restore(file, new DataFolder(Path.Combine(_folder.FullName, "restored"))).IsIntact);
    }

    [Fact]
    public void The_daily_backup_keeps_the_newest_and_raises_an_alarm_when_it_cannot_be_written()
    {
        var (data, time) = (
            new DataFolder(_folder.FullName),
            new FakeTimeProvider(new DateTimeOffset(2026, 3, 1, 12, 0, 0, TimeSpan.Zero))
        );
        var alarms = new Alarms(new LiveEvents(), data, StationSettings.Of(data));
        using (var services = StationServices.Open(data))
            services.GetRequiredService<RecordStore>();
        var settings = StationSettings.From(new ConfigurationBuilder().Build(), isDemo: false) with
        {
            BackupsKept = 2,
            Zone = TimeZoneInfo.Utc,
        };
        using var daily = new DailyBackup(data, settings, alarms, time, NullLogger<DailyBackup>.Instance);
        for (var look = 0; look < 7; look++, time.Advance(TimeSpan.FromHours(12)))
            daily.MakeIfDue();
        Assert.Equal(
            ["daily-B1-2026-03-03.zip", "daily-B1-2026-03-04.zip"],
            Directory.GetFiles(data.Backups).Select(Path.GetFileName).Order()
        );
        Assert.Empty(alarms.All);

        using var blocked = new DailyBackup(
            data,
            settings with
            {
                BackupFolder = "gearinspect.db/below",
            },
            alarms,
            time,
            NullLogger<DailyBackup>.Instance
        );
        blocked.MakeIfDue();
        blocked.MakeIfDue();
        Assert.Equal("alarm.backup", Assert.Single(alarms.All).Message.Code);
    }

    [Fact]
    public void A_database_is_backed_up_as_it_was_before_it_is_migrated()
    {
        var data = new DataFolder(_folder.FullName);
        static object Sql(string path, string statement)
        {
            using var connection = new Microsoft.Data.Sqlite.SqliteConnection($"Data Source={path};Pooling=False");
            connection.Open();
            return new Microsoft.Data.Sqlite.SqliteCommand(statement, connection).ExecuteScalar();
        }
        Sql(data.Database, "CREATE TABLE Older (Id)");
        using (var services = StationServices.Open(data))
            services.GetRequiredService<RecordStore>();

        ZipFile.ExtractToDirectory(
            Assert.Single(Directory.GetFiles(data.Backups, "before-upgrade-*.zip")),
            Path.Combine(data.Root, "copy")
        );
        Assert.Equal("Older", Sql(Path.Combine(data.Root, "copy", "gearinspect.db"), "SELECT group_concat(name) FROM sqlite_master"));
        Assert.Equal(0L, Sql(data.Database, "SELECT count(*) FROM Readings"));
    }

    [Fact]
    public async Task A_database_damaged_in_its_middle_is_refused_at_start_and_left_untouched()
    {
        var data = new DataFolder(_folder.FullName);
        using (var services = StationServices.Open(data))
            services.GetRequiredService<RecordStore>();
        var bytes = await File.ReadAllBytesAsync(data.Database);
        bytes.AsSpan(bytes.Length / 2, 8192).Fill(0x5A);
        await File.WriteAllBytesAsync(data.Database, bytes);
        (await Executable.Run(["serve", "--data", data.Root, "--urls", "http://127.0.0.1:0"])).IsRefusal("is damaged");
        Assert.Equal(bytes, await File.ReadAllBytesAsync(data.Database));
    }

    [Fact]
    public async Task The_self_test_writes_a_validation_record_and_can_fail()
    {
        var result = (await Executable.Run(["selftest", "--json", "--data", _folder.FullName])).Json;
        var text = PdfText.Of(await File.ReadAllBytesAsync((string)result["record"]));
        text.Shows("VALIDATION RECORD", "Van Keuren", "32.8266", "GearInspect.Gears.dll", "An altered reading is detected");
        Assert.DoesNotContain("Fail", text, StringComparison.Ordinal);
        Assert.False(SelfTestCommand.Compare(PublishedCases.All[0] with { Expected = 32.8269 }, StationTexts.English).Holds);
    }

    /// <summary>In compressed data a wrong bit can be harmless, as when it points to another run of the same zeros.</summary>
    private static string Uncompressed(string file)
    {
        using var from = ZipFile.OpenRead(file);
        using var to = ZipFile.Open(file + ".stored", ZipArchiveMode.Create);
        to.Comment = from.Comment;
        foreach (var entry in from.Entries)
        {
            using var content = entry.Open();
            using var copy = to.CreateEntry(entry.FullName, CompressionLevel.NoCompression).Open();
            content.CopyTo(copy);
        }
        return file + ".stored";
    }

    private string SmallBackup()
    {
        var data = new DataFolder(Path.Combine(_folder.FullName, "station"));
        using (var services = StationServices.Open(data))
        {
            var accounts = services.GetRequiredService<AccountBook>();
            accounts.Add("ana", new AccountInput("Ana", Role.Admin, "1"), RunningStation.Password, Cli.Caller);
        }
        var file = Path.Combine(_folder.FullName, "good.zip");
        BackupFile.Write(data, file);
        return file;
    }
}
