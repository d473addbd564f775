using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Rows;
using GearInspect.Records.Store;

namespace GearInspect.Records.Audit;

/// <summary>Enters each change of a station's configuration into the audit chain.</summary>
internal sealed class ConfigurationLog(RecordStore store, StationProfile station, StationClock clock)
{
    private const int LongestShown = 60;

    /// <summary>Newest first.</summary>
    public IReadOnlyList<Configuration> All() => store.Read(db => db.Configurations.OrderByDescending(row => row.At).ToList());

    /// <summary>Nothing is written if the settings are those on record.</summary>
    /// <param name="by">An account, or the station's code where a file was edited by nobody knows whom.</param>
    public void Note(IReadOnlyList<Setting> settings, string by)
    {
        if (store.Read(Last)?.Settings.SequenceEqual(settings) == true)
            return;

        store.Write(by, db =>
        {
            var last = Last(db);
            var changes = string.Join("; ", Differences(last?.Settings, settings));
            return db.Add(
                new Configuration(
                    Guid.CreateVersion7(),
                    station.Code,
                    (last?.Sequence ?? 0) + 1,
                    settings,
                    changes,
                    clock.Now,
                    by
                )
            );
        });
    }

    private static IEnumerable<string> Differences(IReadOnlyList<Setting>? before, IReadOnlyList<Setting> after)
    {
        if (before is null)
            return after.Select(setting => $"{setting.Name} = {Shown(setting)}");

        return from name in after.Concat(before).Select(setting => setting.Name).Distinct()
               let old = before.FirstOrDefault(setting => setting.Name == name)
               let now = after.FirstOrDefault(setting => setting.Name == name)
               where old != now
               select $"{name}: {Shown(old)} → {Shown(now)}";
    }

    /// <summary>A profile is too long for a label, and is known there by the start of its SHA-256.</summary>
    private static string Shown(Setting? setting)
    {
        if (string.IsNullOrEmpty(setting?.Value))
            return "—";
        if (setting.Value.Length <= LongestShown && !setting.Value.Contains('\n'))
            return setting.Value;

        var hash = System.Security.Cryptography.SHA256.HashData(System.Text.Encoding.UTF8.GetBytes(setting.Value));
        return "#" + Convert.ToHexStringLower(hash)[..12];
    }

    private Configuration? Last(RecordsDb db) =>
        db.Configurations.Where(row => row.StationCode == station.Code).OrderByDescending(row => row.Sequence).FirstOrDefault();
}
