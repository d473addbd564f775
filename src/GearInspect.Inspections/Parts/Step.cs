using GearInspect.Gears;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Parts;

/// <summary>One step of a plan: a check, or the measuring of the pins that an over-pins check brings with it.</summary>
internal sealed class Step
{
    private readonly Gear _gear;
    private readonly Unit _unit;
    private readonly Allowance? _allowance;

    public Step(int index, Characteristic characteristic, CheckSpec check, Gear gear, Unit unit, Allowance? allowance)
    {
        (Index, Characteristic, Check, _gear, _unit, _allowance) = (index, characteristic, check, gear, unit, allowance);
        if (characteristic is Characteristic.PinDiameter or Characteristic.OverPins or Characteristic.NearBalls)
            DrawingPinMm = unit.ToMm(check.Pin) ?? Advice.DefaultPin(gear);
        Drawing = characteristic switch
        {
            Characteristic.PinDiameter => new Target(unit, DrawingPinMm),
            Characteristic.TipDiameter => TipTarget(),
            _ => ThicknessTarget(DrawingPinMm),
        };
    }

    public int Index { get; }

    public Characteristic Characteristic { get; }

    public CheckSpec Check { get; }

    public double DrawingPinMm { get; }

    /// <summary>The target with the drawing's own pin.</summary>
    public Target Drawing { get; }

    public int Readings => Characteristic == Characteristic.PinDiameter ? 2 : Check.Readings;

    /// <summary>Whether the step has a say in the gear's verdict.</summary>
    public bool IsJudged => Characteristic != Characteristic.PinDiameter && !Check.Informative;

    public InstrumentKind InstrumentKind =>
        Characteristic switch
        {
            Characteristic.Span => InstrumentKind.GearMicrometer,
            Characteristic.ChordalThickness => InstrumentKind.ToothCaliper,
            Characteristic.OverPins when _gear.IsInternal => InstrumentKind.InsideMicrometer,
            Characteristic.OverPins or Characteristic.PinDiameter => InstrumentKind.OutsideMicrometer,
            _ => InstrumentKind.Caliper,
        };

    /// <summary>The step's name, with its k where it has one.</summary>
    public Message Name =>
        Drawing.Measure is { } measure ? NameOf(measure)
        : Characteristic == Characteristic.PinDiameter && (Check.Probe == Probe.Ball || _gear is { IsInternal: true, IsHelical: true })
            ? new Message("step.ballDiameter")
        : new Message(Translator.KeyOf(Characteristic));

    public static Message NameOf(ToothMeasure measure) =>
        measure switch
        {
            BaseTangent span => new Message("step.span", span.K),
            OverPins { Gear.IsInternal: true } pins => new Message(pins.Probe == Probe.Pin ? "step.betweenPins" : "step.betweenBalls"),
            OverPins pins => new Message(pins.Probe == Probe.Pin ? "step.overPins" : "step.overBalls"),
            NearBalls => new Message("characteristic.nearBalls"),
            _ => new Message("characteristic.chordalThickness"),
        };

    /// <summary>The target with other pins: the limits move so that they mean the same tooth thickness. Null if such pins find no seat.</summary>
    public Target? WithPin(double pinMm)
    {
        if (Characteristic == Characteristic.PinDiameter)
            return new Target(_unit, pinMm);
        try
        {
            return Characteristic == Characteristic.OverPins ? ThicknessTarget(pinMm) : Drawing;
        }
        catch (GearException)
        {
            return null;
        }
    }

    /// <summary>A reading corrected to 20 °C, or null if the check does not ask for that. The pins themselves are taken as read.</summary>
    public Quantity? Corrected(Reading reading, Inspection inspection) =>
        Characteristic == Characteristic.PinDiameter
            ? null
            : Check.Correction?.Apply(reading.ExactMm(), reading.Temperature ?? inspection.Ambient, _unit);

    private Target TipTarget()
    {
        var isOdd = _gear.Teeth % 2 == 1;
        decimal? Limit(decimal? size, decimal? deviation) =>
            size is { } given && !isOdd ? _unit.Pad(given)
            : DrawingLimit(size, deviation, _gear.TipDiameter) is { } diameter ? _unit.Size(_gear.AcrossTips(Math.Max(0, diameter))).Value
            : null;
        return new Target(
            _unit,
            _gear.AcrossTips(_gear.TipDiameter),
            Limit(Check.Lower, Check.LowerDeviation),
            Limit(Check.Upper, Check.UpperDeviation)
        );
    }

    private Target ThicknessTarget(double pinMm)
    {
        var isMoved = Math.Abs(pinMm - DrawingPinMm) > 1e-9;
        var (drawn, offset) = (MeasureWith(DrawingPinMm), _unit.ToMm(Check.ScaleOffset) ?? 0);
        var actual = isMoved ? MeasureWith(pinMm) : drawn;
        if (actual.Nominal <= offset)
            throw RefusalException.Invalid("part.scaleOffset", _unit.Size(actual.Nominal));
        decimal Shown(double size) => _unit.Size(size - offset).Value;

        decimal? Limit(decimal? size, decimal? deviation)
        {
            if (DrawingLimit(size, deviation, drawn.Nominal) is not { } limit)
                return null;
            if (Characteristic == Characteristic.OverPins)
            {
                var thickness = drawn.ThicknessAt(limit)
                    ?? throw RefusalException.Invalid("part.impossibleLimit", Characteristic, _unit.Size(limit), _unit.Size(drawn.Nominal));
                if (isMoved)
                    return Shown(actual.SizeAt(thickness));
            }
            return size is { } given ? _unit.Pad(given - (Check.ScaleOffset ?? 0)) : Shown(limit);
        }
        var (lower, upper) = (Limit(Check.Lower, Check.LowerDeviation), Limit(Check.Upper, Check.UpperDeviation));

        // The allowance gives whichever limit the check lacks.
        if (
            (lower is null || upper is null)
            && !Check.Informative
            && _allowance is { } allowance
            && actual.Limits(allowance) is var (least, most)
        )
            (lower, upper) = (lower ?? Shown(least), upper ?? Shown(most));
        if (lower > upper)
            throw RefusalException.Invalid("part.limitOrder", Characteristic, lower, upper);
        return new Target(_unit, actual.Nominal - offset, lower, upper, actual, offset);
    }

    private double? DrawingLimit(decimal? size, decimal? deviation, double nominalMm) =>
        _unit.ToMm(size) ?? nominalMm + _unit.ToMm(deviation);

    private ToothMeasure MeasureWith(double pinMm) =>
        Characteristic switch
        {
            Characteristic.Span => new BaseTangent(_gear, Check.K),
            Characteristic.OverPins => new OverPins(_gear, pinMm, Check.Probe),
            Characteristic.NearBalls => new NearBalls(_gear, pinMm, Check.K.GetValueOrDefault(), Check.Shortest),
            _ => new Chord(_gear),
        };
}
