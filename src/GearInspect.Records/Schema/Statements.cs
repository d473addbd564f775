using System.Data.Common;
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

    public void Insert(StoredRow row) => For(InsertInto(row.Table), row.Values).ExecuteNonQuery();

    private string InsertInto(IEntityType type)
    {
        if (_inserts.TryGetValue(type, out var known))
            return known;
        var columns = type.GetProperties().Select(property => $"\"{property.GetColumnName()}\"").ToList();
        return _inserts[type] =
            $"INSERT INTO \"{type.GetTableName()}\" ({string.Join(", ", columns)}) VALUES ({string.Join(", ", columns.Select((_, i) => $"@p{i}"))})";
    }
}
