using GearInspect.Gears.Drives;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Replacement;

/// <summary>A pair's duty from its fields, and its rating.</summary>
internal static class DutyForm
{
    /// <summary>Every factor that can be given, with its field.</summary>
    public static IEnumerable<(Factor Factor, Member? Of, string Name)> Factors =>
        from factor in Enum.GetValues<Factor>()
        from member in factor.IsPerMember() ? Pairing.Members.Cast<Member?>() : [null]
        select (factor, member, member is { } one ? Pairing.Name(one, Fields.NameOf(factor)) : Fields.NameOf(factor));

    /// <summary>With no module, the pair is rated at the standard one that Lewis's formula asks for.</summary>
    /// <exception cref="RefusalException">The fields describe no pair, or no duty.</exception>
    public static (Pairing Pair, Rating Rating) Rate(Fields fields)
    {
        var duty = Read(fields);
        (Pairing, Rating) At(Fields pairFields) =>
            new Pairing(pairFields) is var pair ? (pair, fields.Checked(fields.Problems.Try(() => new Rating(pair.Mesh, duty)))!) : default;
        if (fields.IsOn("module") || fields.IsOn("dp") || fields.IsOn("centerDistance"))
            return At(fields);

        var sized = fields.Under("");
        sized["module"] = "1";
        var (_, trial) = At(sized);
        sized["module"] = trial.StandardModule is { } module
            ? FormattableString.Invariant($"{module}")
            : throw (
                trial.LewisModule is { } needed
                    ? RefusalException.Invalid("rate.hugeModule", Math.Round(needed, 1))
                    : RefusalException.Invalid("rate.noModule")
            );
        return At(sized);
    }

    private static Duty Read(Fields fields)
    {
        double? Number(string name, string? label = null) => (double?)fields.Number(name, label);
        Body BodyOf(Member member) =>
            new(
                fields.Choice<Material>(Pairing.Name(member, "material")) ?? default,
                Number(Pairing.Name(member, "hardness")),
                Number(Pairing.Name(member, "rim")),
                Number(Pairing.Name(member, "allowableStress"))
            );
        var usual = new Duty();
        return fields.Checked(
            new Duty
            {
                Power = Number("power"),
                Torque = Number("torque"),
                Speed = Number("speed"),
                FaceWidth = Number("faceWidth"),
                FacePitches = Number("facePitches"),
                Driver = fields.Choice<Driver>("driver") ?? default,
                Shock = fields.Choice<Shock>("shock") ?? default,
                Pinion = BodyOf(Member.Pinion),
                Gear = BodyOf(Member.Gear),
                Cycles = fields.Count("cycles"),
                Reliability = Number("reliability") ?? usual.Reliability,
                Safety = Number("safety") ?? usual.Safety,
                Given = Factors
                    .Select(each => (Key: (each.Factor, each.Of), Value: Number(each.Name, Translator.KeyOf(each.Factor))))
                    .Where(each => each.Value is not null)
                    .ToDictionary(each => each.Key, each => each.Value.GetValueOrDefault()),
            }
        );
    }
}
