using GearInspect.Gears.Drives;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Registers;
using GearInspect.Station.Accounts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Replacement;

/// <summary>The cutting sheet, the pair, its rating and a train. The sheet's fields have no prefix, so that an identified gear can fill them.</summary>
internal sealed class ReplacementPage(PartRegister parts, TimeProvider time) : StationPage
{
    public const string PairPrefix = "pair.",
        TrainPrefix = "train.";

    /// <summary>A common DIN 3967 choice for cut gears. It is only what the field starts with.</summary>
    public const string UsualAllowance = "cd25";

    protected override Right? ToChange => Right.Keep;

    public static string Name(Member member, string field) => PairPrefix + Pairing.Name(member, field);

    public void OnGet()
    {
        if (Request.QueryString.HasValue)
            return;
        (Fields["teeth"], Fields["tipDiameter"], Fields["allowance"]) = ("60", "124", UsualAllowance);
        (Fields[Name(Member.Pinion, "teeth")], Fields[Name(Member.Gear, "teeth")], Fields[PairPrefix + "module"]) = ("30", "60", "2");
    }

    public IActionResult OnGetPreview(string? pane) =>
        Partial(
            pane switch
            {
                "preview-mesh" => "/Replacement/_Mesh.cshtml",
                "preview-rate" => "/Replacement/_Rate.cshtml",
                "preview-train" => "/Replacement/_Train.cshtml",
                _ => "/Replacement/_Sheet.cshtml",
            },
            this
        );

    public IActionResult OnGetPdf() =>
        File(CuttingAnswer.Pdf(new Cutting(Fields), Fields["partNumber"], time.GetUtcNow(), T), "application/pdf");

    public Task<IActionResult> OnPost() =>
        Attempt(() =>
        {
            // The button's address holds the fields, so that the part is the sheet that was on the screen.
            foreach (var (name, value) in Request.Query)
                Fields[name] = value;
            return LocalRedirect(Links.Start(parts.Add(new Cutting(Fields.Under("")).ToPart(Fields["partNumber"]), Me).Spec.Number));
        });

    /// <summary>Works out one pane, with causes of its own. Null with no causes while none of its <paramref name="triggers"/> is filled in.</summary>
    public (TResult? Result, IReadOnlyList<Message> Causes) Pane<TResult>(
        string prefix,
        Func<Fields, TResult> work,
        params string[] triggers
    )
        where TResult : class
    {
        var (fields, problems) = (Fields.Under(prefix), new Problems());
        return (triggers.Any(fields.IsOn) ? problems.Try(() => work(fields)) : null, problems.Causes);
    }

    /// <summary>This page as it stands, with some fields changed.</summary>
    public string Link(params (string Name, object? Value)[] changes)
    {
        var fields = Fields.Under("");
        fields.Set([("handler", null), ("pane", null), ("__RequestVerificationToken", null), .. changes], T);
        return "/replacement" + fields.ToQuery();
    }

    public string SheetOf(Pairing pair, Member member, MissingGear gear) =>
        Link([
            ("teeth", gear.Teeth),
            ("shift", Math.Abs(gear.Shift) < 0.0005 ? null : Math.Round(gear.Shift, 3)),
            ("internal", pair.Mesh[member].IsInternal),
            .. ToothFields.Select(name => (name, (object?)Fields[PairPrefix + name])),
            .. Enum.GetValues<Clue>().Select(clue => (Fields.NameOf(clue), (object?)null)),
        ]) + "#sheet";

    /// <summary>The sheet's gear as a member of the pair: the ring if it is internal, else the pinion.</summary>
    public string PairWith(Cutting cut)
    {
        var (spec, member) = (cut.Sizes.Spec, cut.Sizes.Gear.IsInternal ? Member.Gear : Member.Pinion);
        return Link([
                .. ToothFields.Select(name => (PairPrefix + name, (object?)Fields[name])),
                (PairPrefix + "module", spec.Module),
                (PairPrefix + "dp", spec.Dp),
                (PairPrefix + "internal", spec.Internal),
                (Name(member, "teeth"), spec.Teeth),
                (Name(member, "shift"), spec.Shift),
            ]) + "#mesh";
    }

    private static string[] ToothFields => ["module", "dp", "pressureAngle", "helix", "addendum"];
}
