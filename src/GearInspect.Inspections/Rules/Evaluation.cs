using System.Runtime.CompilerServices;
using GearInspect.Inspections.Checks;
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
    private static readonly ConditionalWeakTable<Snapshot, Kit> Kits = [];

    private readonly ReadingResult[] _readings;
    private readonly ILookup<Check?, int> _readingsOf;
    private readonly StepResult?[] _steps;
    private readonly Budgets _budgets;
    private readonly IssuedFigures? _issued;

    /// <summary>An open inspection by today's rules, and an ended one as it was when it ended.</summary>
    public Evaluation(InspectionRecord record)
        : this(record, RulesFor(record), record.Closure?.Figures) { }

    /// <summary>Any inspection by the given rules, whatever was issued for it.</summary>
    public Evaluation(InspectionRecord record, Rulebook rules)
        : this(record, rules, issued: null) { }

    private Evaluation(InspectionRecord record, Rulebook rules, IssuedFigures? issued)
    {
        Record = record;
        Rules = rules;
        _issued = issued;
        Plan = Plans.GetValue(record.Snapshot.Part, part => new Plan(part));
        Kit = Kits.GetValue(record.Snapshot, snapshot => new Kit(Plan, [.. snapshot.Kit.Select(item => item.Instrument)]));
        _budgets = new Budgets(Plan, Kit, Traceability.KitForBudgets(record, rules)) { UsedFor = GaugesUsedFor };

        var amendments = record.Amendments.ToLookup(amendment => amendment.ReadingId);
        _readings = [.. record.Readings.Select(reading => ReadingResult.Of(reading, amendments[reading.Id], record, Plan))];
        _readingsOf = Enumerable.Range(0, _readings.Length).ToLookup(index => _readings[index].Step);
        _steps = new StepResult?[Plan.Steps.Count];
        Steps = [.. Plan.Steps.Select(ResultOf)];
    }

    public InspectionRecord Record { get; }

    public Rulebook Rules { get; }

    public Plan Plan { get; }

    public Kit Kit { get; }

    public IReadOnlyList<StepResult> Steps { get; }

    /// <summary>All readings, in order of arrival.</summary>
    public IReadOnlyList<ReadingResult> Readings => _readings;

    public ReadingResult? Last => _readings.LastOrDefault();

    /// <summary>The first step that still lacks a reading.</summary>
    public StepResult? Current => Steps.FirstOrDefault(step => !step.IsFull) ?? Steps.FirstOrDefault(step => !step.IsComplete);

    public bool IsRejectedOnSight => Record.Visual.Rejected;

    public bool CanBeIssued => Record.Status == InspectionStatus.Open && (Current is null || IsRejectedOnSight);

    /// <summary>It is a pass only when every check that counts has limits and met them, and nothing is left to measure.</summary>
    public Verdict Verdict
    {
        get
        {
            if (_issued is not null)
                return _issued.Verdict;
            if (IsRejectedOnSight)
                return Verdict.Fail;

            var verdicts = Steps.Where(step => step.Step.IsJudged).Select(step => step.Verdict).DefaultIfEmpty(Verdict.NotJudged).ToList();
            if (Current is not null)
                verdicts.Add(Verdict.Pending);
            if (Record.Status == InspectionStatus.Abandoned)
                verdicts.Add(Verdict.NotJudged);

            return verdicts.Max();
        }
    }

    /// <summary>Why a guard band cannot be worked out from the certificates.</summary>
    public IEnumerable<Message> BudgetObstacles => _budgets.Obstacles();

    /// <summary>A step is judged when it is first asked for, so one check can rest on another wherever that stands in the plan.</summary>
    public StepResult ResultOf(Check step) => _steps[step.Index] ??= Judge(step);

    /// <summary>A step's readings that count, before they are judged.</summary>
    public IEnumerable<ReadingResult> AcceptedFor(Check step) => ReadingsOf(step).Where(reading => reading.State == ReadingState.Accepted);

    /// <summary>A step's readings, the held and the voided ones too.</summary>
    public IEnumerable<ReadingResult> ReadingsOf(Check step) => _readingsOf[step].Select(index => _readings[index]);

    /// <summary>What the bench and the report must say besides the verdict.</summary>
    public IEnumerable<Message> Remarks()
    {
        var onMeasuring = _issued?.Remarks.Select(remark => remark.ToMessage()) ?? RemarkRules.OnMeasuring(this);
        return onMeasuring.Concat(RemarkRules.OnHistory(this));
    }

    /// <summary>The instruments that the results rest on: those that gave a reading, their pins, and the thermometer.</summary>
    public IEnumerable<KitItem> Used()
    {
        var used = _issued?.Instruments ?? Traceability.InstrumentsOf(this);
        return Record.Snapshot.Kit.Where(item => used.Contains(item.Instrument.Id));
    }

    /// <summary>The tooth thickness that an accepted reading implies, in millimetres.</summary>
    public double? ThicknessOf(ReadingResult reading)
    {
        if (_issued is not null)
            return _issued.Readings[reading.Reading.Sequence - 1].ThicknessMm;
        if (reading is not { State: ReadingState.Accepted, Step: { } check })
            return null;

        var step = ResultOf(check);
        return step.Awaits is null ? step.Target.ThicknessAt(reading.Mm) : null;
    }

    /// <summary>The size that a reading is compared as, if that is not the value as it was shown.</summary>
    public Quantity? Correct(Reading reading, decimal? celsius, StepResult step)
    {
        var check = step.Step;
        var room = celsius ?? Record.Inspection.Ambient;
        if (check.Master is null)
            return check.Correct(reading, room, step, Rules);

        var size = reading with { Value = reading.ExactMm() + check.MasterMm, Unit = Unit.Mm };
        return check.Correct(size, room, step, Rules) ?? step.Target.Unit.Exact(size.Value);
    }

    private static Rulebook RulesFor(InspectionRecord record) =>
        record.HasEnded && record.Closure!.Figures is null ? Rulebook.Format1 : Rulebook.Current;

    private IEnumerable<Instrument> GaugesUsedFor(Check step) => AcceptedFor(step).Select(reading => reading.Instrument!);

    private StepResult Judge(Check check)
    {
        var step = check.Prepare(this);
        var gauges = Rules.Applies(RuleName.PinSetBySize) ? Kit.For(check, step.Expected) : Kit.For(check);
        step = step with { Target = _budgets.Guard(check, step.Target), Instruments = gauges };

        Extent? extent = null;
        foreach (var index in _readingsOf[check])
        {
            var judged = Judge(_readings[index], step, extent);
            _readings[index] = _issued?.Readings[index].Restore(judged, step.Target.Unit) ?? judged;
            if (_readings[index].State == ReadingState.Accepted)
                extent = Extent.Including(extent, _readings[index].Mm);
        }

        step = check.Conclude(step.With([.. AcceptedFor(check)]) with { Extent = extent }, this);
        return _issued?.Steps[check.Index].Restore(step) ?? step;
    }

    private ReadingResult Judge(ReadingResult reading, StepResult step, Extent? earlier)
    {
        var corrected = Correct(reading.Reading, reading.Celsius, step);
        if (reading.State != ReadingState.Accepted && !CountsNow(reading, step))
            return corrected is null ? reading : reading with { Corrected = corrected };

        var verdict = step.Judge(step.Step.Compared(corrected?.ToMm() ?? reading.Reading.ExactMm(), earlier));
        return reading with { State = ReadingState.Accepted, Corrected = corrected, Verdict = verdict };
    }

    /// <summary>A reading that was held only for want of the pins or of a temperature is judged as soon as both are known.</summary>
    private bool CountsNow(ReadingResult reading, StepResult step)
    {
        var onlyWaits = reading is { State: ReadingState.Held, Reading.Hold: HoldReason.PinsNotMeasured or HoldReason.NoTemperature };
        if (!onlyWaits || !Rules.Applies(RuleName.FinalFacts) || step.Step.IsPreparatory || step.Awaits is { IsPreparatory: true })
            return false;

        var size = reading.Reading.ExactMm() + step.Step.MasterMm;
        return reading.Celsius is { } celsius && Room.IsInRange(celsius) && step.Step.IsPossible(step.Target, size);
    }
}
