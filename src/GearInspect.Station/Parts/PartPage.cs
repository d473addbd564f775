using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Registers;
using GearInspect.Records.Store;
using GearInspect.Station.Lots;
using GearInspect.Station.Web;

namespace GearInspect.Station.Parts;

/// <summary>The part editor: a new part, with ?copy= one that begins as another, or with ?number= the next revision of one.</summary>
[RequestSizeLimit(MaxFormBytes)]
internal sealed class PartPage(PartRegister register, Guide guide, RecordStore store) : StationPage
{
    /// <summary>Sixty rows with the longest texts fit, in any alphabet.</summary>
    public const int MaxFormBytes = 512 * 1024;

    /// <summary>Newest first; empty for a new part.</summary>
    public IReadOnlyList<PartRevision> History => field ??= Request.Query["number"] is [{ } number] ? register.History(number) : [];

    /// <summary>The revision that the address names, or else the newest.</summary>
    public PartRevision Shown
    {
        get
        {
            var asked = new Fields(Request.Query).Whole("revision");
            return History.FirstOrDefault(row => row.Revision == asked) ?? History[0];
        }
    }

    protected override IReadOnlyList<string> Required => ["partNumber", "teeth", "reason"];

    /// <summary>An operator who describes an unregistered gear gets its preview from here, and that changes nothing.</summary>
    protected override Right? ToChange =>
        HttpMethods.IsPost(Request.Method) && Request.Query["handler"] == "Preview" ? Right.Inspect : Right.Manage;

    public IActionResult OnGet()
    {
        if (History.Count > 0)
        {
            Fill(Shown.Spec);
            return Page();
        }

        if (!MayChange)
            return Forbid();

        if (Fields["copy"] is { } original)
            Fill(register.History(original)[0].Spec);
        else
            ProposeChecks();

        return Page();
    }

    public IActionResult OnGetPreview() => Partial("/Parts/_Preview.cshtml", this);

    public IActionResult OnPostPreview() => OnGetPreview();

    public Task<IActionResult> OnPost() =>
        Attempt(() =>
        {
            if (History.Count == 0)
                register.Add(Read(), Me);
            else
                Revise(History[0].Spec.Number, Read());

            return LocalRedirect(guide.After(Request, "/parts"));
        });

    private void Revise(string number, PartSpec part) =>
        store.EditAsShown(Fields, () => register.Find(number)!.Id, () => register.Revise(number, part, Fields["reason"], Me));

    private PartSpec Read()
    {
        var part = new PartSpec
        {
            Number = Fields["partNumber"] ?? "",
            Description = Fields["description"] ?? "",
            Customer = Fields["customer"] ?? "",
            Drawing = Fields["drawing"] ?? "",
            Gear = GearForm.Read(Fields),
            Checks = ChecksForm.Read(Fields),
            Sampling = LotForm.ReadSampling(Fields),
        };

        // An unreadable field keeps the part from the register, which would have named this one with its other causes.
        var needed = History.Count == 0 ? "partNumber" : "reason";
        if (Fields.Problems.Count > 0 && !Fields.IsOn(needed))
            Fields.Problems.Add("input.required", new Message(Fields.LabelOf(needed)));

        return Fields.Checked(part);
    }

    private void Fill(PartSpec part)
    {
        Fields["description"] = part.Description;
        Fields["customer"] = part.Customer;
        Fields["drawing"] = part.Drawing;
        GearForm.Fill(Fields, part.Gear!, T);
        ChecksForm.Fill(Fields, part.Checks, T);
        LotForm.Fill(Fields, part.Sampling, T);
    }

    /// <summary>The calculator sends its gear, k and pin along.</summary>
    private void ProposeChecks()
    {
        var pins = UsualChecks.OverPins(Fields.Number("pin"), Fields.Choice<Gears.Probe>("probe"));
        var teeth = Fields.IsOn("internal") || Fields.IsOn("pin") ? pins : UsualChecks.Span(Fields.Whole("k"));
        ChecksForm.Fill(Fields, [UsualChecks.Tip, teeth], T);
    }
}
