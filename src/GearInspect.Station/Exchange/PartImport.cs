using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Plans;
using GearInspect.Records.Registers;
using GearInspect.Station.Lots;
using GearInspect.Station.Parts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Exchange;

/// <summary>
/// Adds parts that are new, and a revision to those that differ. A part's rows are its whole description, one check each.
/// </summary>
internal sealed class PartImport(ImportJob job, PartDraft draft, string reason)
{
    public void Run()
    {
        foreach (var rows in job.Groups([.. job.Columns.Part, .. job.Columns.Sampling]))
        {
            var part = job.Try(rows[0], () => ReadPart(RowFields.Of(rows[0])));

            // Each check is tried alone, so that its fault is put on its own row.
            var checks = rows.Select(row => job.Try(row, () => ReadCheck(RowFields.Of(row), part))).OfType<CheckSpec>().ToList();
            if (part is not null && checks.Count == rows.Count)
                job.Try(rows[0], () => Save(part with { Checks = checks }, rows[0]));
        }
    }

    /// <exception cref="RefusalException">No such gear can exist.</exception>
    private static PartSpec ReadPart(Fields fields)
    {
        var gear = fields.Checked(GearForm.Read(fields));
        _ = gear.ToGear();
        return new PartSpec
        {
            Number = fields["partNumber"] ?? "",
            Description = fields["description"] ?? "",
            Customer = fields["customer"] ?? "",
            Drawing = fields["drawing"] ?? "",
            Gear = gear,
            Sampling = fields.Checked(LotForm.ReadSampling(fields)),
        };
    }

    /// <param name="part">Null if its gear was refused. The check's own faults are then still reported.</param>
    private static CheckSpec ReadCheck(Fields fields, PartSpec? part)
    {
        var check = ChecksForm.Read(fields, "");
        CheckSpecRules.Validate(check, fields.Problems);
        fields.Problems.ThrowIfAny();
        if (part is not null)
            _ = PartRules.PlanOfOne(part.Gear!, check);
        return check;
    }

    private static bool IsSame(PartSpec old, PartSpec part)
    {
        var tidy = part.Validated(new Problems());
        return old == tidy with { Number = old.Number, Checks = old.Checks } && old.Checks.SequenceEqual(tidy.Checks);
    }

    private PartRevision Save(PartSpec part, TableRow row)
    {
        var old = draft.Find(part.Number);
        if (old is null)
            return Noted(draft.Add(part), row, ImportEffect.Added);

        return IsSame(old.Spec, part)
            ? Noted(old, row, ImportEffect.Unchanged)
            : Noted(draft.Revise(old, part, reason), row, ImportEffect.Changed);
    }

    private PartRevision Noted(PartRevision saved, TableRow row, ImportEffect effect)
    {
        job.Note(ImportJob.LineOf(row, row.Cells["partNumber"], effect) with { Part = saved.Spec });
        return saved;
    }
}
