using GearInspect.Gears;
using GearInspect.Inspections;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Layout;

namespace GearInspect.Reports.Annex2;

/// <summary>Section 6: each formula with its numbers put in, so that an auditor can follow it on a pocket calculator.</summary>
internal sealed class Workings(Evaluation inspection, Translator t)
{
    private readonly Gear _gear = inspection.Plan.Gear;
    private readonly Unit _unit = inspection.Plan.Unit;

    /// <summary>The procedure's short forms hold for an external spur gear of standard thickness.</summary>
    private bool IsPlain => _gear is { IsHelical: false, IsInternal: false } && Math.Abs(_gear.ShiftFor(_gear.Thickness)) < 1e-12;

    private string Z => t.Show(_gear.Teeth);

    private string M => N(_gear.Module);

    private string Alpha => t.Show(inspection.Plan.Spec.PressureAngle);

    private string Plus => _gear.IsInternal ? "−" : "+";

    private string InvAlpha => t.Fixed(Involute.Of(_gear.TransversePressureAngle), 7);

    public IEnumerable<Row> Rows()
    {
        yield return Block(t["field.gear"], Basics()) with
        {
            KeepWithNext = true,
        };
        foreach (var step in inspection.Steps)
        {
            var lines = step.Target.Measure switch
            {
                BaseTangent span => Span(span, step),
                OverPins pins => Pins(pins, step),
                Chord chord => Chordal(chord, step),
                NearBalls balls => Near(balls, step),
                _ => step.Step.Characteristic == Characteristic.TipDiameter ? Tip(step) : PinMean(step),
            };
            yield return Block(t[step.Step.Name], lines.Concat(Implied(step)).Concat(Uncertainty(step)));
        }
    }

    private static Row Block(string name, IEnumerable<string> lines) =>
        new(new Cell(name, 1.7, Size: 7.5), new Cell(string.Join('\n', lines), 8.3, Size: 7.5));

    private IEnumerable<string> Basics()
    {
        if (inspection.Plan.Spec.Dp is { } dp)
            yield return $"m = 1/dp = 1/{t.Show(dp)} = {M} in";
        if (_gear.IsHelical)
        {
            var beta = Angle(_gear.HelixAngle);
            yield return $"tan αt = tan α / cos β = tan {Alpha} / cos {beta}  →  αt = {Angle(_gear.TransversePressureAngle)};   inv αt = {InvAlpha}";
            yield return $"d = z·m / cos β = {Z} × {M} / cos {beta} = {Size(_gear.ReferenceDiameter)};   db = d·cos αt = {Size(_gear.BaseDiameter)}";
        }
        else
        {
            yield return $"d = z·m = {Z} × {M} = {Size(_gear.ReferenceDiameter)};   db = d·cos α = {Size(_gear.BaseDiameter)};   inv α = tan α − α = {InvAlpha}";
        }
        yield return IsPlain ? $"s = π·m/2 = π × {M}/2 = {N(_gear.Thickness)}"
        : (inspection.Plan.Spec.Thickness ?? inspection.Plan.Spec.SpaceWidth) is not null
            ? $"s = {N(_gear.Thickness)} ({t["annex.fromDrawing"]})"
        : $"s = m·(π/2 + 2x·tan α) = {M} × (π/2 + 2 × {t.Show(_gear.Shift)} × tan {Alpha}) = {N(_gear.Thickness)}";
        if (inspection.Plan.Allowance is { } allowance)
            yield return t["annex.allowance", _unit.Size(allowance.Upper), _unit.Size(allowance.Lower)];
    }

