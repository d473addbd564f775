using System.Collections.Concurrent;
using System.Data.Common;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;

namespace GearInspect.Records.Sql;

/// <summary>
/// Plain SQL for what every reading needs, since EF Core would take longer than the commit. It suits both engines.
/// A command must never outlive the call that uses it. On SQLite it is prepared on one native connection, and a context gets another
/// one each time it opens: a kept command would then write beside its transaction, and wait for that transaction's lock.
/// </summary>
internal static class Statements
{
    private static readonly ConcurrentDictionary<IEntityType, string> Inserts = [];

    /// <summary>A command in the context's transaction, which the caller disposes.</summary>
    /// <param name="values">For @p0, @p1 and so on.</param>
    public static DbCommand Command(this RecordsDb db, string sql, params ReadOnlySpan<object?> values)
    {
        var command = db.Database.GetDbConnection().CreateCommand();
        command.CommandText = sql;
        command.Transaction = db.Database.CurrentTransaction?.GetDbTransaction();
        command.SetValues(values);
        return command;
    }

    public static void SetValues(this DbCommand command, ReadOnlySpan<object?> values)
    {
        while (command.Parameters.Count < values.Length)
        {
            var parameter = command.CreateParameter();
            parameter.ParameterName = FormattableString.Invariant($"@p{command.Parameters.Count}");
            command.Parameters.Add(parameter);
        }

        for (var i = 0; i < values.Length; i++)
            command.Parameters[i].Value = values[i] ?? DBNull.Value;
    }

    public static void Insert(this RecordsDb db, StoredRow row)
    {
        using var command = db.Command(InsertInto(row.Table), row.Values);
        command.ExecuteNonQuery();
    }

    public static string InsertInto(IEntityType table) => Inserts.GetOrAdd(table, InsertText);

    public static List<string> ColumnsOf(IEntityType table) =>
        [.. table.GetProperties().Select(property => $"\"{property.GetColumnName()}\"")];

    private static string InsertText(IEntityType table)
    {
        var columns = ColumnsOf(table);
        var places = columns.Select((_, index) => $"@p{index}");
        return $"INSERT INTO \"{table.GetTableName()}\" ({string.Join(", ", columns)}) VALUES ({string.Join(", ", places)})";
    }
}
