namespace GearInspect.Records;

/// <summary>The same model as <see cref="RecordsDb"/>. EF Core finds an engine's migrations by the context's type.</summary>
internal sealed class SharedDb(DbContextOptions<SharedDb> options) : RecordsDb(options);