    private IEnumerable<string> Tip(StepResult step)
    {
        yield return inspection.Plan.Spec.TipDiameter is not null ? $"da = {Size(_gear.TipDiameter)} ({t["annex.fromDrawing"]})"
        : IsPlain && _gear.Addendum == 1 ? $"da = m·(z + 2) = {M} × ({Z} + 2) = {Size(_gear.TipDiameter)}"
        : $"da = d {Plus} 2m·(ha* + x) = {N(_gear.ReferenceDiameter)} {Plus} 2 × {M} × ({t.Show(_gear.Addendum)} + {t.Show(_gear.Shift)}) = {Size(_gear.TipDiameter)}";
        if (_gear.Teeth % 2 == 1)
            yield return t[
                "annex.oddTipFormula",
                $"da·cos(90°/z − ψa) = {N(_gear.TipDiameter)} × cos(90°/{Z} − {Angle(Math.Max(0, _gear.HalfToothAngle(_gear.TipDiameter)))}) = {t.Show(step.Target.Nominal)}"
            ];
        if (inspection.MeasuredTipMm is { } tip && _gear.TipDiameter / _gear.Module is var modules)
            yield return t[
                "annex.measuredModule",
                $"m = da/{t.Show(modules)} = {t.Fixed(tip, 3)}/{t.Show(modules)} = {t.Show(Unit.Mm.Size(tip / modules))};   dp = {t.Show(25.4)}/m = {t.Fixed(25.4 * modules / tip, 3)}"
            ];
    }

    private IEnumerable<string> Span(BaseTangent span, StepResult step)
    {
        var half = t.Show(0.5);
        var byTable = _gear.Teeth * inspection.Plan.Spec.PressureAngle.Value / 180 + 0.5;
        yield return step.Step.Check.K is not null ? $"k = {span.K} ({t["annex.fromDrawing"]})"
        : IsPlain ? $"k = z·α/180° + {half} = {Z} × {Alpha}/180° + {half} = {t.Fixed(byTable, 2)}  →  {span.K}"
        : t["annex.generalK", span.K, _unit.Size(span.ContactDiameter)];
        if (!IsPlain)
        {
            yield return $"Wk = cos α·[s + m·((k − 1)·π + z·inv αt)] = cos {Alpha} × [{N(_gear.Thickness)} + {M} × ({span.K - 1}π + {Z} × {InvAlpha})] = {Size(span.Nominal)}";
            yield break;
        }
        yield return $"Wk = m·cos α·[(k − {half})·π + z·inv α] = {M} × cos {Alpha} × [({span.K} − {half}) × π + {Z} × {InvAlpha}] = {Size(span.Nominal)}";
        if (inspection.Plan.Spec.PressureAngle.Value is 14.5 or 15 or 20)
        {
            var misprinted =
                span.Nominal + _gear.Module * _gear.Teeth * Involute.Of(_gear.PressureAngle) * (1 - Math.Cos(_gear.PressureAngle));
            yield return t["annex.table3", _unit.Size(misprinted)];
        }
    }

    private IEnumerable<string> PinMean(StepResult step)
    {
        var ideal = PinChoice.Ideal(_gear);
        var factor = t.Show(ideal / _gear.Module);
        yield return t["annex.idealPin", $"Dmr = {factor}·m = {factor} × {M} = {Size(ideal)}"]
            + (step.Step.Check.Pin is null ? "" : $";   {t["annex.drawingPin", step.Step.Drawing.Nominal]}");
        if (step.Readings is [var first, var second])
            yield return t["annex.pinMean", $"D = ({N((double)first.Mm)} + {N((double)second.Mm)})/2 = {t.Show(step.Mean)}"];
    }

    private IEnumerable<string> Pins(OverPins pins, StepResult step)
    {
        var (pin, centres) = (N(pins.Seat.Diameter), N(pins.Seat.CentreDiameter(_gear.Thickness)));
        foreach (var line in Centres(pins.Seat))
            yield return line;
        yield return pins.OddFactor == 1
            ? $"M = dK {Plus} D = {centres} {Plus} {pin} = {Size(pins.Nominal)}"
            : $"M = dK·cos(90°/z) {Plus} D = {centres} × cos(90°/{Z}) {Plus} {pin} = {Size(pins.Nominal)}";

        var drawn = step.Step.Drawing;
        if (drawn.HasLimits && (drawn.Lower, drawn.Upper) != (step.Target.Lower, step.Target.Upper))
            yield return t[
                "annex.movedLimits",
                GearFacts.Limits(drawn, t),
                _unit.Size(step.Step.DrawingPinMm),
                GearFacts.Limits(step.Target, t)
            ];
    }

