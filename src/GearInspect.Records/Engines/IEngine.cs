using Microsoft.EntityFrameworkCore.Storage;

namespace GearInspect.Records.Engines;

/// <summary>All that differs between a station's own SQLite file and a plant's PostgreSQL server, besides the search index.</summary>
internal interface IEngine : IDisposable
{
    /// <summary>Other stations write to it too.</summary>
    bool IsShared { get; }

    /// <summary>A context for reading, from a pool.</summary>
    RecordsDb Open();

    /// <summary>A context for <see cref="BeginWrite"/>. It is never pooled, so no reader meets what a failed write left in it.</summary>
    RecordsDb OpenWriter();

    /// <summary>Waits until no other process is writing, so that an action's checks still hold when it commits.</summary>
    IDbContextTransaction BeginWrite(RecordsDb db);

    /// <summary>A view that does not change and holds no writer up, for queries of any length.</summary>
    IDisposable BeginSnapshot(RecordsDb db);

    /// <exception cref="RefusalException">The storage is damaged.</exception>
    void RequireWhole();

    /// <summary>Throws if the database cannot be reached, or has no room.</summary>
    /// <returns>The time by the server's clock, where there is a server.</returns>
    Task<DateTimeOffset?> ProbeAsync(CancellationToken stop);

    /// <summary>For a database that answers. While writes are going well, it does not take the turn.</summary>
    /// <exception cref="RefusalException">The turn is not to be had, or the storage refuses writes.</exception>
    void RequireWritable();
}
