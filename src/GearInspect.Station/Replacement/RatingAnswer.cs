using GearInspect.Gears.Drives;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Replacement;
using GearInspect.Inspections.Texts;

namespace GearInspect.Station.Replacement;

/// <summary>A rating in words and as JSON.</summary>
/// <param name="askAs">What to call a factor that the user is asked to give, where that is not its name.</param>
internal sealed class RatingAnswer(RatedPair rated, Translator t, Func<UsedFactor, string>? askAs = null)
{
    private const int WattsPerKilowatt = 1000;

    private Rating Rating => rated.Rating;

    /// <summary>Asks for factors, those with one reason together.</summary>
    public IEnumerable<Message> Asks(IEnumerable<UsedFactor> missing)
    {
        foreach (var sameReason in missing.GroupBy(Source))
        {
            var names = sameReason.Select(askAs ?? NameOf).Distinct().ToList();
            yield return new Message("rate.give", names, sameReason.Key);
        }
    }

    public Answer ToAnswer() => new([Load(), Stresses(), Capacities(), Factors()], Warnings(), t["rate.estimate"]);

    public object ToJson() =>
        new
        {
            Rating.Mesh.Pinion.Module,
            Rating.LewisModule,
            Rating.FaceWidth,
            Rating.Torque,
            Rating.PitchLineSpeed,
            Rating.TangentialForce,
            Rating.RadialForce,
            Rating.AxialForce,
            Rating.Pinion,
            Rating.Gear,
            Rating.ContactStress,
            Rating.Duty.Safety,
            Rating.Bending,
            Rating.Contact,
            Factors = Rating.Factors.Select(JsonOf),
            Warnings = Warnings(),
            Note = t["rate.estimate"],
        };

    private static int DecimalsOf(UsedFactor used)
    {
        if (used.Factor == Factor.Quality)
            return 0;
        return used.Value < 20 ? 3 : 1;
    }

    private object JsonOf(UsedFactor used) =>
        new
        {
            used.Factor,
            used.Of,
            used.Value,
            Source = Source(used),
        };

    private AnswerTable Load()
    {
        var block = new AnswerTable(t["rate.load"], t["field.value"]);
        AddIfKnown(block, "field.module", 3, "mm", Rating.Mesh.Pinion.Module);
        AddIfKnown(block, "rate.lewisModule", 3, "mm", Rating.LewisModule);
        AddIfKnown(block, "field.faceWidth", 2, "mm", Rating.FaceWidth);
        AddIfKnown(block, "rate.torque", 2, "N·m", Rating.Torque);
        AddIfKnown(block, "rate.pitchLineSpeed", 2, "m/s", Rating.PitchLineSpeed);
        AddIfKnown(block, "rate.tangential", 1, "N", Rating.TangentialForce);
        AddIfKnown(block, "rate.radial", 1, "N", Rating.RadialForce);
        AddIfKnown(block, "rate.axial", 1, "N", Rating.AxialForce);
        return block;
    }

    private AnswerTable Stresses()
    {
        var block = new AnswerTable(t["rate.stresses"], t.Show(Member.Pinion), t.Show(Member.Gear));
        AddIfKnown(block, "rate.bendingStress", 2, "MPa", Rating.Pinion.BendingStress, Rating.Gear.BendingStress);
        AddIfKnown(block, "rate.bendingSafety", 2, "", Rating.Pinion.BendingSafety, Rating.Gear.BendingSafety);
        AddIfKnown(block, "rate.contactStress", 2, "MPa", Rating.ContactStress, Rating.ContactStress);
        AddIfKnown(block, "rate.contactSafety", 2, "", Rating.Pinion.ContactSafety, Rating.Gear.ContactSafety);
        return block;
    }

    private AnswerTable Capacities()
    {
        var bending = Rating.Bending;
        var contact = Rating.Contact;
        var block = new AnswerTable(t["rate.atSafety", Rating.Duty.Safety], t["rate.bending"], t["rate.contact"]);
        AddIfKnown(block, "rate.leastFace", 2, "mm", bending.LeastFaceWidth, contact.LeastFaceWidth);
        AddIfKnown(block, "rate.mostPower", 3, "kW", bending.MostPower / WattsPerKilowatt, contact.MostPower / WattsPerKilowatt);
        return block;
    }

    /// <summary>A factor that both gears have alike takes one row.</summary>
    private AnswerTable Factors()
    {
        var block = new AnswerTable(t["rate.factor"], t["field.value"], t["field.source"]) { EndsInWords = true };
        var known = Rating.Factors.Where(used => used.Value is not null);
        foreach (var alike in known.GroupBy(used => (used.Factor, ValueOf(used), Source(used))))
        {
            var used = alike.First();
            var name = alike.Count() > 1 ? t.Show(used.Factor) : NameOf(used);
            block.Add(name, ValueOf(used), Source(used));
        }
        return block;
    }

    private void AddIfKnown(AnswerTable block, string label, int decimals, string unit, params double?[] values)
    {
        if (Array.Exists(values, value => value is not null))
            block.Add([t[label], .. values.Select(value => Figure(value, decimals, unit))]);
    }

    private string Figure(double? value, int decimals, string unit) =>
        value is null ? Translator.Nothing : $"{t.Fixed(value.Value, decimals)} {unit}".TrimEnd();

    private string NameOf(UsedFactor used) => used.Of is null ? t.Show(used.Factor) : $"{t.Show(used.Factor)} [{t.Show(used.Of)}]";

    private string ValueOf(UsedFactor used) => Figure(used.Value, DecimalsOf(used), "");

    private string Source(UsedFactor used) => t[Message.From(used.Source, Unit.Mm)];

    private List<string> Warnings() => [.. rated.Warnings().Concat(Asks(rated.MissingFactors)).Select(warning => t[warning])];
}
