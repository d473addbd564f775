using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Records.Engines;
using GearInspect.Records.Services;
using GearInspect.Station.Settings;

namespace GearInspect.Station.Storage;

/// <summary>Opens the records of a data folder, on the engine that its settings name.</summary>
internal static class RecordStores
{
    /// <summary>The records alone, on an engine or a clock other than the station's own.</summary>
    public static IServiceCollection RecordsOn(
        Func<IEngine> engine,
        DataFolder data,
        StationSettings settings,
        TimeProvider? time = null
    ) =>
        new ServiceCollection().AddRecordServices(
            engine,
            data.Keys,
            settings.Profile,
            new StationClock(time ?? TimeProvider.System, settings.Zone)
        );

    public static SqliteFile FileOf(DataFolder data) => new(data.Database, () => DailyBackup.BeforeMigrating(data, TimeProvider.System));

    /// <summary>
    /// A folder never changes engines by a setting alone: its records would be left behind, and its report numbers used again.
    /// </summary>
    public static IEngine EngineOf(DataFolder data, StationSettings settings) =>
        settings.Postgres switch
        {
            null when data.IsShared => throw RefusalException.Conflict("data.isShared", data.Root),
            null => FileOf(data),
            _ when File.Exists(data.Database) => throw RefusalException.Conflict("data.notMoved", data.Root),
            var address => new PostgresServer(address, settings.MayUpgradeShared),
        };
}
