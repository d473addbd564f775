using GearInspect.Gears;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Checks;

/// <summary>One step of an inspection. Each kind is a subclass, and nothing outside this folder needs to know which one it holds.</summary>
internal abstract class Check(CheckSource source)
{
    private const decimal MmPerInch = 25.4m;

    // A bad gear must fail rather than be held, so the window reaches at least this far beyond the limits.
    private const double ReachInTolerances = 4;
    private const double LeastReachMm = 0.5;

    public int Index => source.Index;

    public CheckSpec Spec => source.Spec;

    public abstract CheckKind Kind { get; }

    public Characteristic Characteristic => Kind.Characteristic;

    public virtual Message Name => new(Translator.KeyOf(Characteristic));

    /// <summary>Its name in the measurement table of Annex 2.</summary>
    public virtual Message FormName => Name;

    public abstract InstrumentKind InstrumentKind { get; }

    /// <summary>The nominal and the limits, with the drawing's own pin.</summary>
    /// <exception cref="GearException">The gear cannot be measured in this way.</exception>
    /// <exception cref="RefusalException">The limits make no sense.</exception>
    public abstract Target Drawing { get; }

    public virtual int Readings => Spec.Readings;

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

    protected Unit Unit => source.GearSpec.Unit;

    protected Notation Write => field ??= new Notation(source.GearSpec, source.Gear);

    /// <summary>What a manager should know before the part reaches the bench.</summary>
    public virtual IEnumerable<Message> Warnings() => [];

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

    /// <summary>Whether a value lies near enough to be taken for this check, good or bad.</summary>
    public virtual bool Reaches(Target target, decimal mm, Rulebook rules)
    {
        if (!rules.Applies(RuleName.WideWindow))
            return IsWithinHalfModule(target, mm) || (mm >= target.LowerMm && mm <= target.UpperMm);

        var reach = Math.Max(Gear.Module / 2, Math.Max(LeastReachMm, ReachInTolerances * (double)target.ToleranceMm.GetValueOrDefault()));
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
        yield return new Slip(HoldReason.OtherUnit, mm * MmPerInch);
        yield return new Slip(HoldReason.OtherUnit, mm / MmPerInch);

        // The gauge was zeroed on its setting standard instead of being preset to it.
        var start = gauge.Unit.ToMm(gauge.RangeMin);
        if (start > 0)
            yield return new Slip(HoldReason.NotZeroed, mm + start);
    }

    /// <summary>Whether the gauge was pressed with nothing between its anvils.</summary>
    public virtual bool LooksClosed(decimal mm) => (double)mm < Gear.Module / 4;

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
    public abstract Message Setting(StepResult step);

    /// <summary>The small print under its name in Annex 2.</summary>
    public virtual Message? FormNote(StepResult step, Evaluation inspection) => DrawingNote;

    /// <summary>Each formula with its numbers put in, so that an auditor can follow it on a pocket calculator.</summary>
    public abstract IEnumerable<Message> Workings(StepResult step, Evaluation inspection);

    protected bool IsWithinHalfModule(Target target, decimal mm) => Math.Abs((double)mm - target.NominalMm) <= Gear.Module / 2 + 1e-9;

    /// <summary>A limit in millimetres, whether the drawing gives it as a size or as a deviation.</summary>
    protected double? LimitMm(decimal? size, decimal? deviation, double nominalMm) => Unit.ToMm(size) ?? nominalMm + Unit.ToMm(deviation);

    protected Message FindExtreme() => new(Gear.IsInternal ? "bench.smallest" : "bench.largest");
}
