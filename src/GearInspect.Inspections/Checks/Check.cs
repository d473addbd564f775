using GearInspect.Gears;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Inspections.Tolerances;

namespace GearInspect.Inspections.Checks;

/// <summary>One step of an inspection. Each kind is a subclass, and nothing outside this folder needs to know which one it holds.</summary>
internal abstract class Check(CheckSource source)
{
    // A bad gear must fail rather than be held, so the window reaches at least this far beyond the limits.
    protected const double ReachInTolerances = 4;
    protected const double LeastReachMm = 0.5;

    private const decimal MmPerInch = 25.4m;

    public int Index => source.Index;

    public CheckSpec Spec => source.Spec;

    public abstract CheckKind Kind { get; }

    public Characteristic Characteristic => Kind.Characteristic;

    public virtual ResultForm Form => ResultForm.Sizes;

    public Message Name => Own?.Name is { } name ? Notation.Formula($"{name}") : UsualName;

    /// <summary>What it is called unless the part names it.</summary>
    public virtual Message UsualName => new(Translator.KeyOf(Characteristic));

    /// <summary>Its name in the measurement table of Annex 2.</summary>
    public virtual Message FormName => UsualName;

    /// <summary>Its line of the drawing. A step that only prepares another has none.</summary>
    public CheckSpec? Own => IsPreparatory ? null : Spec;

    /// <summary>It is null for a check that needs no instrument of its own.</summary>
    public InstrumentKind? InstrumentKind => Own?.InstrumentKind ?? UsualInstrument;

    public bool TakesPresses => InstrumentKind?.TakesReadings() == true;

    /// <summary>The standard on which the gauge is zeroed. A size is what the gauge shows plus this.</summary>
    public Quantity? Master => Own?.Master is { } master ? new Quantity(Unit.Pad(master), Unit) : null;

    public decimal MasterMm => Master?.ToMm() ?? 0;

    /// <summary>The nominal and the limits, with the drawing's own pin.</summary>
    /// <exception cref="GearException">The gear cannot be measured in this way.</exception>
    /// <exception cref="RefusalException">The limits make no sense.</exception>
    public abstract Target Drawing { get; }

    public virtual int Readings => Spec.Readings ?? CheckSpec.UsualReadings;

    /// <summary>It measures a tool that a later step needs, and says nothing about the gear.</summary>
    public virtual bool IsPreparatory => false;

    /// <summary>Whether it has a say in the gear's verdict.</summary>
    public bool IsJudged => !IsPreparatory && !Spec.Informative;

    /// <summary>The teeth that are spanned, or the pitches between two balls.</summary>
    public virtual int? K => null;

    /// <summary>The size of the pins that the operator must bring to this step.</summary>
    public virtual double? NeedsPinsMm => null;

    /// <summary>Why PR-089 does not cover this way of measuring.</summary>
    public virtual Message? BeyondProcedure => null;

    /// <summary>What a reader must know to compare the nominal with the drawing.</summary>
    public virtual Message? DrawingNote => null;

    protected Gear Gear => source.Gear;

    protected Allowance? Allowance => source.Allowance;

    protected abstract InstrumentKind? UsualInstrument { get; }

    public DrawnSize? Size => source.Size;

    /// <summary>That of the gear, unless the size as drawn has its own.</summary>
    protected virtual Unit Unit => Size?.Unit ?? source.GearSpec.Unit;

    protected Notation Write => field ??= new Notation(source.GearSpec, source.Gear);

    /// <summary>What a manager should know before the part reaches the bench.</summary>
    public virtual IEnumerable<Message> Warnings() => [];

    /// <summary>Why it cannot be part of a plan, once all the steps of that are known.</summary>
    public virtual Message? Objection(Plan plan) => null;

    /// <summary>A gauge must be of the right kind, and its range must hold the nominal or all of the tolerance.</summary>
    public virtual bool IsServedBy(Instrument gauge, Target target)
    {
        var holdsLimits = target is { LowerMm: { } lower, UpperMm: { } upper } && CanShow(gauge, lower) && CanShow(gauge, upper);
        return gauge.Kind == InstrumentKind && (holdsLimits || CanShow(gauge, (decimal)target.NominalMm));
    }

