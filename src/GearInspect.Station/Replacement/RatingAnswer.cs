using GearInspect.Gears.Drives;
using GearInspect.Inspections;
using GearInspect.Inspections.Texts;

namespace GearInspect.Station.Replacement;

internal sealed class RatingAnswer(Pairing pair, Rating rating, Translator t)
{
    /// <summary>The factors that no table gives for this case, those with one reason together.</summary>
    public IEnumerable<Message> Asks(Func<UsedFactor, string> name, Func<Factor, bool>? only = null) =>
        rating
            .Factors.Where(used => used.Value is null && only?.Invoke(used.Factor) != false)
            .GroupBy(Source, (reason, all) => new Message("rate.give", all.Select(name).Distinct().ToList(), reason));

    public string NameOf(UsedFactor used) => used.Of is { } member ? $"{t.Show(used.Factor)} [{t.Show(member)}]" : t.Show(used.Factor);

    public Answer ToAnswer(Func<UsedFactor, string> name)
    {
        string Figure(double? value, int decimals, string unit = "") =>
            value is { } known ? $"{t.Fixed(known, decimals)} {unit}".TrimEnd() : Translator.Nothing;
        string[] Each(string label, Func<MemberRating, double?> value, string unit = "") =>
            [t[label], Figure(value(rating.Pinion), 2, unit), Figure(value(rating.Gear), 2, unit)];
        string[] Both(string label, Func<Capacity, double?> value, int decimals, string unit) =>
            [t[label], Figure(value(rating.Bending), decimals, unit), Figure(value(rating.Contact), decimals, unit)];
        Block Known(params string[][] rows) => new([.. rows.Where(row => row.Skip(1).Any(cell => cell != Translator.Nothing))]);
        return new Answer(
            [
                Known(
                    [t["rate.load"], t["field.value"]],
                    [t["field.module"], Figure(rating.Mesh.Pinion.Module, 3, "mm")],
                    [t["rate.lewisModule"], Figure(rating.LewisModule, 3, "mm")],
                    [t["field.faceWidth"], Figure(rating.FaceWidth, 2, "mm")],
                    [t["rate.torque"], Figure(rating.Torque, 2, "N·m")],
                    [t["rate.pitchLineSpeed"], Figure(rating.PitchLineSpeed, 2, "m/s")],
                    [t["rate.tangential"], Figure(rating.TangentialForce, 1, "N")],
                    [t["rate.radial"], Figure(rating.RadialForce, 1, "N")],
                    [t["rate.axial"], Figure(rating.AxialForce, 1, "N")]
                ),
                Known(
                    [t["rate.stresses"], t.Show(Member.Pinion), t.Show(Member.Gear)],
                    Each("rate.bendingStress", each => each.BendingStress, "MPa"),
                    Each("rate.bendingSafety", each => each.BendingSafety),
                    Each("rate.contactStress", _ => rating.ContactStress, "MPa"),
                    Each("rate.contactSafety", each => each.ContactSafety)
                ),
                Known(
                    [t["rate.atSafety", rating.Duty.Safety], t["rate.bending"], t["rate.contact"]],
                    Both("rate.leastFace", each => each.LeastFaceWidth, 2, "mm"),
                    Both("rate.mostPower", each => each.MostPower / 1000, 3, "kW")
                ),
                new Block(
                    [
                        [t["rate.factor"], t["field.value"], t["field.source"]],
                        .. rating
                            .Factors.Where(used => used.Value is not null)
                            .GroupBy(used =>
                                (
                                    used.Factor,
                                    Value: Figure(
                                        used.Value,
                                        used.Factor == Factor.Quality ? 0
                                            : used.Value < 20 ? 3
                                            : 1
                                    ),
                                    Source: Source(used)
                                )
                            )
                            .Select(same =>
                                new[] { same.Count() > 1 ? t.Show(same.Key.Factor) : NameOf(same.First()), same.Key.Value, same.Key.Source }
                            ),
                    ],
                    EndsInWords: true
                ),
            ],
            Warnings(name),
            t["rate.estimate"]
        );
    }

    public object ToJson(Func<UsedFactor, string> name) =>
        new
        {
            rating.Mesh.Pinion.Module,
            rating.LewisModule,
            rating.FaceWidth,
            rating.Torque,
            rating.PitchLineSpeed,
            rating.TangentialForce,
            rating.RadialForce,
            rating.AxialForce,
            rating.Pinion,
            rating.Gear,
            rating.ContactStress,
            rating.Duty.Safety,
            rating.Bending,
            rating.Contact,
            Factors = rating.Factors.Select(used => new
            {
                used.Factor,
                used.Of,
                used.Value,
                Source = Source(used),
            }),
            Warnings = Warnings(name),
            Note = t["rate.estimate"],
        };

    private string Source(UsedFactor used) => t[Message.From(used.Source, Unit.Mm)];

    private List<string> Warnings(Func<UsedFactor, string> name) =>
        [
            .. rating.Warnings().Select(note => t[Message.From(note, Unit.Mm)]),
            .. pair.Warnings(rating.PitchLineSpeed ?? 0).Select(warning => t[warning]),
            .. rating is { FaceWidth: not null, PitchLineSpeed: not null } ? [] : new[] { t["rate.more"] },
            .. Asks(name).Select(ask => t[ask]),
        ];
}
