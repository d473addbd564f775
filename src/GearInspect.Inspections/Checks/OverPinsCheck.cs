using System.Collections.Concurrent;
using GearInspect.Gears;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Inspections.Uncertainty;
using static GearInspect.Inspections.Checks.Notation;

namespace GearInspect.Inspections.Checks;

/// <summary>Mdr: the size over two pins or balls, or between them. Its limits move with the measured pins, to mean the same tooth thickness.</summary>
internal sealed class OverPinsCheck : ThicknessCheck
{
    // The usual series, 1.68, 1.728 and 1.92 modules, all lie this near to one another.
    private const double NearPinModules = 0.25;

    // Every press judges its inspection anew, and solving the involute is the slowest part of that.
    private const int MostTargetsKept = 64;

    private readonly ConcurrentDictionary<double, Target?> _targets = [];

    private OverPinsCheck(CheckSource source)
        : base(source with { Index = source.Index + 1 })
    {
        DrawingPinMm = Unit.ToMm(Spec.Pin) ?? Advice.DefaultPin(Gear);
        Measure = new OverPins(Gear, DrawingPinMm, Spec.Probe);
        Pins = new PinDiameterCheck(source, this);
    }

    public static CheckKind Definition { get; } =
        new(Characteristic.OverPins, WithItsPins)
        {
            Options = CheckOptions.OfSizes | CheckOptions.Pin,
            FormRow = new Message("annex.overPins"),
        };

    public override CheckKind Kind => Definition;

    /// <summary>The procedure has words only for pins on an external gear.</summary>
    public override Message FormName => UsesBalls || Gear.IsInternal ? UsualName : new Message("annex.overPins");

    protected override InstrumentKind? UsualInstrument =>
        Gear.IsInternal ? Instruments.InstrumentKind.InsideMicrometer : Instruments.InstrumentKind.OutsideMicrometer;

    public override Message? BeyondProcedure => UsesBalls ? new Message("scope.balls") : null;

    public double DrawingPinMm { get; }

    /// <summary>Where the drawing names no pin and the usual one does not work, a size that does.</summary>
    public double PinToBringMm =>
        Spec.Pin is not null || PinChoice.Works(Gear, DrawingPinMm) ? DrawingPinMm : PinChoice.Suggest(Gear, []) ?? DrawingPinMm;

    public bool UsesBalls => Measure.Probe == Probe.Ball;

    protected override OverPins Measure { get; }

    private PinDiameterCheck Pins { get; }

    /// <summary>Millimetres of size for each millimetre of pin.</summary>
    public static double PinSensitivity(Target target) => ((OverPins)target.Measure!).PinSensitivity;

    public override IEnumerable<Message> Warnings()
    {
        if (Spec.Pin is null && (Spec.Lower ?? Spec.Upper) is not null)
            yield return new Message("part.pinAssumed", Name, Unit.Size(DrawingPinMm));
    }

    public override IEnumerable<PinSet> PinSets(IEnumerable<Instrument> instruments) =>
        instruments
            .Where(instrument => instrument.Kind == Instruments.InstrumentKind.Pins)
            .Select(NearestSizeOf)
            .Where(CanStandIn)
            .OrderBy(set => Math.Abs(set.SizeMm - DrawingPinMm));

    public override Target? WithPin(double pinMm)
    {
        if (_targets.Count >= MostTargetsKept)
            _targets.Clear();

        return _targets.GetOrAdd(pinMm, Solve);
    }

    public override Dependence? Inherits(Target target) => new(Pins, Math.Abs(PinSensitivity(target)));

    public override StepResult Prepare(Evaluation inspection)
    {
        var pins = inspection.ResultOf(Pins);
        var measured = pins.IsComplete ? WithPin((double)pins.MeanMm.GetValueOrDefault()) : null;
        if (measured is not null)
            return new StepResult(this, measured) { PinMm = pins.MeanMm, Standards = pins.Standards };

        return new StepResult(this, Drawing)
        {
            Awaits = Pins,
            Provisional = WithPin(pins.Target.NominalMm),
            Standards = pins.Standards,
        };
    }