    /// <summary>What its gauge must be able to measure, or to be. It is null where any size will do.</summary>
    public virtual decimal? GaugeSizeMm(Target target) => target.Stated is null ? null : Unit.Mm.Size(target.NominalMm).Value;

    /// <summary>What to say when no gauge serves it.</summary>
    public virtual Message Lacks(Target target) => new("start.noInstrument", Name, InstrumentKind!, target.Nominal);

    /// <summary>An indicator on a stand only travels from its master to the size.</summary>
    public virtual bool CanShow(Instrument gauge, decimal mm) =>
        gauge.Covers(mm) || (Master is not null && gauge.Kind == Instruments.InstrumentKind.Indicator && gauge.CanTravel(mm - MasterMm));

    /// <summary>The pins among some instruments that can serve this step, the nearest to the drawing's first.</summary>
    public virtual IEnumerable<PinSet> PinSets(IEnumerable<Instrument> instruments) => [];

    /// <summary>What the gauge should show with pins of some size. It is null if such pins find no seat.</summary>
    public virtual Target? WithPin(double pinMm) => Drawing;

    /// <summary>The step that adds its uncertainty to this one's.</summary>
    public virtual Dependence? Inherits(Target target) => null;

    /// <summary>Where the step stands before its own readings are judged, given what it rests on.</summary>
    public virtual StepResult Prepare(Evaluation inspection) => new(this, Drawing);

    /// <summary>The size to compare with the limits, if that is not the value as it was shown.</summary>
    /// <param name="celsius">The room's temperature at the reading.</param>
    public virtual Quantity? Correct(Reading reading, decimal celsius, StepResult step, Rulebook rules) =>
        Spec.Correction?.Apply(reading.ExactMm(), celsius, Unit);

    /// <summary>What is set against the limits when a size joins the step's other readings.</summary>
    public virtual decimal Compared(decimal mm, Extent? others) => mm;

    /// <summary>Adds what follows from the step's readings as a whole.</summary>
    public virtual StepResult Conclude(StepResult step, Evaluation inspection) => step;

    /// <summary>The step whose readings give this one its result.</summary>
    public virtual StepResult Source(StepResult step, Evaluation inspection) => step;

    /// <summary>The verdicts that it could have had, were each reading off by its doubt.</summary>
    public virtual IEnumerable<VerdictRange> Outcomes(StepResult step, Evaluation inspection, DoubtOf doubt) =>
        step.Readings.Select(reading => step.Target.Judge(reading.Mm, doubt(step, reading)));

    /// <summary>How far a value lies outside those that are expected.</summary>
    public virtual double DistanceMm(StepResult step, decimal mm) => step.Expected.DistanceMm(mm);

    public virtual bool IsInWindow(Claim claim, Rulebook rules) => Reaches(claim.Step.Expected, claim.Mm, rules);

    /// <summary>Whether a bad piece could show, on this check, what a good one shows on another.</summary>
    public virtual bool IsCloseTo(Check other)
    {
        var shift = (double)(MasterMm - other.MasterMm);
        var nearest = Math.Clamp(Drawing.LowEndMm, other.Drawing.LowEndMm + shift, other.Drawing.HighEndMm + shift);
        return Reaches(Drawing, (decimal)nearest, Rulebook.Current);
    }

    /// <summary>Whether a value lies near enough to be taken for this check, good or bad.</summary>
    public virtual bool Reaches(Target target, decimal mm, Rulebook rules)
    {
        if (!rules.Applies(RuleName.WideWindow))
            return IsWithinHalfModule(target, mm) || (mm >= target.LowerMm && mm <= target.UpperMm);

        var reach = ReachMm(target);
        var lowest = Math.Min(target.NominalMm, target.LowEndMm) - reach;
        var highest = Math.Max(target.NominalMm, target.HighEndMm) + reach;
        return (double)mm >= lowest - 1e-9 && (double)mm <= highest + 1e-9;
    }

    /// <summary>The width against which a distance from the limits is small or large: the tolerance, where there is one.</summary>
    public virtual double YardstickMm(Target target) => target.ToleranceMm > 0 ? (double)target.ToleranceMm : Gear.Module / 20;

