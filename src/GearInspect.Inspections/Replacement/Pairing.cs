using GearInspect.Gears;
using GearInspect.Gears.Drives;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Replacement;

/// <summary>A pair of gears worked out: its mesh, its backlash, and what would fit in place of a lost one.</summary>
internal sealed class Pairing
{
    private const decimal CoarsestDp = 0.01m;
    private const decimal MillimetresPerInch = 25.4m;

    /// <summary>An overlap of less than half a micrometre would be printed as zero.</summary>
    private const double SmallestJam = 0.0005;

    /// <exception cref="RefusalException">The request describes no pair.</exception>
    public Pairing(PairRequest request)
    {
        RequireOneToothSize(request);
        var specs = Members.ToDictionary(member => member, member => SpecOf(request, member));
        Missing = MissingMember(request);
        if (Missing is { } lost)
        {
            Candidates = CandidatesFor(specs[lost], specs[MateOf(lost)], request.CenterDistance.GetValueOrDefault());
            specs[lost] = specs[lost] with { Teeth = Candidates[0].Teeth, Shift = (decimal)Candidates[0].Shift };
        }

        var gears = ForBoth(member => specs[member].ToGear());
        Mesh = Geometry.OrRefuse(() => new Mesh(gears[Member.Pinion], gears[Member.Gear], request.CenterDistance));
        IsDistanceGiven = request.CenterDistance is not null;

        var allowances = ForBoth(member => specs[member].ToAllowance(Mesh[member]).GetValueOrDefault());
        var measured = ForBoth(member => request[member].Measured.ThicknessOn(Mesh[member]));
        IsMeasured = measured.Values.Any(thickness => thickness is not null);
        LeastBacklash = BacklashWith(member => measured[member] ?? Mesh[member].Thickness + allowances[member].Upper);
        MostBacklash = BacklashWith(member => measured[member] ?? Mesh[member].Thickness + allowances[member].Lower);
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

    /// <summary>Zero for teeth that do not reach each other.</summary>
    public double ContactRatio => Math.Max(0, Mesh.ContactRatio);

    public double NormalPitch => Math.PI * Mesh.Pinion.Module;

    public double TransversePitch => Math.PI * Mesh.TransverseModule;

    /// <summary>The shift that one member needs for this centre distance, the other staying as it is.</summary>
    public double FittingShift(Member member) => Mesh.FittingShiftSum - Mesh[MateOf(member)].Shift;

    public IEnumerable<Message> Warnings(double speed = 0)
    {
        var overlap = -LeastBacklash.Normal;
        if (overlap > SmallestJam)
            yield return new Message("mesh.jams", Unit.Mm.Size(overlap));
        foreach (var note in Mesh.Warnings(speed))
            yield return Message.From(note, Unit.Mm);
        foreach (var member in Members)
        {
            foreach (var note in new Flank(Mesh[member]).Warnings())
                yield return new Message("mesh.about", member, Message.From(note, Unit.Mm));
        }
    }

    private static Member MateOf(Member member) => member == Member.Pinion ? Member.Gear : Member.Pinion;

    private static void RequireOneToothSize(PairRequest request)
    {
        var problems = new Problems();
        problems.Require((request.Module is null) != (request.Dp is null), "part.moduleOrDp");
        problems.Require(request.Dp is not < CoarsestDp, "gear.module", Gear.MinModule, Gear.MaxModule);
        problems.ThrowIfAny();
    }

    /// <summary>A diametral pitch becomes its module, which keeps every length in millimetres.</summary>
    private static GearSpec SpecOf(PairRequest request, Member member) =>
        new()
        {
            Module = request.Module ?? MillimetresPerInch / request.Dp,
            PressureAngle = request.PressureAngle,
            Helix = request.Helix,
            Addendum = request.Addendum,
            Teeth = request[member].Teeth ?? 0,
            Shift = request[member].Shift,
            TipDiameter = request[member].TipDiameter,
            Allowance = request[member].Allowance,
            Internal = member == Member.Gear && request.Internal,
        };

    private static Member? MissingMember(PairRequest request)
    {
        var missing = Members.Where(member => request[member].Teeth is null).ToList();
        if (missing.Count == 0)
            return null;
        if (missing.Count > 1 || request.CenterDistance is null)
            throw RefusalException.Invalid("mesh.teeth");
        return missing[0];
    }

    private static IReadOnlyList<MissingGear> CandidatesFor(GearSpec lost, GearSpec mate, double centerDistance) =>
        Geometry.OrRefuse(() => MissingGear.Find(mate.ToGear(), centerDistance, lost.Internal));

    /// <summary>Works something out for each gear. A refusal has the causes of both, and each says which gear it is about.</summary>
    private static Dictionary<Member, T> ForBoth<T>(Func<Member, T> work)
    {
        var problems = new Problems();
        Dictionary<Member, T> results = [];
        foreach (var member in Members)
        {
            var own = new Problems();
            results[member] = own.Try(() => work(member))!;
            foreach (var cause in own.Causes)
                problems.Add("mesh.about", member, cause);
        }
        problems.ThrowIfAny();
        return results;
    }

    private (double Circumferential, double Normal) BacklashWith(Func<Member, double> thicknessOf) =>
        Geometry.OrRefuse(() => Mesh.Backlash(thicknessOf(Member.Pinion), thicknessOf(Member.Gear)));
}
