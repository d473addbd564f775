using Microsoft.EntityFrameworkCore.Metadata;
using Npgsql;

namespace GearInspect.Records.Sql;

/// <summary>
/// Writes thousands of rows inside the context's transaction. SQLite gets one prepared statement, run for each row.
/// PostgreSQL gets them all in one exchange, since a round trip for each would take longer than the writing.
/// </summary>
internal static class BulkRows
{
    /// <summary>Tables that refer to no other come first. The rest keep the order of their first rows.</summary>
    public static void Insert(RecordsDb db, IEnumerable<StoredRow> rows)
    {
        foreach (var table in rows.GroupBy(row => row.Table).OrderBy(same => same.Key.GetForeignKeys().Any()))
            Insert(db, table.Key, table);
    }

    /// <summary>The rows are written as they come, so they may still be in the making.</summary>
    public static void Insert(RecordsDb db, IEntityType table, IEnumerable<StoredRow> rows)
    {
        if (db.Database.GetDbConnection() is NpgsqlConnection server)
            Copy(server, table, rows);
        else
            RunForEach(db, Statements.InsertInto(table), rows);
    }

    public static void Update(RecordsDb db, IEnumerable<StoredRow> rows)
    {
        foreach (var table in rows.GroupBy(row => row.Table))
        {
            if (db.Database.GetDbConnection() is NpgsqlConnection server)
                RunAsBatch(server, UpdateOf(table.Key, index => $"${index + 1}"), table);
            else
                RunForEach(db, UpdateOf(table.Key, index => $"@p{index}"), table);
        }
    }

    /// <summary>The model lists a table's primary key first.</summary>
    private static string UpdateOf(IEntityType table, Func<int, string> placeOf)
    {
        var pairs = Statements.ColumnsOf(table).Select((column, index) => $"{column} = {placeOf(index)}").ToList();
        return $"UPDATE \"{table.GetTableName()}\" SET {string.Join(", ", pairs.Skip(1))} WHERE {pairs[0]}";
    }

    private static void RunForEach(RecordsDb db, string sql, IEnumerable<StoredRow> rows)
    {
        using var command = db.Command(sql);
        foreach (var row in rows)
        {
            command.SetValues(row.Values);
            command.ExecuteNonQuery();
        }
    }

    private static void RunAsBatch(NpgsqlConnection server, string sql, IEnumerable<StoredRow> rows)
    {
        using var batch = server.CreateBatch();
        foreach (var row in rows)
        {
            var command = new NpgsqlBatchCommand(sql);
            foreach (var value in row.Values)
                command.Parameters.Add(new NpgsqlParameter { Value = value ?? DBNull.Value });
            batch.BatchCommands.Add(command);
        }
        batch.ExecuteNonQuery();
    }

    private static void Copy(NpgsqlConnection server, IEntityType table, IEnumerable<StoredRow> rows)
    {
        var target = $"\"{table.GetTableName()}\" ({string.Join(", ", Statements.ColumnsOf(table))})";
        var types = table.GetProperties().Select(property => property.GetRelationalTypeMapping().StoreTypeNameBase).ToList();
        using var copy = server.BeginBinaryImport($"COPY {target} FROM STDIN (FORMAT BINARY)");
        foreach (var row in rows)
        {
            copy.StartRow();
            foreach (var (index, value) in row.Values.Index())
            {
                if (value is null)
                    copy.WriteNull();
                else
                    copy.Write(value, types[index]);
            }
        }
        copy.Complete();
    }
}
