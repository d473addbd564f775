using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;

namespace GearInspect.Inspections.Rules;

/// <summary>Where one step stands.</summary>
internal sealed record StepResult(Check Step, Target Target)
{
    /// <summary>The gauges of the kit that can serve it.</summary>
    public IReadOnlyList<Instrument> Instruments { get; init; } = [];

    /// <summary>The pins or balls that its readings rest on.</summary>
    public IReadOnlyList<Instrument> Standards { get; init; } = [];

    /// <summary>Its accepted readings.</summary>
    public IReadOnlyList<ReadingResult> Readings { get; init; } = [];

    /// <summary>The step that must be measured before this one's readings can be judged.</summary>
    public Check? Awaits { get; init; }

    /// <summary>The target with the registered pins, while the real ones are awaited.</summary>
    public Target? Provisional { get; init; }

    /// <summary>The mean of the measured pins, once both are measured.</summary>
    public decimal? PinMm { get; init; }

    /// <summary>The height to set on the tooth caliper now.</summary>
    public double? HeightMm { get; init; }

    public Verdict Verdict { get; init; } = Verdict.Pending;

    /// <summary>The least and the greatest of its accepted readings.</summary>
    public Extent? Extent { get; init; }

    /// <summary>The result of a check that judges a range, once it has two readings.</summary>
    public decimal? RangeMm { get; init; }

    /// <summary>Where around the gear its readings were taken, if that matters.</summary>
    public Round? Round { get; init; }

    public Eccentricity? Eccentricity { get; init; }

    /// <summary>What the gauge should show, as far as is known.</summary>
    public Target Expected => Provisional ?? Target;

    public bool IsFull => Readings.Count >= Step.Readings;

    /// <summary>A reading that was held at first does not use up a place, since the operator may well take it again.</summary>
    public bool HasRoom => Readings.Count(reading => !reading.IsReleased) < Step.Readings;

    public bool IsComplete => IsFull && Awaits is null;

    public decimal? MeanMm => Readings.Count == 0 || Step.Form != ResultForm.Sizes ? null : Readings.Average(reading => reading.Mm);

    /// <summary>The mean as it is printed.</summary>
    public Quantity? Mean => MeanMm is { } mean ? Step.Printed(mean) : null;

    /// <summary>The mean of a failed check can lie inside its limits, so this is shown next to it.</summary>
    public int FailedSizes => Step.Form == ResultForm.Sizes ? Readings.Count(reading => reading.Verdict == Verdict.Fail) : 0;

    /// <summary>It is null until an attribute is answered.</summary>
    public bool? Conforms => Readings.Count == 0 ? null : Readings[0].Reading.Conforms;

    /// <summary>The one figure that stands for the piece: a mean, a range, or the value of an answer.</summary>
    public Quantity? Result =>
        Step.Form switch
        {
            ResultForm.Range => RangeMm is { } range ? Target.Unit.Exact(range) : null,
            ResultForm.Answer => Extent is null ? null : new Quantity(Extent.Most, Target.Unit),
            _ => Mean,
        };

    /// <summary>The result as people read it.</summary>
    public object? Said => Conforms is { } conforms ? Reading.InWords(conforms) : Result;

    public string StandardTags => string.Join(" / ", Standards.Select(standard => standard.Tag));

    public double CoarsestDigitMm => Readings.Max(reading => reading.Instrument!.ResolutionMm());

    public bool IsServedBy(Instrument instrument) => Instruments.Any(own => own.Id == instrument.Id);

    public Verdict Judge(decimal millimetres) => Awaits is null ? Target.Judge(millimetres) : Verdict.Pending;

    /// <summary>A check passes when all of its readings do. One bad reading fails it at once.</summary>
    public StepResult With(IReadOnlyList<ReadingResult> readings)
    {
        var isComplete = readings.Count >= Step.Readings && Awaits is null;
        var verdicts = readings.Select(reading => reading.Verdict ?? Verdict.Pending).Append(isComplete ? Verdict.Pass : Verdict.Pending);
        return this with { Readings = readings, Verdict = verdicts.Max() };
    }
}
