using Microsoft.EntityFrameworkCore.Design;

namespace GearInspect.Records.Engines;

/// <summary>For `dotnet ef migrations add`.</summary>
internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<RecordsDb>, IDesignTimeDbContextFactory<SharedDb>
{
    public RecordsDb CreateDbContext(string[] args) => new(SqliteFile.Options("design.db"));

    SharedDb IDesignTimeDbContextFactory<SharedDb>.CreateDbContext(string[] args) => new(PostgresServer.Options("Database=design"));
}
