using GearInspect.Gears.Drives;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Replacement;
using GearInspect.Records.Registers;
using GearInspect.Station.Accounts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Replacement;

/// <summary>
/// The cutting sheet, the pair, its rating and a train. The sheet's fields have no prefix, so that an identified gear can fill them.
/// </summary>
internal sealed class ReplacementPage(PartRegister parts, TimeProvider time) : StationPage
{
    public const string PairPrefix = "pair.";
    public const string TrainPrefix = "train.";

    /// <summary>A common DIN 3967 choice for cut gears. It is only what the field starts with.</summary>
    public const string UsualAllowance = "cd25";

    /// <summary>A shift below this is zero at the three decimals that the sheet is given.</summary>
    private const double SmallestShift = 0.0005;

    private static readonly string[] ToothFields = ["module", "dp", "pressureAngle", "helix", "addendum"];

    protected override Right? ToChange => Right.Keep;

    public static string Name(Member member, string field) => PairPrefix + PairForm.Name(member, field);

    public void OnGet()
    {
        if (Request.QueryString.HasValue)
            return;
        Fields["teeth"] = "60";
        Fields["tipDiameter"] = "124";
        Fields["allowance"] = UsualAllowance;
        Fields[Name(Member.Pinion, "teeth")] = "30";
        Fields[Name(Member.Gear, "teeth")] = "60";
        Fields[PairPrefix + "module"] = "2";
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

    public IActionResult OnGetPdf()
    {
        var sheet = new CuttingAnswer(Cut(Fields), T);
        return File(sheet.ToPdf(Fields["partNumber"], time.GetUtcNow()), "application/pdf");
    }

    public Task<IActionResult> OnPost() =>
        Attempt(() =>
        {
            // The button's address holds the fields, so that the part is the sheet that was on the screen.
            foreach (var (name, value) in Request.Query)
                Fields[name] = value;
            var part = Cut(Fields.Under("")).ToPart(Fields["partNumber"]);
            return LocalRedirect(Links.Start(parts.Add(part, Me).Spec.Number));
        });

    public Worked<Cutting> SheetPane() => Work("", ["teeth"], "cut.oneSize", Cut, cut => new CuttingAnswer(cut, T).ToAnswer());

    public Worked<Pairing> MeshPane() => Work(PairPrefix, ["module", "dp"], "mesh.empty", Pair, pair => new MeshAnswer(pair, T).ToAnswer());

    /// <summary>The pane itself says that a rating is an estimate, so the answer's note is left out.</summary>
    public Pane RatePane()
    {
        Answer Words(RatedPair rated) => new RatingAnswer(rated, T).ToAnswer() with { Note = null };
        return Work(PairPrefix, ["speed", "power", "torque"], "rate.noLoad", Rate, Words).Pane;
    }

    public Pane TrainPane() =>
        Work(TrainPrefix, ["stages", "ratio"], "train.stagesOrRatio", Drive, train => new TrainAnswer(train, T).ToAnswer()).Pane;

    /// <summary>This page as it stands, with some fields changed.</summary>
    public string Link(params (string Name, object? Value)[] changes)
    {
        var fields = Fields.Under("");
        fields.Set([("handler", null), ("pane", null), ("__RequestVerificationToken", null), .. changes], T);
        return "/replacement" + fields.ToQuery();
    }

    /// <summary>A gear that would fit in place of the lost one, on the cutting sheet.</summary>
    public string SheetOf(Pairing pair, Member member, MissingGear gear)
    {
        double? shift = Math.Abs(gear.Shift) < SmallestShift ? null : Math.Round(gear.Shift, 3);
        List<(string, object?)> changes = [("teeth", gear.Teeth), ("shift", shift), ("internal", pair.Mesh[member].IsInternal)];
        foreach (var name in ToothFields)
            changes.Add((name, Fields[PairPrefix + name]));
        foreach (var clue in Enum.GetValues<Clue>())
            changes.Add((Fields.NameOf(clue), null));
        return Link([.. changes]) + "#sheet";
    }

    /// <summary>The sheet's gear as a member of the pair: the ring if it is internal, else the pinion.</summary>
    public string PairWith(Cutting cut)
    {
        var spec = cut.Sizes.Spec;
        var member = spec.Internal ? Member.Gear : Member.Pinion;
        List<(string, object?)> changes = [];
        foreach (var name in ToothFields)
            changes.Add((PairPrefix + name, Fields[name]));
        changes.Add((PairPrefix + "module", spec.Module));
        changes.Add((PairPrefix + "dp", spec.Dp));
        changes.Add((PairPrefix + "internal", spec.Internal));
        changes.Add((Name(member, "teeth"), spec.Teeth));
        changes.Add((Name(member, "shift"), spec.Shift));
        return Link([.. changes]) + "#mesh";
    }

    private static Cutting Cut(Fields fields) => new(CuttingForm.Read(fields));

    private static Pairing Pair(Fields fields) => new(PairForm.Read(fields));

    private static RatedPair Rate(Fields fields) => new(DutyForm.Read(fields));

    private static DrivenTrain Drive(Fields fields) => new(TrainForm.Read(fields));

    /// <summary>
    /// Works out one pane, with causes of its own. It stays empty until one of its <paramref name="triggers"/> is filled in.
    /// </summary>
    private Worked<TResult> Work<TResult>(
        string prefix,
        string[] triggers,
        string hint,
        Func<Fields, TResult> sum,
        Func<TResult, Answer> words
    )
        where TResult : class
    {
        var fields = Fields.Under(prefix);
        var problems = new Problems();
        var result = triggers.Any(fields.IsOn) ? problems.Try(() => sum(fields)) : null;
        var answer = result is null ? null : words(result);
        var causes = problems.Causes.Select(cause => T[cause]).ToList();
        return new Worked<TResult>(result, new Pane(answer, causes, T[hint]));
    }
}
