using System.Data.Common;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Audit;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;

namespace GearInspect.Records.Schema;

/// <summary>
/// The few statements that every reading needs, kept ready on one context. EF Core builds and prepares each statement anew,
/// which for a reading takes longer than its commit. They are plain enough for both engines.
/// </summary>
internal sealed class Statements(RecordsDb db)
{
    private readonly Dictionary<string, DbCommand> _commands = [];
    private readonly Dictionary<IEntityType, string> _inserts = [];

    /// <summary>A value as the database holds it.</summary>
    public static object? Stored(PropertyEntry property) =>
        property.CurrentValue is { } value && property.Metadata.GetTypeMapping().Converter is { } converter
            ? converter.ConvertToProvider(value)
            : property.CurrentValue;

    /// <param name="values">For @p0, @p1 and so on.</param>
    public DbCommand For(string sql, params ReadOnlySpan<object?> values)
    {
        if (!_commands.TryGetValue(sql, out var command))
        {
            _commands[sql] = command = db.Database.GetDbConnection().CreateCommand();
            command.CommandText = sql;
            while (command.Parameters.Count < values.Length)
            {
                var parameter = command.CreateParameter();
                parameter.ParameterName = FormattableString.Invariant($"@p{command.Parameters.Count}");
                command.Parameters.Add(parameter);
            }
        }
        command.Transaction = db.Database.CurrentTransaction?.GetDbTransaction();
        for (var i = 0; i < values.Length; i++)
            command.Parameters[i].Value = values[i] ?? DBNull.Value;
        return command;
    }

    /// <summary>Saves the context's changes, by itself if they are only new readings and their audit entries.</summary>
    public void Save()
    {
        var changes = db.ChangeTracker.Entries().ToList();
        if (!changes.TrueForAll(change => change is { State: EntityState.Added, Entity: Reading or AuditEntry }))
        {
            db.SaveChanges();
            return;
        }
        foreach (var change in changes)
            For(InsertInto(change.Metadata), [.. change.Properties.Select(Stored)]).ExecuteNonQuery();
    }

    private string InsertInto(IEntityType type)
    {
        if (_inserts.TryGetValue(type, out var known))
            return known;
        var columns = type.GetProperties().Select(property => $"\"{property.GetColumnName()}\"").ToList();
        return _inserts[type] =
            $"INSERT INTO \"{type.GetTableName()}\" ({string.Join(", ", columns)}) VALUES ({string.Join(", ", columns.Select((_, i) => $"@p{i}"))})";
    }
}