    private IEnumerable<string> Centres(PinSeat seat)
    {
        var (involute, transverse) = (seat.CentreInvolute(_gear.Thickness), _gear.IsHelical ? "αt" : "α");
        yield return $"inv αK = inv {transverse} {Plus} (D/cos α + s − π·m)/(z·m) = {InvAlpha} {Plus} ({N(seat.Diameter)}/cos {Alpha} + {N(_gear.Thickness)} − π × {M})/({Z} × {M}) = {t.Fixed(involute, 7)}";
        yield return $"αK = {Angle(Involute.Inverse(involute))};   dK = db/cos αK = {N(_gear.BaseDiameter)}/cos {Angle(Involute.Inverse(involute))} = {N(seat.CentreDiameter(_gear.Thickness))}";
    }

    private IEnumerable<string> Chordal(Chord chord, StepResult step)
    {
        var (dv, angle) = (N(chord.VirtualDiameter), Angle(_gear.Thickness / chord.VirtualDiameter));
        var height = step.HeightMm.GetValueOrDefault();
        var tip = _gear.TipDiameter + 2 * (height - chord.Height());
        var symbol = _gear.IsHelical ? "dv" : "d";
        if (_gear.IsHelical)
            yield return $"dv = z·m/cos³β = {dv}";
        yield return $"sc = {symbol}·sin(s/{symbol}) = {dv} × sin {angle} = {Size(chord.Nominal)}";
        yield return $"hc = (da − d)/2 + ({symbol}/2)·(1 − cos(s/{symbol})) = ({N(tip)} − {N(_gear.ReferenceDiameter)})/2 + ({dv}/2) × (1 − cos {angle}) = {Size(height)}";
    }

    private IEnumerable<string> Near(NearBalls balls, StepResult step)
    {
        var (centres, half) = (N(balls.Seat.CentreDiameter(_gear.Thickness)), Angle(balls.HalfAngle));
        foreach (var line in Centres(balls.Seat))
            yield return line;
        yield return $"B = 180°·k/z = {half};   N = dK·sin B·cos(atan(dK·cos B·tan β/d)) {Plus} D";
        yield return $"N = {centres} × sin {half} × cos(atan({centres} × cos {half} × tan {Angle(_gear.HelixAngle)}/{N(_gear.ReferenceDiameter)})) {Plus} {N(balls.Seat.Diameter)} = {Size(balls.Published)}";
        yield return t[
            balls.IsShortest ? "annex.byShortest" : "annex.byPublished",
            _unit.Size(balls.Shortest),
            t.Fixed(balls.Sensitivity, 3)
        ];
        if (step.Target.OffsetMm != 0)
            yield return t["annex.onScale", _unit.Size(step.Target.OffsetMm), step.Target.Nominal];
    }

    private IEnumerable<string> Implied(StepResult step) =>
        step is { MeanMm: { } mean, AwaitsPins: false } && step.Target.ThicknessAt(mean) is { } thickness
            ? [t["annex.implied", _unit.Size(thickness), t.Signed(_unit.Size(thickness - _gear.Thickness).Value)]]
            : [];

    private IEnumerable<string> Uncertainty(StepResult step)
    {
        if (step.Step is { Check.Correction: { } correction, Characteristic: not Characteristic.PinDiameter })
            yield return t["annex.correction", correction.InstrumentExpansion, correction.PartExpansion];
        if (step.Target.Budget is not { } budget)
            yield break;
        var parts = budget.Contributions.Select(part => $"{t[part.Source]} {t.Fixed(1000 * part.StandardMm, 2)}");
        yield return t[
            budget.Contributions.Count == 0 ? "annex.givenU" : "annex.budget",
            new Quantity(budget.Expanded, _unit),
            string.Join("; ", parts)
        ];
    }

    /// <summary>A length inside a formula: in the gear's unit, with one more digit than a result.</summary>
    private string N(double millimetres) => t.Show(Math.Round(_unit.FromMm(millimetres), _unit == Unit.In ? 6 : 4));

    private string Size(double millimetres) => t.Show(_unit.Size(millimetres));

    private string Angle(double radians) => t.Show(Math.Round(double.RadiansToDegrees(radians), 4)) + "°";
}
