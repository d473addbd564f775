using GearInspect.Records.Accounts;
using GearInspect.Records.Rows;
using GearInspect.Station.Commands;
using GearInspect.Station.Hosting;
using GearInspect.Station.Settings;
using GearInspect.Station.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace GearInspect.Station.Tests;

/// <summary>Gives a data folder an account for each role. This is quicker than eight commands, which have a test of their own.</summary>
internal static class RoleAccounts
{
    // The migrations run once. A station that starts without accounts still runs them itself.
    private static readonly Lazy<byte[]> EmptyDatabase = new(Migrate);

    /// <returns>The token of each account, by its name.</returns>
    public static Dictionary<string, string> Add(string folder, (string Name, string Value)[] settings)
    {
        var data = new DataFolder(folder);
        data.Create();
        var configuration = new ConfigurationBuilder()
            .AddInMemoryCollection(settings.ToDictionary(setting => setting.Name.Replace("__", ":"), setting => setting.Value))
            .Build();
        if (!File.Exists(data.Database) && configuration.GetConnectionString("Postgres") is null)
            File.WriteAllBytes(data.Database, EmptyDatabase.Value);

        using var services = new ServiceCollection()
            .AddLogging()
            .AddRecords(data, configuration)
            .AddSingleton<IPasswordHasher<Account>, RememberingHasher>()
            .BuildServiceProvider();

        var accounts = services.GetRequiredService<AccountBook>();
        Dictionary<string, string> tokens = [];
        foreach (var role in Enum.GetValues<Role>())
        {
            var name = role.ToString().ToLowerInvariant();
            if (accounts.All().All(account => account.UserName != name))
                accounts.Add(name, new AccountInput("Conta de " + name, role, "40417"), RunningStation.Password, Cli.Caller);
            tokens[name] = services.GetRequiredService<TokenBook>().Create(name, Cli.Caller);
        }
        return tokens;
    }

    private static byte[] Migrate()
    {
        var folder = Directory.CreateTempSubdirectory("empty-");
        var data = new DataFolder(folder.FullName);
        RecordStores.FileOf(data).Dispose();
        var database = File.ReadAllBytes(data.Database);
        folder.Delete(recursive: true);
        return database;
    }
}
