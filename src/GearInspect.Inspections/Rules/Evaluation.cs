using System.Runtime.CompilerServices;
using GearInspect.Gears;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Inspections.Uncertainty;

namespace GearInspect.Inspections.Rules;

/// <summary>An inspection judged: worked out from its record alone, so that it is the same after a restart.</summary>
internal sealed class Evaluation
{
    // A record that is kept in memory is judged again at every reading.
    private static readonly ConditionalWeakTable<PartSpec, Plan> Plans = [];

    public Evaluation(InspectionRecord record)
    {
        (Record, Plan) = (record, Plans.GetValue(record.Snapshot.Part, part => new Plan(part)));
        Kit = new Kit(Plan, [.. record.Snapshot.Kit.Select(item => item.Instrument)]);

        var amendments = record.Amendments.ToLookup(amendment => amendment.ReadingId);
        var placed = record.Readings.Select(reading => Place(reading, amendments[reading.Id])).ToList();
        var accepted = placed.Where(reading => reading.State == ReadingState.Accepted).ToLookup(reading => reading.Step);

        var tips = Plan.Steps.Where(step => step.Characteristic == Characteristic.TipDiameter).SelectMany(step => accepted[step]).ToList();
        MeasuredTipMm =
            tips.Count > 0 && tips.Average(tip => tip.Mm) is > 0 and var across ? Plan.Gear.TipDiameterFor((double)across) : null;

        var budgets = new Budgets(Plan, record.Snapshot.Kit);
        List<StepResult> steps = [];
        foreach (var step in Plan.Steps)
        {
            var pin = step.Characteristic == Characteristic.OverPins && steps[^1].IsComplete ? steps[^1].MeanMm : null;
            var withPins = pin is { } mean ? step.WithPin((double)mean) : null;
            var target = withPins ?? (step.Characteristic == Characteristic.PinDiameter ? Kit.Expected(step) : step.Drawing);
            var result = new StepResult(
                step,
                budgets.Guard(step, target),
                Kit.For(step),
                [],
                withPins is null ? null : pin,
                HeightFor(target)
            );
            steps.Add(
                result with
                {
                    Readings = [.. accepted[step].Select(reading => reading with { Verdict = result.Judge(reading.Mm) })],
                }
            );
        }
        Steps = steps;

        var judged = steps.SelectMany(step => step.Readings).ToDictionary(reading => reading.Reading.Id);
        Readings = [.. placed.Select(reading => judged.GetValueOrDefault(reading.Reading.Id, reading))];
    }

    public InspectionRecord Record { get; }

    public Plan Plan { get; }

    public Kit Kit { get; }

    public IReadOnlyList<StepResult> Steps { get; }

    /// <summary>All readings, in order of arrival.</summary>
    public IReadOnlyList<ReadingResult> Readings { get; }

    /// <summary>The mean tip diameter, with the shortfall of an odd z added back.</summary>
    public double? MeasuredTipMm { get; }

    /// <summary>The first step that still lacks a reading.</summary>
    public StepResult? Current => Steps.FirstOrDefault(step => !step.IsComplete);

    public bool IsRejectedOnSight => Record.Visual.Rejected;

    public bool CanBeIssued => Record.Status == InspectionStatus.Open && (Current is null || IsRejectedOnSight);

    /// <summary>Pass only when every check that counts has limits and met them, and nothing is left to measure.</summary>
    public Verdict Verdict =>
        IsRejectedOnSight
            ? Verdict.Fail
            : Steps
                .Where(step => step.Step.IsJudged)
                .Select(step => step.Verdict)
                .DefaultIfEmpty(Verdict.NotJudged)
                .Append(Current is null ? Verdict.Pass : Verdict.Pending)
                .Append(Record.Status == InspectionStatus.Abandoned ? Verdict.NotJudged : Verdict.Pass)
                .Max();

    public ReadingResult? Last => Readings.Count > 0 ? Readings[^1] : null;

