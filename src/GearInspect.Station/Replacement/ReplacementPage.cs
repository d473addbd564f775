using GearInspect.Gears.Drives;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Replacement;
using GearInspect.Station.Parts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Replacement;

/// <summary>
/// The cutting sheet, the pair, its rating and a train. The sheet's fields have no prefix, so that an identified gear can fill them.
/// </summary>
internal sealed class ReplacementPage(TimeProvider time) : StationPage
{
    public const string PairPrefix = "pair.";
    public const string TrainPrefix = "train.";

    /// <summary>A common DIN 3967 choice for cut gears. It is only what the field starts with.</summary>
    public const string UsualAllowance = "cd25";

    /// <summary>A shift below this is zero at the three decimals that the sheet is given.</summary>
    private const double SmallestShift = 0.0005;

    private static readonly string[] MateTriggers = [CarriedGear.MatePrefix + "teeth", PairPrefix + "centerDistance"];
    private static readonly string[] ToothFields = ["module", "dp", "pressureAngle", "helix", "addendum"];

    public static IReadOnlyList<string> Steps { get; } = ["sheet", "mesh", "rate", "train"];

    public string Step => Steps.FirstOrDefault(step => step == Fields["step"]) ?? Steps[0];

    /// <summary>The sheet has been begun. The later steps are then about its gear, and about no other.</summary>
    public bool HasOwnGear => Fields.IsOn("teeth");

    protected override IReadOnlyList<string> Required => ["teeth"];

    protected override Right? ToChange => Right.Manage;

    public static string Name(Member member, string field) => PairPrefix + PairForm.Name(member, field);

    public void OnGet()
    {
        if (!Request.QueryString.HasValue)
            Fields["allowance"] = UsualAllowance;

        // The pair and its load rest on the sheet, so a sheet that is refused is shown in their place.
        if (HasOwnGear && Step is "mesh" or "rate" && Show(() => Cut(Fields.Under(""))) is null)
            Fields["step"] = "sheet";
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
            return LocalRedirect(PartPage.AddressOf(part, UnknownGearForm.Carried(Fields), T));
        });

    public CalculatedPane<Cutting> SheetPane() =>
        Work(Fields.Under(""), ["teeth"], "cut.oneSize", Cut, cut => new CuttingAnswer(cut, T).ToAnswer());

    public CalculatedPane<Pairing> MeshPane() =>
        Work(
            Fields.Under(""),
            HasOwnGear ? MateTriggers : [PairPrefix + "module", PairPrefix + "dp"],
            HasOwnGear ? "mesh.noMate" : "mesh.empty",
            _ => Pair(PairFields()),
            pair => new MeshAnswer(pair, T).ToAnswer()
        );

    /// <summary>The pane itself says that a rating is an estimate, so the answer's note is left out.</summary>
    public Pane RatePane()
    {
        Answer Words(RatedPair rated) => new RatingAnswer(rated, T).ToAnswer() with { Note = null };
        return Work(Fields.Under(PairPrefix), ["speed", "power", "torque"], "rate.noLoad", _ => Rate(PairFields()), Words).Pane;
    }

    /// <summary>Unless another is typed, the train is the pair.</summary>
    public Pane TrainPane()
    {
        var fields = Fields.Under(TrainPrefix);
        if (!fields.IsOn("ratio") && MeshPane().Result is { Missing: null, Mesh: { } mesh } && !mesh[Member.Gear].IsInternal)
            fields["stages"] ??= FormattableString.Invariant($"{mesh[Member.Pinion].Teeth}:{mesh[Member.Gear].Teeth}");

        return Work(fields, ["stages", "ratio"], "train.stagesOrRatio", Drive, train => new TrainAnswer(train, T).ToAnswer()).Pane;
    }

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
        var known = member == Member.Pinion ? Member.Gear : Member.Pinion;
        var fields = PairFields();
        foreach (var name in ToothFields)
            changes.Add((name, fields[name]));
        foreach (var name in CarriedGear.MemberFields)
            changes.Add((CarriedGear.MatePrefix + name, fields[PairForm.Name(known, name)]));
        foreach (var clue in Enum.GetValues<Clue>())
            changes.Add((Fields.NameOf(clue), null));
        return Link([
            .. changes,
            ("step", "sheet"),
            .. NoMeasurements(),
            ("hand", null),
            ("k", null),
            ("pin", null),
            ("allowance", Fields["allowance"] ?? UsualAllowance),
        ]);
    }

    /// <summary>What was measured on the sheet's gear says nothing of its mate.</summary>
    private IEnumerable<(string, object?)> NoMeasurements() =>
        UnknownGearForm.ToCarry(UnknownGearForm.Carried(Fields)).Select(each => (each.Name, (object?)null));

    private static Cutting Cut(Fields fields) => new(CuttingForm.Read(fields));

    private static Pairing Pair(Fields fields) => new(PairForm.Read(fields));

    private static RatedPair Rate(Fields fields) => new(DutyForm.Read(fields));

    private static DrivenTrain Drive(Fields fields) => new(TrainForm.Read(fields));

    /// <exception cref="RefusalException">The sheet was begun, and describes no gear.</exception>
    private Fields PairFields() => HasOwnGear ? CarriedGear.Into(Fields, Cut(Fields.Under("")).Sizes.Spec, T) : Fields.Under(PairPrefix);

    /// <summary>
    /// Works out one pane, with causes of its own. It stays empty until one of its <paramref name="triggers"/> is filled in.
    /// </summary>
    private CalculatedPane<TResult> Work<TResult>(
        Fields fields,
        string[] triggers,
        string hint,
        Func<Fields, TResult> sum,
        Func<TResult, Answer> words
    )
        where TResult : class
    {
        var problems = new Problems();
        var result = triggers.Any(fields.IsOn) ? problems.Try(() => sum(fields)) : null;
        var answer = result is null ? null : words(result);
        var causes = problems.Causes.Select(cause => T[cause]).ToList();
        return new CalculatedPane<TResult>(result, new Pane(answer, causes, T[hint]));
    }
}
