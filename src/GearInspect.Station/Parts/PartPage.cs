using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Parts;
using GearInspect.Records.Registers;
using GearInspect.Station.Accounts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Parts;

/// <summary>The part editor: a new part, or with ?number= the next revision of one.</summary>
internal sealed class PartPage(PartRegister register) : StationPage
{
    /// <summary>Newest first; empty for a new part.</summary>
    public IReadOnlyList<PartRevision> History => field ??= Request.Query["number"] is [{ } number] ? register.History(number) : [];

    protected override Right? ToChange => Right.Keep;

    public IActionResult OnGet()
    {
        if (History.Count == 0)
        {
            // The calculator sends its gear, k and pin along.
            var pins = UsualChecks.OverPins(Fields.Number("pin"), Fields.Choice<Gears.Probe>("probe"));
            var teeth = Fields.IsOn("internal") || Fields.IsOn("pin") ? pins : UsualChecks.Span(Fields.Whole("k"));
            ChecksForm.Fill(Fields, [UsualChecks.Tip, teeth], T);
            return MayChange ? Page() : Forbid();
        }

        var revision = Fields.Whole("revision");
        var part = (History.FirstOrDefault(row => row.Revision == revision) ?? History[0]).Spec;
        (Fields["description"], Fields["customer"], Fields["drawing"]) = (part.Description, part.Customer, part.Drawing);
        GearForm.Fill(Fields, part.Gear!, T);
        ChecksForm.Fill(Fields, part.Checks, T);
        return Page();
    }

    public IActionResult OnGetPreview() => Partial("/Parts/_Preview.cshtml", this);

    public Task<IActionResult> OnPost() =>
        Attempt(() =>
        {
            var part = Fields.Checked(
                new PartSpec
                {
                    Number = Fields["partNumber"] ?? "",
                    Description = Fields["description"] ?? "",
                    Customer = Fields["customer"] ?? "",
                    Drawing = Fields["drawing"] ?? "",
                    Gear = GearForm.Read(Fields),
                    Checks = ChecksForm.Read(Fields),
                }
            );
            _ = History.Count == 0 ? register.Add(part, Me) : register.Revise(History[0].Spec.Number, part, Fields["reason"], Me);
            return LocalRedirect("/parts");
        });
}
