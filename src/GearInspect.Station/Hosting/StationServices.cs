using GearInspect.Gauges.Protocols;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Engines;
using GearInspect.Records.Lots;
using GearInspect.Records.Reporting;
using GearInspect.Records.Services;
using GearInspect.Station.Accounts;
using GearInspect.Station.Backups;
using GearInspect.Station.Exchange;
using GearInspect.Station.Gauges;
using GearInspect.Station.Reporting;

namespace GearInspect.Station.Hosting;

internal static class StationServices
{
    /// <summary>The records and the actions on them: all that commands, pages and the API share.</summary>
    public static IServiceCollection AddRecords(this IServiceCollection services, DataFolder data, IConfiguration configuration)
    {
        var settings = StationSettings.From(configuration, data.IsDemo);
        services
            .AddSingleton(data)
            .AddSingleton(settings)
            .AddSingleton(TimeProvider.System)
            .AddRecordServices(() => EngineOf(data, settings), data.Keys, settings.Profile, new StationClock(TimeProvider.System, settings.Zone))
            .AddSingleton(new ProtocolLibrary(data.Profiles))
            .AddSingleton<Connections>()
            .AddSingleton<CheckConnection>(provider => provider.GetRequiredService<Connections>().Check)
            .AddSingleton<ReportSigner>()
            .AddSingleton<RenderReport>(provider => provider.GetRequiredService<ReportSigner>().Render)
            .AddSingleton<RenderCertificate>(provider => provider.GetRequiredService<ReportSigner>().Render)
            .AddSingleton<Evidence>()
            .AddSingleton<Importer>()
            .AddSingleton<Exporter>();
        return services.AddAccounts();
    }

    /// <summary>The records of a data folder, for a command that serves nothing.</summary>
    public static ServiceProvider Open(DataFolder data)
    {
        data.Create();
        return new ServiceCollection().AddLogging().AddRecords(data, StationSettings.Load(data.Root)).BuildServiceProvider();
    }

    /// <summary>For a command that only reads: an empty station would verify and export, and a mistyped folder must not look like one.</summary>
    public static ServiceProvider OpenExisting(DataFolder data) =>
        File.Exists(data.Database) || data.IsShared || StationSettings.Of(data).Postgres is not null
            ? Open(data)
            : throw RefusalException.Invalid("data.noRecords", data.Root);

    /// <summary>The records alone, on an engine or a clock other than the station's own.</summary>
    public static IServiceCollection RecordsOn(Func<IEngine> engine, DataFolder data, StationSettings settings, TimeProvider? time = null) =>
        new ServiceCollection().AddRecordServices(engine, data.Keys, settings.Profile, new StationClock(time ?? TimeProvider.System, settings.Zone));

    public static SqliteFile FileOf(DataFolder data) => new(data.Database, () => DailyBackup.BeforeMigrating(data, TimeProvider.System));

    /// <summary>A folder never changes engines by a setting alone: its records would be left behind, and its report numbers used again.</summary>
    public static IEngine EngineOf(DataFolder data, StationSettings settings) =>
        settings.Postgres switch
        {
            null when data.IsShared => throw RefusalException.Conflict("data.isShared", data.Root),
            null => FileOf(data),
            _ when File.Exists(data.Database) => throw RefusalException.Conflict("data.notMoved", data.Root),
            var address => new PostgresServer(address, settings.MayUpgradeShared),
        };
}
