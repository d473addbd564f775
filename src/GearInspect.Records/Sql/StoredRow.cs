using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using Microsoft.EntityFrameworkCore.Metadata;

namespace GearInspect.Records.Sql;

/// <summary>A record to add, or to store in place of the one with its id.</summary>
/// <param name="Reason">For its audit entry.</param>
internal sealed record RecordChange(object Record, string Reason, bool IsUpdate = false);

/// <summary>A record's values as the database holds them, one for each of its table's properties.</summary>
internal sealed record StoredRow(IEntityType Table, object?[] Values)
{
    public static StoredRow Of(RecordsDb db, object record)
    {
        var table = db.Model.FindEntityType(record.GetType())!;
        return new StoredRow(table, [.. table.GetProperties().Select(property => ValueOf(record, property))]);
    }

    private static object? ValueOf(object record, IProperty property)
    {
        if (property.IsShadowProperty())
            return KeyOf(record);
        var value = property.GetGetter().GetClrValue(record);
        var converter = property.GetTypeMapping().Converter;
        return value is null || converter is null ? value : converter.ConvertToProvider(value);
    }

    /// <summary>The only shadow column is <see cref="RecordsDb.Key"/>.</summary>
    private static string KeyOf(object record) =>
        record switch
        {
            Instrument instrument => RecordsDb.KeyOf(instrument.Tag),
            PartRevision part => RecordsDb.KeyOf(part.Spec.Number),
            _ => throw new InvalidOperationException($"A {record.GetType().Name} has no key to be found by."),
        };
}
