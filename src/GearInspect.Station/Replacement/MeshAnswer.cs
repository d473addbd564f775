using GearInspect.Gears.Drives;
using GearInspect.Inspections;
using GearInspect.Inspections.Texts;

namespace GearInspect.Station.Replacement;

internal static class MeshAnswer
{
    public static Answer Of(Pairing pair, Translator t)
    {
        var (mesh, least, most) = (pair.Mesh, pair.LeastBacklash, pair.MostBacklash);
        string Size(double millimetres) => t.Show(Unit.Mm.Size(millimetres));
        string Angle(double radians) => t.Fixed(double.RadiansToDegrees(radians), 3) + "°";
        string Between(double low, double high) => low == high ? Size(low) : t["annex.range", Unit.Mm.Size(low).Value, Unit.Mm.Size(high)];
        string[] Each(string label, Func<Member, string> show) => [t[label], show(Member.Pinion), show(Member.Gear)];
        string[][] When(bool applies, Func<string[][]> rows) => applies ? rows() : [];
        return new Answer(
            [
                new Block([
                    [t["mesh.missing", pair.Missing], t["field.shift"]],
                    .. pair.Candidates.Select(each => new[] { $"z {each.Teeth}", t.Fixed(each.Shift, 3) }),
                ]),
                new Block([
                    [t["mesh.pair"], t["field.value"]],
                    [t["field.centerDistance"], Size(mesh.CenterDistance)],
                    [t["mesh.workingAngle"], Angle(mesh.WorkingPressureAngle)],
                    [t["field.ratio"], t.Fixed(mesh.Ratio, 4)],
                    [t["mesh.contactRatio"], t.Fixed(Math.Max(0, mesh.ContactRatio), 3)],
                    [t["mesh.interferes"], t[mesh.Interferes ? "mesh.yes" : "mesh.no"]],
                    [t["mesh.tipClearance"], Size(mesh.TipClearance)],
                    [t[pair.IsMeasured ? "mesh.measuredBacklash" : "mesh.backlash"], Between(least.Normal, most.Normal)],
                    [t["mesh.circumferential"], Between(least.Circumferential, most.Circumferential)],
                    [t["mesh.minPinion"], mesh.MinPinionTeeth is { } fewest ? t.Fixed(fewest, 2) : Translator.Nothing],
                    .. When(!mesh.Gear.IsInternal, () => [
                            [t["mesh.maxGear"], mesh.MaxGearTeeth is { } largest ? t.Fixed(largest, 2) : t["mesh.noLimit"]],
                        ]),
                    .. When(mesh.Pinion.IsHelical, () => [
                            [t["mesh.transverseModule"], Size(mesh.TransverseModule)],
                            [t["mesh.transverseAngle"], Angle(mesh.Pinion.TransversePressureAngle)],
                            [t["field.pitch"], Size(Math.PI * mesh.Pinion.Module)],
                            [t["mesh.transversePitch"], Size(Math.PI * mesh.TransverseModule)],
                            [t["mesh.axialPitch"], Size(mesh.AxialPitch.GetValueOrDefault())],
                        ]),
                ]),
                new Block([
                    Each("mesh.each", member => t.Show(member)),
                    Each("field.teeth", member => t.Show(mesh[member].Teeth)),
                    Each("field.shift", member => t.Fixed(mesh[member].Shift, 3)),
                    .. When(pair.IsDistanceGiven, () => [Each("mesh.fittingShift", member => t.Fixed(pair.FittingShift(member), 3))]),
                    Each("calc.referenceDiameter", member => Size(mesh[member].ReferenceDiameter)),
                    Each("mesh.workingDiameter", member => Size(mesh.WorkingDiameter(member))),
                    Each("field.tipDiameter", member => Size(mesh[member].TipDiameter)),
                ]),
            ],
            [.. pair.Warnings().Select(warning => t[warning])],
            mesh.FewestTeethAt(0) is { } slow ? t["mesh.ruleOfThumb", slow, mesh.FewestTeethAt(6), mesh.FewestTeethAt(16)] : null
        );
    }

    public static object Json(Pairing pair, Translator t)
    {
        var mesh = pair.Mesh;
        object Of(Member member) =>
            new
            {
                mesh[member].Teeth,
                mesh[member].Shift,
                FittingShift = pair.FittingShift(member),
                mesh[member].ReferenceDiameter,
                WorkingDiameter = mesh.WorkingDiameter(member),
                mesh[member].TipDiameter,
            };
        return new
        {
            mesh.CenterDistance,
            WorkingPressureAngle = double.RadiansToDegrees(mesh.WorkingPressureAngle),
            mesh.Ratio,
            ContactRatio = Math.Max(0, mesh.ContactRatio),
            Interference = mesh.Interferes,
            mesh.TipClearance,
            mesh.MinPinionTeeth,
            mesh.MaxGearTeeth,
            mesh.TransverseModule,
            TransversePressureAngle = double.RadiansToDegrees(mesh.Pinion.TransversePressureAngle),
            mesh.AxialPitch,
            Backlash = new
            {
                Normal = new { Lower = pair.LeastBacklash.Normal, Upper = pair.MostBacklash.Normal },
                Circumferential = new { Lower = pair.LeastBacklash.Circumferential, Upper = pair.MostBacklash.Circumferential },
            },
            Pinion = Of(Member.Pinion),
            Gear = Of(Member.Gear),
            pair.Missing,
            pair.Candidates,
            Warnings = pair.Warnings().Select(warning => t[warning]),
        };
    }
}
