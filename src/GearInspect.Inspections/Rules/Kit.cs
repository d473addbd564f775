using GearInspect.Gears;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Rules;

/// <summary>Which of some instruments can serve which step of a plan.</summary>
internal sealed class Kit(Plan plan, IReadOnlyList<Instrument> instruments)
{
    // The usual series, 1.68, 1.728 and 1.92 modules, all lie this near to one another.
    private const double NearPinModules = 0.25;

    /// <summary>The pins to use for a step, and their size: the nearest to the drawing's. Null if none is near.</summary>
    public (Instrument Pins, double SizeMm)? PinsFor(Step step)
    {
        // Near balls are not measured, and their limits do not move, so they must be the drawing's own.
        if (step.Characteristic == Characteristic.NearBalls)
            return
                instruments.FirstOrDefault(balls => balls.Kind == InstrumentKind.Pins && balls.Covers((decimal)step.DrawingPinMm))
                    is { } balls
                ? (balls, step.DrawingPinMm)
                : null;
        if (step.Characteristic is not (Characteristic.PinDiameter or Characteristic.OverPins))
            return null;
        var overPins = plan.Steps[step.Characteristic == Characteristic.PinDiameter ? step.Index + 1 : step.Index];
        var wanted = step.DrawingPinMm;
        return instruments
            .Where(instrument => instrument.Kind == InstrumentKind.Pins)
            .Select(pins =>
                (Pins: pins, SizeMm: Math.Clamp(wanted, (double)pins.Unit.ToMm(pins.RangeMin), (double)pins.Unit.ToMm(pins.RangeMax)))
            )
            .Where(set =>
                Math.Abs(set.SizeMm - wanted) <= NearPinModules * plan.Gear.Module
                || PinChoice.Works(plan.Gear, set.SizeMm) && !PinChoice.Works(plan.Gear, wanted)
            )
            .Where(set => overPins.WithPin(set.SizeMm) is not null)
            .OrderBy(set => Math.Abs(set.SizeMm - wanted))
            .Cast<(Instrument, double)?>()
            .FirstOrDefault();
    }

    /// <summary>What a step should read with these pins, before they have been measured.</summary>
    public Target Expected(Step step) => PinsFor(step) is var (_, size) ? step.WithPin(size) ?? step.Drawing : step.Drawing;

    /// <summary>The instruments of the right kind whose range holds the step's nominal, or all of its tolerance.</summary>
    public IReadOnlyList<Instrument> For(Step step)
    {
        var target = Expected(step);
        return
        [
            .. instruments.Where(instrument =>
                instrument.Kind == step.InstrumentKind
                && (
                    instrument.Covers((decimal)target.NominalMm)
                    || (target is { LowerMm: { } lower, UpperMm: { } upper } && instrument.Covers(lower) && instrument.Covers(upper))
                )
            ),
        ];
    }

    /// <summary>The fewest instruments that do the job, earlier ones in the list being preferred.</summary>
    public IEnumerable<Instrument> Suggested() =>
        plan
            .Steps.SelectMany(step => new[] { For(step) is [var first, ..] ? first : null, PinsFor(step)?.Pins })
            .OfType<Instrument>()
            .Distinct();

    public IEnumerable<Message> Gaps()
    {
        foreach (var step in plan.Steps)
        {
            if (step.Characteristic is Characteristic.PinDiameter or Characteristic.NearBalls && PinsFor(step) is null)
                yield return new Message("start.noPins", plan.Unit.Size(step.DrawingPinMm));
            if (For(step).Count == 0)
                yield return new Message("start.noInstrument", step.Name, step.InstrumentKind, Expected(step).Nominal);
        }
    }
}
