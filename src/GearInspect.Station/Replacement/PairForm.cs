using GearInspect.Gears.Drives;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Replacement;
using GearInspect.Station.Web;

namespace GearInspect.Station.Replacement;

/// <summary>A pair of gears, from the shared fields and from those under g1. and g2.</summary>
internal static class PairForm
{
    public static string Name(Member member, string field) => $"g{(int)member + 1}.{field}";

    public static PairRequest Read(Fields fields)
    {
        var request = new PairRequest(ReadMember(fields, Member.Pinion), ReadMember(fields, Member.Gear))
        {
            CenterDistance = (double?)fields.Number("centerDistance"),
            Dp = fields.Number("dp"),
            Module = fields.Number("module"),
            PressureAngle = fields.Angle("pressureAngle") ?? new Degrees(20),
            Helix = fields.Angle("helix") ?? default,
            Addendum = fields.Number("addendum"),
            Internal = fields.IsOn("internal"),
        };
        return fields.Checked(request);
    }

    private static MemberRequest ReadMember(Fields fields, Member member) =>
        new(fields.Whole(Name(member, "teeth")))
        {
            Shift = fields.Number(Name(member, "shift")),
            TipDiameter = fields.Number(Name(member, "tipDiameter")),
            Allowance = fields[Name(member, "allowance")],
            Measured = new MeasuredTooth(
                fields.Whole(Name(member, "k")),
                (double?)fields.Number(Name(member, "span")),
                (double?)fields.Number(Name(member, "pin")),
                (double?)fields.Number(Name(member, "overPins")),
                (double?)fields.Number(Name(member, "thickness"))
            ),
        };
}
