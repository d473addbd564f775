using GearInspect.Gears;
using GearInspect.Gears.Drives;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Replacement;

/// <summary>A pair of gears, from the shared fields and from those under g1. and g2. Lengths are millimetres, also with a diametral pitch.</summary>
internal sealed class Pairing
{
    private readonly Fields _fields;

    /// <exception cref="RefusalException">The fields describe no pair.</exception>
    public Pairing(Fields fields)
    {
        _fields = fields;
        var (problems, distance, dp) = (fields.Problems, (double?)fields.Number("centerDistance"), fields.Number("dp"));
        problems.Require(fields.IsOn("module") != fields.IsOn("dp"), "part.moduleOrDp");
        problems.Require(dp is not < 0.01m, "gear.module", Gear.MinModule, Gear.MaxModule);
        problems.ThrowIfAny();
        var shared = new GearSpec
        {
            Module = fields.Number("module") ?? 25.4m / dp,
            PressureAngle = fields.Angle("pressureAngle") ?? new Degrees(20),
            Helix = fields.Angle("helix") ?? default,
            Addendum = fields.Number("addendum"),
        };
        GearSpec[] specs =
        [
            .. Members.Select(member =>
                shared with
                {
                    Teeth = fields.Whole(Name(member, "teeth")) ?? 0,
                    Shift = fields.Number(Name(member, "shift")),
                    TipDiameter = fields.Number(Name(member, "tipDiameter")),
                    Allowance = fields[Name(member, "allowance")],
                    Internal = member == Member.Gear && fields.IsOn("internal"),
                }
            ),
        ];
        var missing = Members.Where(member => !fields.IsOn(Name(member, "teeth"))).ToList();
        problems.Require(missing.Count == 0 || (missing.Count == 1 && distance is not null), "mesh.teeth");
        problems.ThrowIfAny();

        if (missing is [var lost])
        {
            var (own, mate) = (specs[(int)lost], specs[1 - (int)lost]);
            (Missing, Candidates) = (lost, Solve(() => MissingGear.Find(mate.ToGear(), distance.GetValueOrDefault(), own.Internal)));
            specs[(int)lost] = own with { Teeth = Candidates[0].Teeth, Shift = (decimal)Candidates[0].Shift };
        }
        var gears = fields.Checked(Members.Select(member => Of(member, specs[(int)member].ToGear)).ToList());
        (Mesh, IsDistanceGiven) = (Solve(() => new Mesh(gears[0]!, gears[1]!, distance)), distance is not null);

        var allowances = fields.Checked(Members.Select(member => Of(member, () => specs[(int)member].ToAllowance(Mesh[member]))).ToList());
        var measured = fields.Checked(Members.Select(member => Of(member, () => MeasuredThickness(member))).ToList());
        IsMeasured = measured.Any(thickness => thickness is not null);
        (double, double) BacklashAt(Func<Allowance, double> end)
        {
            double Thickness(Member member) => measured[(int)member] ?? Mesh[member].Thickness + end(allowances[(int)member] ?? default);
            return Solve(() => Mesh.Backlash(Thickness(Member.Pinion), Thickness(Member.Gear)));
        }
        (LeastBacklash, MostBacklash) = (BacklashAt(allowance => allowance.Upper), BacklashAt(allowance => allowance.Lower));
    }

    public static IReadOnlyList<Member> Members { get; } = Enum.GetValues<Member>();

    public Mesh Mesh { get; }

    public bool IsDistanceGiven { get; }

    /// <summary>The member whose teeth were left out. The mesh has the first of its <see cref="Candidates"/>.</summary>
    public Member? Missing { get; }

    public IReadOnlyList<MissingGear> Candidates { get; } = [];

    public bool IsMeasured { get; }

    /// <summary>A measured thickness takes the place of that gear's allowance.</summary>
    public (double Circumferential, double Normal) LeastBacklash { get; }

    public (double Circumferential, double Normal) MostBacklash { get; }

    public static string Name(Member member, string field) => $"g{(int)member + 1}.{field}";

    /// <summary>The shift that one member needs for this centre distance, the other staying as it is.</summary>
    public double FittingShift(Member member) => Mesh.FittingShiftSum - Mesh[1 - member].Shift;

    public IEnumerable<Message> Warnings(double speed = 0) =>
        [
            .. LeastBacklash.Normal < -0.0005 ? [new Message("mesh.jams", Unit.Mm.Size(-LeastBacklash.Normal))] : Array.Empty<Message>(),
            .. Mesh.Warnings(speed).Select(note => Message.From(note, Unit.Mm)),
            .. Members.SelectMany(member =>
                new Flank(Mesh[member]).Warnings().Select(note => new Message("mesh.about", member, Message.From(note, Unit.Mm)))
            ),
        ];

    private double? MeasuredThickness(Member member)
    {
        double? Number(string field) => (double?)_fields.Number(Name(member, field));
        var (gear, k, span, pin, overPins, thickness) = (
            Mesh[member],
            _fields.Whole(Name(member, "k")),
            Number("span"),
            Number("pin"),
            Number("overPins"),
            Number("thickness")
        );
        if (
            new[] { span, overPins, thickness }.Count(given => given is not null) > 1
            || (span is not null && k is null)
            || (overPins is not null && pin is null)
        )
            throw RefusalException.Invalid("mesh.oneMeasure");
        if ((span ?? overPins) is not { } size)
            return thickness;
        ToothMeasure measure = span is null ? new OverPins(gear, pin.GetValueOrDefault()) : new BaseTangent(gear, k);
        return measure.ThicknessAt(size)
            ?? throw RefusalException.Invalid("mesh.noTooth", Unit.Mm.Size(size), Unit.Mm.Size(measure.Nominal));
    }

    private T Solve<T>(Func<T> work) => _fields.Checked(_fields.Problems.Try(work))!;

    /// <summary>Keeps a refusal as a cause that says which of the two gears it is about.</summary>
    private T? Of<T>(Member member, Func<T> work)
    {
        var own = new Problems();
        var result = own.Try(work);
        foreach (var cause in own.Causes)
            _fields.Problems.Add("mesh.about", member, cause);
        return result;
    }
}
