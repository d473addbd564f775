using GearInspect.Gears;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;
using GearInspect.Inspections.Uncertainty;
using GearInspect.Station.Web;

namespace GearInspect.Station.Parts;

internal enum LimitsAs
{
    Sizes,
    Deviations,
    Informative,
}

/// <summary>A part's checks to and from their rows of fields, c0.on, c0.lower and so on.</summary>
internal static class ChecksForm
{
    private const int MaxRows = PartSpec.MaxChecks + 5;

    public static IEnumerable<(string Prefix, Characteristic Characteristic)> Rows(Fields fields) =>
        from row in Enumerable.Range(0, MaxRows)
        let characteristic = fields.Choice<Characteristic>($"c{row}.characteristic")
        where characteristic is not null
        select ($"c{row}.", characteristic.GetValueOrDefault());

    public static List<CheckSpec> Read(Fields fields) =>
        [.. Rows(fields).Where(row => fields.IsOn(row.Prefix + "on")).Select(row => Read(fields, row.Prefix))];

    /// <param name="c">The prefix of the check's fields.</param>
    public static CheckSpec Read(Fields fields, string c)
    {
        var (characteristic, limitsAs) = (fields.Choice<Characteristic>(c + "characteristic"), fields.Choice<LimitsAs>(c + "limitsAs"));
        var (lower, upper, deviations) = (fields.Number(c + "lower"), fields.Number(c + "upper"), limitsAs == LimitsAs.Deviations);
        return new CheckSpec
        {
            Characteristic = characteristic,
            Lower = deviations ? null : lower,
            Upper = deviations ? null : upper,
            LowerDeviation = (deviations ? lower : null) ?? fields.Number(c + "lowerDeviation"),
            UpperDeviation = (deviations ? upper : null) ?? fields.Number(c + "upperDeviation"),
            Informative = limitsAs == LimitsAs.Informative,
            Readings = fields.Whole(c + "readings") ?? CheckSpec.UsualReadings,
            K = fields.Whole(c + "nearK") ?? fields.Whole(c + "k"),
            Pin = fields.Number(c + "pin"),
            Probe = fields.Choice<Probe>(c + "probe"),
            ScaleOffset = fields.Number(c + "scaleOffset"),
            Shortest = fields.IsOn(c + "shortest"),
            Rule = fields.Choice<DecisionRule>(c + "rule") ?? default,
            GuardFactor = fields.Number(c + "guardFactor"),
            Uncertainty =
                fields.IsOn(c + "budget") || fields.IsOn(c + "expanded") || fields.IsOn(c + "repeatability")
                    ? new UncertaintySpec(
                        fields.Number(c + "expanded"),
                        fields.Number(c + "repeatability"),
                        fields.Number(c + "temperatureDifference") ?? 1
                    )
                    : null,
            Correction =
                fields.IsOn(c + "partExpansion") || fields.IsOn(c + "instrumentExpansion")
                    ? new Correction(fields.Number(c + "partExpansion"), fields.Number(c + "instrumentExpansion") ?? Correction.Steel)
                    : null,
        };
    }

    /// <summary>A ticked row for each check, in its order, and an unticked one for each characteristic that has none.</summary>
    public static void Fill(Fields fields, IReadOnlyList<CheckSpec> checks, Translator t)
    {
        var unused = CheckKind.Offered.Select(kind => kind.Characteristic).Where(name => checks.All(check => check.Characteristic != name));
        foreach (var (row, check) in checks.Concat(unused.Select(name => new CheckSpec { Characteristic = name })).Index())
        {
            fields.Set($"c{row}.on", row < checks.Count, t);
            Fill(fields, $"c{row}.", check, t);
        }
    }

    public static void Fill(Fields fields, string prefix, CheckSpec check, Translator t)
    {
        var limitsAs =
            check.Informative ? LimitsAs.Informative
            : (check.LowerDeviation ?? check.UpperDeviation) is null ? LimitsAs.Sizes
            : LimitsAs.Deviations;
        (string, object?)[] values =
        [
            ("characteristic", check.Characteristic),
            ("limitsAs", limitsAs),
            ("lower", check.Lower ?? check.LowerDeviation),
            ("upper", check.Upper ?? check.UpperDeviation),
            ("readings", check.Readings),
            ("k", check.K),
            ("nearK", check.K),
            ("pin", check.Pin),
            ("probe", check.Probe),
            ("scaleOffset", check.ScaleOffset),
            ("shortest", check.Shortest),
            ("rule", check.Rule),
            ("guardFactor", check.GuardFactor),
            ("budget", check.Uncertainty is not null),
            ("expanded", check.Uncertainty?.Expanded),
            ("repeatability", check.Uncertainty?.Repeatability),
            ("temperatureDifference", check.Uncertainty?.TemperatureDifference),
            ("partExpansion", check.Correction?.PartExpansion),
            ("instrumentExpansion", check.Correction?.InstrumentExpansion),
        ];
        foreach (var (name, value) in values)
            fields.Set(prefix + name, value, t);
    }
}
