using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Queries;
using GearInspect.Records.Store;

namespace GearInspect.Records.Registers;

internal sealed record LaboratoryInput(string? Name = null, string? Address = null, string? Site = null);

/// <summary>The name, address and logo at the head of new reports.</summary>
internal sealed class LaboratoryRegister(RecordStore store)
{
    public Laboratory Current() => store.Read(db => db.Laboratory());

    /// <summary>An entry always has a name, so the logo need not be loaded.</summary>
    public bool HasName() => store.Read(db => db.Laboratories.Any());

    /// <param name="logo">A JPEG; null keeps the present one, and an empty one removes it.</param>
    public Laboratory Save(LaboratoryInput input, byte[]? logo, Person by) => store.Write(by, db =>
        {
            var (old, problems) = (db.Laboratory(), new Problems());
            var laboratory = new Laboratory
            {
                Id = Guid.CreateVersion7(),
                Revision = old.Revision + 1,
                Name = problems.Text("field.laboratory", input.Name),
                Address = problems.Optional("field.address", input.Address, 2 * Problems.NameLength),
                Site = problems.Optional("field.site", input.Site),
                Logo =
                    logo is null ? old.Logo
                    : logo.Length > 0 ? logo
                    : null,
            };
            problems.ThrowIfAny();
            return db.Add(laboratory).Entity;
        });
}