    /// <summary>Whether any gear of this kind, however badly made, could give a value.</summary>
    public abstract bool IsPossible(Target target, decimal mm);

    /// <summary>The mistakes that are usual on this check, each with what it would mean for a value.</summary>
    public virtual IEnumerable<Slip> Slips(decimal mm, Instrument gauge)
    {
        // The gauge was preset to its master instead of being zeroed on it. A deviation says nothing of its unit.
        if (Master is not null)
        {
            yield return new Slip(HoldReason.NotZeroed, mm - MasterMm);
            yield break;
        }

        yield return new Slip(HoldReason.OtherUnit, mm * MmPerInch);
        yield return new Slip(HoldReason.OtherUnit, mm / MmPerInch);

        // The gauge was zeroed on its setting standard instead of being preset to it.
        var start = gauge.Unit.ToMm(gauge.RangeMin);
        if (start > 0)
            yield return new Slip(HoldReason.NotZeroed, mm + start);
    }

    /// <summary>Whether the gauge was pressed with nothing between its anvils.</summary>
    public virtual bool IsClosed(Target target, decimal mm) => mm <= 0 || ((double)mm < Gear.Module / 4 && target.DistanceMm(mm) > 0);

    /// <summary>A reason of this kind's own to hold a value that is otherwise in order.</summary>
    public virtual HoldReason? Doubts(Claim claim, Evaluation inspection) => null;

    /// <summary>Whether a value that was not counted speaks against a pass.</summary>
    public virtual bool IsContradictedBy(Claim claim, Evaluation inspection) => IsJudged && claim.Verdict.IsFailure();

    /// <summary>What must be said about this step's readings besides its verdict.</summary>
    public virtual IEnumerable<Message> Findings(StepResult step, Evaluation inspection) => [];

    /// <summary>By how many millimetres a reading is off for each millimetre of error in an instrument that it only rests on.</summary>
    public virtual double SensitivityTo(Suspect suspect, StepResult step, Evaluation inspection) => 0;

    /// <summary>The doubt that the set-up adds to the tooth thickness which the readings imply, in millimetres.</summary>
    public virtual double SetUpDoubt(StepResult step, double digitMm, Evaluation inspection) => 0;

    /// <summary>The mean as it is printed.</summary>
    public virtual Quantity Printed(decimal meanMm) => Unit.Size((double)meanMm);

    /// <summary>The figure in the computed column of Annex 2.</summary>
    public virtual Quantity Computed(StepResult step) => step.Target.Nominal;

    /// <summary>The one thing to set or to count before measuring.</summary>
    public abstract Message? Setting(StepResult step);

    /// <summary>The small print under its name in Annex 2.</summary>
    public virtual Message? FormNote(StepResult step, Evaluation inspection) => DrawingNote;

    /// <summary>What stands once below the workings, however many checks of its kind there are.</summary>
    public virtual Message? Footnote => null;

    /// <summary>Each formula with its numbers put in, so that an auditor can follow it on a pocket calculator.</summary>
    public virtual IEnumerable<Message> Workings(StepResult step, Evaluation inspection) => [];

    /// <summary>How far beyond its limits a value is still taken for this check.</summary>
    protected virtual double ReachMm(Target target) =>
        Math.Max(Gear.Module / 2, Math.Max(LeastReachMm, ReachInTolerances * (double)target.ToleranceMm.GetValueOrDefault()));

    protected decimal? Padded(decimal? size) => size is { } given ? Unit.Pad(given) : null;

    protected bool IsWithinHalfModule(Target target, decimal mm) => Math.Abs((double)mm - target.NominalMm) <= Gear.Module / 2 + 1e-9;

    /// <summary>A limit in millimetres, whether the drawing gives it as a size or as a deviation.</summary>
    protected double? LimitMm(decimal? size, decimal? deviation, double nominalMm) => Unit.ToMm(size) ?? nominalMm + Unit.ToMm(deviation);

    protected Message FindExtreme() => new(Gear.IsInternal ? "bench.smallest" : "bench.largest");
}
