using GearInspect.Gears.Drives;
using GearInspect.Inspections.Replacement;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Replacement;

/// <summary>The field in which a factor can be given. The member is null for a factor of the pair.</summary>
internal sealed record FactorField(Factor Factor, Member? Of, string Name);

/// <summary>A pair and its duty, from their fields.</summary>
internal static class DutyForm
{
    public static IReadOnlyList<FactorField> Factors { get; } = [.. Enum.GetValues<Factor>().SelectMany(FieldsOf)];

    public static RatingRequest Read(Fields fields)
    {
        var duty = fields.Checked(ReadDuty(fields));
        return new RatingRequest(PairForm.Read(fields), duty);
    }

    private static IEnumerable<FactorField> FieldsOf(Factor factor)
    {
        var name = Fields.NameOf(factor);
        if (!factor.IsPerMember())
            return [new FactorField(factor, null, name)];
        return Pairing.Members.Select(member => new FactorField(factor, member, PairForm.Name(member, name)));
    }

    private static Duty ReadDuty(Fields fields)
    {
        var usual = new Duty();
        return new Duty
        {
            Power = (double?)fields.Number("power"),
            Torque = (double?)fields.Number("torque"),
            Speed = (double?)fields.Number("speed"),
            FaceWidth = (double?)fields.Number("faceWidth"),
            FacePitches = (double?)fields.Number("facePitches"),
            Driver = fields.Choice<Driver>("driver") ?? default,
            Shock = fields.Choice<Shock>("shock") ?? default,
            Pinion = ReadBody(fields, Member.Pinion),
            Gear = ReadBody(fields, Member.Gear),
            Cycles = fields.Count("cycles"),
            Reliability = (double?)fields.Number("reliability") ?? usual.Reliability,
            Safety = (double?)fields.Number("safety") ?? usual.Safety,
            Given = ReadFactors(fields),
        };
    }

    private static Body ReadBody(Fields fields, Member member) =>
        new(
            fields.Choice<Material>(PairForm.Name(member, "material")) ?? default,
            (double?)fields.Number(PairForm.Name(member, "hardness")),
            (double?)fields.Number(PairForm.Name(member, "rim")),
            (double?)fields.Number(PairForm.Name(member, "allowableStress"))
        );

    private static Dictionary<(Factor, Member?), double> ReadFactors(Fields fields)
    {
        Dictionary<(Factor, Member?), double> given = [];
        foreach (var each in Factors)
        {
            var value = fields.Number(each.Name, Translator.KeyOf(each.Factor));
            if (value is not null)
                given.Add((each.Factor, each.Of), (double)value);
        }
        return given;
    }
}
