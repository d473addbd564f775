using GearInspect.Gears.Drives;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Replacement;
using GearInspect.Inspections.Texts;

namespace GearInspect.Station.Replacement;

/// <summary>A pair in words and as JSON.</summary>
internal sealed class MeshAnswer(Pairing pair, Translator t)
{
    private Mesh Mesh => pair.Mesh;

    public Answer ToAnswer() => new([Candidates(), WholePair(), EachGear()], Warnings(), RuleOfThumb());

    public object ToJson() =>
        new
        {
            Mesh.CenterDistance,
            WorkingPressureAngle = double.RadiansToDegrees(Mesh.WorkingPressureAngle),
            Mesh.Ratio,
            pair.ContactRatio,
            Interference = Mesh.Interferes,
            Mesh.TipClearance,
            Mesh.MinPinionTeeth,
            Mesh.MaxGearTeeth,
            Mesh.TransverseModule,
            TransversePressureAngle = double.RadiansToDegrees(Mesh.Pinion.TransversePressureAngle),
            Mesh.AxialPitch,
            Backlash = new
            {
                Normal = new { Lower = pair.LeastBacklash.Normal, Upper = pair.MostBacklash.Normal },
                Circumferential = new { Lower = pair.LeastBacklash.Circumferential, Upper = pair.MostBacklash.Circumferential },
            },
            Pinion = JsonOf(Member.Pinion),
            Gear = JsonOf(Member.Gear),
            pair.Missing,
            pair.Candidates,
            Warnings = Warnings(),
        };

    private object JsonOf(Member member) =>
        new
        {
            Mesh[member].Teeth,
            Mesh[member].Shift,
            FittingShift = pair.FittingShift(member),
            Mesh[member].ReferenceDiameter,
            WorkingDiameter = Mesh.WorkingDiameter(member),
            Mesh[member].TipDiameter,
        };

    private AnswerTable Candidates()
    {
        var block = new AnswerTable(t["mesh.missing", pair.Missing], t["field.shift"]);
        foreach (var candidate in pair.Candidates)
            block.Add($"z {candidate.Teeth}", t.Fixed(candidate.Shift, 3));
        return block;
    }

    private AnswerTable WholePair()
    {
        var least = pair.LeastBacklash;
        var most = pair.MostBacklash;
        var block = new AnswerTable(t["mesh.pair"], t["field.value"]);
        block.Add(t["field.centerDistance"], Size(Mesh.CenterDistance));
        block.Add(t["mesh.workingAngle"], Angle(Mesh.WorkingPressureAngle));
        block.Add(t["field.ratio"], t.Fixed(Mesh.Ratio, 4));
        block.Add(t["mesh.contactRatio"], t.Fixed(pair.ContactRatio, 3));
        block.Add(t["mesh.interferes"], t[Mesh.Interferes ? "mesh.yes" : "mesh.no"]);
        block.Add(t["mesh.tipClearance"], Size(Mesh.TipClearance));
        block.Add(t[pair.IsMeasured ? "mesh.measuredBacklash" : "mesh.backlash"], Between(least.Normal, most.Normal));
        block.Add(t["mesh.circumferential"], Between(least.Circumferential, most.Circumferential));
        block.Add(t["mesh.minPinion"], Teeth(Mesh.MinPinionTeeth) ?? Translator.Nothing);
        if (!Mesh.Gear.IsInternal)
            block.Add(t["mesh.maxGear"], Teeth(Mesh.MaxGearTeeth) ?? t["mesh.noLimit"]);
        if (Mesh.Pinion.IsHelical)
            AddHelix(block);
        return block;
    }

    private void AddHelix(AnswerTable block)
    {
        block.Add(t["mesh.transverseModule"], Size(Mesh.TransverseModule));
        block.Add(t["mesh.transverseAngle"], Angle(Mesh.Pinion.TransversePressureAngle));
        block.Add(t["field.pitch"], Size(pair.NormalPitch));
        block.Add(t["mesh.transversePitch"], Size(pair.TransversePitch));
        block.Add(t["mesh.axialPitch"], Size(Mesh.AxialPitch.GetValueOrDefault()));
    }

    private AnswerTable EachGear()
    {
        var block = new AnswerTable(Row("mesh.each", member => t.Show(member)));
        block.Add(Row("field.teeth", member => t.Show(Mesh[member].Teeth)));
        block.Add(Row("field.shift", member => t.Fixed(Mesh[member].Shift, 3)));
        if (pair.IsDistanceGiven)
            block.Add(Row("mesh.fittingShift", member => t.Fixed(pair.FittingShift(member), 3)));
        block.Add(Row("calc.referenceDiameter", member => Size(Mesh[member].ReferenceDiameter)));
        block.Add(Row("mesh.workingDiameter", member => Size(Mesh.WorkingDiameter(member))));
        block.Add(Row("field.tipDiameter", member => Size(Mesh[member].TipDiameter)));
        return block;
    }

    /// <summary>The speeds, in m/s, are one from each band that the text names.</summary>
    private string? RuleOfThumb()
    {
        var whenSlow = Mesh.FewestTeethAt(0);
        return whenSlow is null ? null : t["mesh.ruleOfThumb", whenSlow, Mesh.FewestTeethAt(6), Mesh.FewestTeethAt(16)];
    }

    private List<string> Warnings() => [.. pair.Warnings().Select(warning => t[warning])];

    private string[] Row(string label, Func<Member, string> show) => [t[label], show(Member.Pinion), show(Member.Gear)];

    private string Size(double millimetres) => t.Show(Unit.Mm.Size(millimetres));

    private string Between(double low, double high) =>
        low == high ? Size(low) : t["annex.range", Unit.Mm.Size(low).Value, Unit.Mm.Size(high)];

    private string Angle(double radians) => t.Fixed(double.RadiansToDegrees(radians), 3) + "°";

    private string? Teeth(double? count) => count is null ? null : t.Fixed(count.Value, 2);
}
