using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Runs;

/// <summary>Every figure of an inspection as it stood when it ended. Later rules and later certificates change none of them.</summary>
/// <param name="Instruments">Those that the results rest on.</param>
internal sealed record IssuedFigures(
    Verdict Verdict,
    IReadOnlyList<IssuedStep> Steps,
    IReadOnlyList<IssuedReading> Readings,
    IReadOnlyList<Guid> Instruments,
    IReadOnlyList<IssuedRemark> Remarks
);

/// <summary>The stored names say millimetres. For a check of anything but a length, those figures are in its base unit.</summary>
/// <param name="Uncertainty">U, in the check's unit.</param>
internal sealed record IssuedStep(
    double NominalMm,
    decimal? Lower,
    decimal? Upper,
    decimal GuardBand,
    decimal? Uncertainty,
    IReadOnlyList<IssuedContribution>? Contributions,
    decimal? PinMm,
    double? HeightMm,
    Verdict Verdict,
    decimal? Drawn = null,
    decimal? RangeMm = null,
    Eccentricity? Eccentricity = null,
    bool StartsAtZero = false
)
{
    public static IssuedStep Of(CheckResult step)
    {
        var target = step.Target;
        var contributions = target.Budget?.Contributions.Select(IssuedContribution.Of).ToList();
        return new IssuedStep(
            target.ExactNominal,
            target.Lower,
            target.Upper,
            target.GuardBand,
            target.Budget?.Expanded,
            contributions,
            step.PinMm,
            step.HeightMm,
            step.Verdict,
            target.Drawn,
            step.Range?.InBaseUnit(),
            step.Eccentricity,
            target.StartsAtZero
        );
    }

    public CheckResult Restore(CheckResult step)
    {
        var budget = Uncertainty is { } expanded ? new UncertaintyBudget(expanded, [.. Contributions!.Select(part => part.Restore())]) : null;
        var target = step.Target with
        {
            ExactNominal = NominalMm,
            Lower = Lower,
            Upper = Upper,
            GuardBand = GuardBand,
            Budget = budget,
            Drawn = Drawn,
            StartsAtZero = StartsAtZero,
        };
        return step with
        {
            Target = target,
            PinMm = PinMm,
            HeightMm = HeightMm,
            Verdict = Verdict,
            Range = RangeMm is { } range ? target.Unit.BaseUnit().Of(range) : null,
            Eccentricity = Eccentricity,
        };
    }
}

/// <param name="Source">The key of a text.</param>
/// <param name="Tag">The instrument that the text names, if it names one.</param>
internal sealed record IssuedContribution(string Source, string? Tag, double StandardMm)
{
    public static IssuedContribution Of(Contribution part) =>
        new(part.Source.Code, part.Source.Values.OfType<string>().FirstOrDefault(), part.StandardMm);

    public Contribution Restore() => new(new Message(Source, Tag ?? ""), StandardMm);
}

/// <param name="Corrected">In the check's unit.</param>
internal sealed record IssuedReading(ReadingState State, Verdict? Verdict, decimal? Corrected, double? ThicknessMm)
{
    public ReadingResult Restore(ReadingResult reading, Unit unit) =>
        reading with
        {
            State = State,
            Verdict = Verdict,
            Corrected = Corrected is { } value ? new Quantity(value, unit) : null,
        };
}

/// <param name="Texts">The remark in each language, by the language's code.</param>
internal sealed record IssuedRemark(
    string Code,
    IReadOnlyDictionary<string, string> Texts,
    IReadOnlyDictionary<string, string>? Stated = null
)
{
    public Message ToMessage() => new(Code) { Written = Texts, Stated = Stated };
}
