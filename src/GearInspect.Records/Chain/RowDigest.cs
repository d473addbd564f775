using System.Collections.Concurrent;
using System.Data.Common;
using System.Globalization;
using System.Security.Cryptography;
using GearInspect.Records.Rows;
using GearInspect.Records.Sql;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;

namespace GearInspect.Records.Chain;

/// <summary>
/// The SHA-256 of a row as the database holds it: its columns by name, less those that are null.
/// A later version can therefore add nullable columns, and must never rewrite or rename a stored one.
/// </summary>
internal sealed class RowDigest
{
    // Identity changes these as people sign in.
    private static readonly string[] Uncovered =
    [
        nameof(Account.AccessFailedCount),
        nameof(Account.LockoutEnd),
        nameof(Account.ConcurrencyStamp),
    ];

    private static readonly ConcurrentDictionary<IEntityType, (string Name, IProperty Property)[]> ColumnsOf = [];
    private static readonly ConcurrentDictionary<IEntityType, (string Name, int Place)[]> PlacesOf = [];

    private readonly DbDataReader _rows;
    private readonly (string Name, int Ordinal)[] _columns;

    /// <summary>For stored rows, read without the model, so that no converter can hide a change or fail on one.</summary>
    public RowDigest(DbDataReader rows, int firstColumn) =>
        (_rows, _columns) = (
            rows,
            [.. InOrder(Enumerable.Range(firstColumn, rows.FieldCount - firstColumn).Select(column => (rows.GetName(column), column)))]
        );

    /// <summary>Of a record that is about to be saved.</summary>
    public static string Of(EntityEntry record) =>
        Of(
            ColumnsOf
                .GetOrAdd(record.Metadata, type =>
                    [.. InOrder(type.GetProperties().Select(property => (property.GetColumnName(), property)))]
                )
                .Select(column => (column.Name, StoredValue(record.Property(column.Property))))
        );

    /// <summary>Of a row that is about to be written past the change tracker.</summary>
    public static string Of(StoredRow row)
    {
        var columns = PlacesOf.GetOrAdd(
            row.Table,
            table => [.. InOrder(table.GetProperties().Select((property, place) => (property.GetColumnName(), place)))]
        );
        return Of(columns.Select(column => (column.Name, row.Values[column.Place])));
    }

    public string OfCurrentRow() => Of(_columns.Select(column => (column.Name, (object?)_rows.GetValue(column.Ordinal))));

    private static object? StoredValue(PropertyEntry property) =>
        property.CurrentValue is { } value && property.Metadata.GetTypeMapping().Converter is { } converter
            ? converter.ConvertToProvider(value)
            : property.CurrentValue;

    private static IEnumerable<(string Name, T Value)> InOrder<T>(IEnumerable<(string Name, T Value)> columns) =>
        columns.Where(column => !Uncovered.Contains(column.Name)).OrderBy(column => column.Name, StringComparer.Ordinal);

    private static string Of(IEnumerable<(string Name, object? Value)> columns)
    {
        List<string> texts = new(48);
        foreach (var (name, value) in columns)
        {
            if (value is not (null or DBNull))
                texts.AddRange(name, Text(value));
        }
        return Convert.ToHexStringLower(SHA256.HashData(HashInput.Encode([.. texts])));
    }

    private static string Text(object value) =>
        value switch
        {
            byte[] bytes => "sha256:" + Convert.ToHexStringLower(SHA256.HashData(bytes)),
            bool flag => flag ? "1" : "0",
            Guid key => key.ToString().ToUpperInvariant(),
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };
}
