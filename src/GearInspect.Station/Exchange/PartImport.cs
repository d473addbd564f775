using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Records.Registers;
using GearInspect.Station.Parts;

namespace GearInspect.Station.Exchange;

/// <summary>Adds parts that are new, and a revision to those that differ. A part's rows are its whole description, one check each.</summary>
internal sealed class PartImport(ImportJob job, PartRegister register)
{
    public void Run()
    {
        foreach (var (fields, rows) in job.Groups(Columns.Part))
        {
            var part = new PartSpec
            {
                Number = fields["partNumber"] ?? "",
                Description = fields["description"] ?? "",
                Customer = fields["customer"] ?? "",
                Drawing = fields["drawing"] ?? "",
            };
            var hasGear = job.Try(rows[0].Number, () => (part = part with { Gear = fields.Checked(GearForm.Read(fields)) }).Gear!.ToGear());

            // Each check is tried alone, so that its fault is put on its own row.
            List<CheckSpec> checks = [];
            foreach (var row in rows)
            {
                job.Try(row.Number, () =>
                {
                    var own = ImportJob.FieldsOf(row);
                    var check = ChecksForm.Read(own, "");
                    check.Validate(own.Problems);
                    own.Problems.ThrowIfAny();
                    checks.Add(hasGear ? new Plan(part with { Checks = [check] }).Part.Checks[0] : check);
                });
            }
            if (hasGear && checks.Count == rows.Count)
                job.Try(rows[0].Number, () => Save(part with { Checks = checks }, rows[0].Number));
        }
    }

    private void Save(PartSpec part, int row)
    {
        var (old, tidy) = (register.Find(part.Number)?.Spec, part.Validated(new Problems()));
        var isSame =
            old is not null && old == tidy with { Number = old.Number, Checks = old.Checks } && old.Checks.SequenceEqual(part.Checks);
        if (!isSame)
            _ = old is null ? register.Add(part, job.By) : register.Revise(old.Number, part, job.Reason, job.By);
        job.Note(
            row,
            part.Number,
            old is null ? ImportEffect.Added
                : isSame ? ImportEffect.Unchanged
                : ImportEffect.Changed
        );
    }
}
