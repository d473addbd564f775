using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Inspections.Uncertainty;

namespace GearInspect.Inspections.Rules;

/// <summary>Every figure of an inspection as it stood when it ended. Later rules and later certificates change none of them.</summary>
/// <param name="Instruments">Those that the results rest on.</param>
internal sealed record IssuedFigures(
    Verdict Verdict,
    IReadOnlyList<IssuedStep> Steps,
    IReadOnlyList<IssuedReading> Readings,
    IReadOnlyList<Guid> Instruments,
    IReadOnlyList<IssuedRemark> Remarks
)
{
    private static readonly Catalog Texts = new(typeof(Message).Assembly);

    /// <param name="zone">The station's time zone, for any instant that a remark names.</param>
    public static IssuedFigures Of(Evaluation inspection, TimeZoneInfo zone) =>
        new(
            inspection.Verdict,
            [.. inspection.Steps.Select(IssuedStep.Of)],
            [
                .. inspection.Readings.Select(reading => new IssuedReading(
                    reading.State,
                    reading.Verdict,
                    reading.Corrected?.Value,
                    inspection.ThicknessOf(reading)
                )),
            ],
            Traceability.InstrumentsOf(inspection),
            [.. RemarkRules.OnMeasuring(inspection).Select(remark => Written(remark, zone))]
        );

    private static IssuedRemark Written(Message remark, TimeZoneInfo zone)
    {
        var whole = Language.All.ToDictionary(language => language.Code, language => Texts.In(language, zone)[remark]);
        var stated = Language.All.ToDictionary(language => language.Code, language => Texts.In(language, zone).ForCustomers()[remark]);
        return new IssuedRemark(remark.Code, whole, stated.SequenceEqual(whole) ? null : stated);
    }
}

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
    Eccentricity? Eccentricity = null
)
{
    public static IssuedStep Of(StepResult step)
    {
        var target = step.Target;
        var contributions = target.Budget?.Contributions.Select(IssuedContribution.Of).ToList();
        return new IssuedStep(
            target.NominalMm,
            target.Lower,
            target.Upper,
            target.GuardBand,
            target.Budget?.Expanded,
            contributions,
            step.PinMm,
            step.HeightMm,
            step.Verdict,
            target.Drawn,
            step.RangeMm,
            step.Eccentricity
        );
    }

    public StepResult Restore(StepResult step)
    {
        var budget = Uncertainty is { } expanded ? new Budget(expanded, [.. Contributions!.Select(part => part.Restore())]) : null;
        var target = step.Target with
        {
            NominalMm = NominalMm,
            Lower = Lower,
            Upper = Upper,
            GuardBand = GuardBand,
            Budget = budget,
            Drawn = Drawn,
        };
        return step with
        {
            Target = target,
            PinMm = PinMm,
            HeightMm = HeightMm,
            Verdict = Verdict,
            RangeMm = RangeMm,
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