    /// <summary>The pins are steel whatever the gear is made of. They were read at the room's temperature, so they count as grown like the micrometer.</summary>
    public override Quantity? Correct(Reading reading, decimal celsius, StepResult step, Rulebook rules)
    {
        if (Spec.Correction is not { } correction || !rules.Applies(RuleName.SteelPins))
            return base.Correct(reading, celsius, step, rules);

        var pins = (OverPins)step.Expected.Measure!;
        var share = new PinShare((decimal)(pins.PinSensitivity * pins.Seat.Diameter), correction.InstrumentExpansion);
        return correction.Apply(reading.ExactMm(), celsius, Unit, share);
    }

    public override double SensitivityTo(Suspect suspect, StepResult step, Evaluation inspection) =>
        suspect.Measured(inspection.ResultOf(Pins)) || suspect.IsStandardOf(step) ? Math.Abs(PinSensitivity(step.Target)) : 0;

    /// <summary>The pins are known to one digit of their micrometer.</summary>
    public override double SetUpDoubt(StepResult step, double digitMm, Evaluation inspection) =>
        inspection.ResultOf(Pins).CoarsestDigitMm * Math.Abs(PinSensitivity(step.Target) / step.Target.Measure!.Sensitivity);

    public override Message Setting(StepResult step) =>
        new("bench.setPins", Unit.Size(((OverPins)step.Expected.Measure!).Seat.Diameter), step.StandardTags);

    public override IEnumerable<Message> Workings(StepResult step, Evaluation inspection)
    {
        var pins = (OverPins)step.Target.Measure!;
        foreach (var line in Write.Centres(pins.Seat))
            yield return line;

        var pin = Write.Term(pins.Seat.Diameter);
        var centres = Write.Term(pins.Seat.CentreDiameter(Gear.Thickness));
        var size = Write.Size(pins.Nominal);
        if (pins.OddFactor == 1)
            yield return Formula($"M = dK {Write.Plus} D = {centres} {Write.Plus} {pin} = {size}");
        else
            yield return Formula($"M = dK·cos(90°/z) {Write.Plus} D = {centres} × cos(90°/{Write.Z}) {Write.Plus} {pin} = {size}");

        if (Drawing.HasLimits && (Drawing.Lower != step.Target.Lower || Drawing.Upper != step.Target.Upper))
            yield return new Message("annex.movedLimits", Drawing.Limits(), Unit.Size(DrawingPinMm), step.Target.Limits());

        if (Spec.Correction is { } correction && inspection.Rules.Applies(RuleName.SteelPins))
            yield return new Message(
                "annex.steelPins",
                Fixed(pins.PinSensitivity, 3),
                correction.PartExpansion!,
                correction.InstrumentExpansion
            );
    }

    protected override double? Moved(double limitMm, ToothMeasure actual)
    {
        var thickness = Measure.ThicknessAt(limitMm)
            ?? throw RefusalException.Invalid("part.impossibleLimit", Characteristic, Unit.Size(limitMm), Unit.Size(Measure.Nominal));
        return actual == Measure ? null : actual.SizeAt(thickness);
    }

    private static IReadOnlyList<Check> WithItsPins(CheckSource source)
    {
        var check = new OverPinsCheck(source);
        return [check.Pins, check];
    }

    private Target? Solve(double pinMm)
    {
        if (Math.Abs(pinMm - DrawingPinMm) <= 1e-9)
            return Drawing;

        try
        {
            return TargetFor(new OverPins(Gear, pinMm, Spec.Probe));
        }
        catch (GearException)
        {
            return null;
        }
    }

    private PinSet NearestSizeOf(Instrument pins) =>
        new(pins, Math.Clamp(DrawingPinMm, (double)pins.Unit.ToMm(pins.RangeMin), (double)pins.Unit.ToMm(pins.RangeMax)));

    private bool CanStandIn(PinSet set)
    {
        var isNear = Math.Abs(set.SizeMm - DrawingPinMm) <= NearPinModules * Gear.Module;
        var isBetter = !isNear && PinChoice.Works(Gear, set.SizeMm) && !PinChoice.Works(Gear, DrawingPinMm);
        return (isNear || isBetter) && WithPin(set.SizeMm) is not null;
    }
}
