using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Readings;
using GearInspect.Tests;
using static GearInspect.Tests.Samples;

namespace GearInspect.Inspections.Tests.Shop;

internal enum DrawingTrap
{
    RightPlug,
    PlugOfCoarserClass,
    RunoutDrawnAsDimension,
    FormFromZeroUnderGuardBand,
    OddTipOnMicrometer,
    OddTipOnCaliperFlats,
    CountStoredAsRange,
}

/// <summary>A drawing, or a gauge that was chosen for it, misleads. The parts are taken as stored, with no validation.</summary>
internal sealed class DrawingTrapVisit : TrapVisit
{
    private static readonly CheckSpec Form = Width with { Size = "0 a 0,03", InstrumentKind = InstrumentKind.Indicator };
    private static readonly GearSpec OddHelical = new() { Teeth = 15, Module = 3, Helix = new(30), FaceWidth = 30 };

    private readonly DrawingTrap _trap;
    private readonly Rulebook _rules;

    public DrawingTrapVisit(DrawingTrap trap, Rulebook rules, Random random)
        : base(random)
    {
        _trap = trap;
        _rules = rules;
        Action visit = trap switch
        {
            DrawingTrap.RightPlug => () => TryPlug(noGo: 20.021m),
            DrawingTrap.PlugOfCoarserClass => () => TryPlug(noGo: random.Pick(20.033m, 20.052m, 20.13m)),
            DrawingTrap.RunoutDrawnAsDimension => SweepAsDimension,
            DrawingTrap.FormFromZeroUnderGuardBand => MeasureGuardedForm,
            DrawingTrap.OddTipOnMicrometer => () => MeasureOddTip("MIC75", InstrumentKind.OutsideMicrometer),
            DrawingTrap.OddTipOnCaliperFlats => () => MeasureOddTip("CAL", InstrumentKind.Caliper),
            _ => MeasureCountedHoles,
        };
        visit();
    }

    public override Enum Trap => _trap;

    protected override bool IsCareful =>
        _trap is DrawingTrap.RightPlug or DrawingTrap.FormFromZeroUnderGuardBand or DrawingTrap.OddTipOnMicrometer;

    private void Begin(PartSpec part, params InstrumentInput[] more) =>
        Bench = new PaperBench(PaperBench.SnapshotOf(part, [.. UsualKit, .. more]), 20) { Rules = _rules };

    private void TryPlug(decimal noGo)
    {
        Begin(
            Part(Keyway with { Name = "Furo", Size = "Ø20 H7" }), Gauge("PLUG", InstrumentKind.LimitGauge, Random.Pick(20, 20.003m), noGo)
        );
        var bore = IsBad ? 20.027m : 20.012m;
        _ = new Problems().Try(() => Bench.Answer("Furo", conforms: bore < noGo));
    }

    private void SweepAsDimension()
    {
        Begin(Part(Form with { Readings = 3 }), DrawingKit);
        WasOverruled = true;
        var half = IsBad ? 0.024m : 0.012m;
        foreach (var shown in new[] { 0.000m, half, -half })
            Press("DIAL", shown);
    }

    private void MeasureGuardedForm()
    {
        Begin(Part(Form with { Rule = DecisionRule.GuardBand, Uncertainty = new UncertaintySpec() }), DrawingKit);
        Press("DIAL", IsBad ? 0.031m : 0.001m * Random.Next(3));
    }

    /// <summary>The tip is 57.96 h8. Flat faces of 6 mm read all of it on this gear, and a caliper's edges 0.13 less.</summary>
    private void MeasureOddTip(string gauge, InstrumentKind kind)
    {
        Begin(Part(OddHelical, Tip with { Lower = null, Upper = null, Size = "57,96 h8", InstrumentKind = kind }));
        var diameter = IsBad ? 58.02m : 57.94m;
        if (Press(gauge, diameter).Reading.Hold == HoldReason.BridgedTips)
        {
            Bench.Void(Bench.Now.Last);
            Press(gauge, diameter - 0.13m);
        }
    }

    /// <summary>Four holes of Ø6.6, which an earlier release stored as 4 to 6.6.</summary>
    private void MeasureCountedHoles()
    {
        Begin(Part(Width with { Size = "4-Ø6.6" }));
        WasOverruled = true;
        Press("CAL", IsBad ? 5.00m : 6.60m);
    }
}