    /// <summary>What the bench and the report must say besides the verdict.</summary>
    public IEnumerable<Message> Remarks() =>
        Plan.GeometryWarnings(Steps.Select(step => step.AwaitsPins ? Kit.Expected(step.Step) : step.Target), [])
            .Concat(Plan.Steps.SelectMany(Plan.FarLimits))
            .Concat(new CrossCheck(this).Findings())
            .Concat(Doubts.Of(this));

    /// <summary>The instruments that the results rest on: those that gave a reading, their pins, and the thermometer.</summary>
    public IEnumerable<KitItem> Used()
    {
        var pins = Steps.Where(step => step.Readings.Count > 0).Select(step => Kit.PinsFor(step.Step)?.Pins).OfType<Instrument>();
        var used = Readings
            .Select(reading => reading.Instrument)
            .Concat(pins)
            .Append(Record.Snapshot.Thermometer().Instrument)
            .Select(instrument => instrument.Id)
            .ToHashSet();
        return Record.Snapshot.Kit.Where(item => used.Contains(item.Instrument.Id));
    }

    /// <summary>The tooth thickness that an accepted reading implies, in millimetres.</summary>
    public double? ThicknessOf(ReadingResult reading) =>
        reading is { State: ReadingState.Accepted, Step: { } step } && Steps[step.Index] is { AwaitsPins: false } result
            ? result.Target.ThicknessAt(reading.Mm)
            : null;

    /// <summary>Whether a held or voided reading is a plausible size of its check, and outside the limits.</summary>
    public bool WouldFail(ReadingResult reading) =>
        reading
            is
        {
            Step: { } step,
            Reading.Hold: not (HoldReason.TooManyTeeth or HoldReason.TooFewTeeth or HoldReason.OtherUnit or HoldReason.NotZeroed)
        }
        && Steps[step.Index].Judge(reading.Mm) == Verdict.Fail;

    /// <summary>The certificates that covered an instrument: the one at the start, any that a reading was taken under, and entries that corrected those since.</summary>
    public IReadOnlyList<Calibration> CertificatesOf(KitItem item) =>
        [
            .. Readings
                .Where(reading =>
                    reading.State == ReadingState.Accepted
                    && (!item.Instrument.TakesReadings() || reading.Instrument.Id == item.Instrument.Id)
                )
                .Select(reading => Record.CalibrationAt(item.Instrument, reading.Reading.At))
                .OfType<Calibration>()
                .Prepend(item.Calibration)
                .SelectMany(WithCorrections)
                .DistinctBy(calibration => calibration.Id),
        ];

    private IEnumerable<Calibration> WithCorrections(Calibration entry) =>
        Record.Calibrations.Where(later => later.Supersedes == entry.Id).SelectMany(WithCorrections).Prepend(entry);

    private ReadingResult Place(Reading reading, IEnumerable<Amendment> amendments)
    {
        var confirmed = amendments.LastOrDefault(amendment => amendment.ConfirmedStep is not null);
        var instrument = Record.Snapshot.Kit.First(item => item.Instrument.Id == reading.InstrumentId).Instrument;
        var step = (confirmed?.ConfirmedStep ?? reading.Step) is { } index ? Plan.Steps[index] : null;
        return new ReadingResult(
            reading,
            instrument,
            step,
            confirmed,
            amendments.FirstOrDefault(amendment => amendment.VoidReason is not null)
        )
        {
            Corrected = step?.Corrected(reading, Record.Inspection),
        };
    }

    // A tip that is a module away from the drawing's is a slip or another gear, and gives no height to work with.
    private double? HeightFor(Target target) =>
        target.Measure is Chord chord
            ? chord.Height(
                MeasuredTipMm is { } tip && Math.Abs(tip - Plan.Gear.TipDiameter) < Plan.Gear.Module && chord.Height(tip) > 0 ? tip : null
            )
            : null;
}
