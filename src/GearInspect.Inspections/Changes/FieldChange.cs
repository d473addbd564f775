using System.Globalization;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Changes;

internal enum ChangeKind
{
    Added,
    Changed,
    Removed,
}

/// <summary>One field of a record, by the name that forms and files give it.</summary>
/// <param name="Value">What the field holds. Null, an empty text and false all mean that it is empty.</param>
internal sealed record RecordField(string Name, object? Value)
{
    public Message Label { get; init; } = new("field." + Name);

    /// <summary>The value as a person reads it, or null if the field is empty.</summary>
    public object? Shown =>
        Value switch
        {
            "" or false => null,
            true => new Message("change.yes"),
            _ => Value,
        };

    /// <summary>Numbers are compared by value, so 15.35 is 15.350. Angles are compared as they are written.</summary>
    public bool HoldsTheSame(RecordField other) => Equals(Comparable(Value), Comparable(other.Value));

    private static object? Comparable(object? value) =>
        value switch
        {
            "" or false => null,
            Degrees angle => angle.ToString(NumberFormatInfo.InvariantInfo),
            _ => value,
        };
}

/// <summary>One difference between two versions of a record.</summary>
/// <param name="Field">The field's name in forms and files.</param>
/// <param name="Before">The old value, or null for something that is added.</param>
/// <param name="After">The new value, or null for something that is removed.</param>
internal sealed record FieldChange(string Field, Message Label, object? Before, object? After)
{
    /// <summary>The characteristic that the field belongs to, or null for a field of the record itself.</summary>
    public Message? Within { get; init; }

    public ChangeKind Kind
    {
        get
        {
            if (Before is null)
                return ChangeKind.Added;

            return After is null ? ChangeKind.Removed : ChangeKind.Changed;
        }
    }

    /// <summary>The fields that differ, in the order in which they are given. A field that one version lacks is empty there.</summary>
    public static List<FieldChange> Between(IEnumerable<RecordField> before, IEnumerable<RecordField> after)
    {
        var oldFields = before.ToList();
        var newFields = after.ToList();
        return
        [
            .. from field in newFields.Concat(oldFields).DistinctBy(each => each.Name)
            let old = oldFields.Find(each => each.Name == field.Name) ?? field with { Value = null }
            let now = newFields.Find(each => each.Name == field.Name) ?? field with { Value = null }
            where !old.HoldsTheSame(now)
            select new FieldChange(field.Name, field.Label, old.Shown, now.Shown),
        ];
    }

    public Message Describe()
    {
        var name = Within is null ? Label : new Message("change.within", Within, Label);
        return Kind switch
        {
            ChangeKind.Added => new Message("change.added", name, After!),
            ChangeKind.Removed => new Message("change.removed", name, Before!),
            _ => new Message("change.changed", name, Before!, After!),
        };
    }
}
