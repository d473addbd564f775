using GearInspect.Gears;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Calculations;

/// <summary>Puts the geometry's warnings into messages, with a pin that works where the given one does not.</summary>
internal static class GeometryAdvice
{
    /// <summary>The ideal pin, unless it finds no seat on this gear and another does.</summary>
    public static double DefaultPin(Gear gear) =>
        PinChoice.Ideal(gear) is var ideal && new PinSeat(gear, ideal).Rests(gear.Thickness) ? ideal : PinChoice.Suggest(gear) ?? ideal;

    /// <param name="ownedPins">Diameters in the register, in millimetres, which are suggested before any other.</param>
    public static IEnumerable<Message> On(ToothMeasure measure, Unit unit, IReadOnlyList<double> ownedPins)
    {
        var warnings = measure.Warnings().Select(note => Message.From(note, unit)).ToList();
        var pin = measure switch
        {
            OverPins pins => pins.Seat,
            NearBalls balls => balls.Seat,
            _ => null,
        };
        if (warnings.Count > 0 && pin is not null && !PinChoice.Works(measure.Gear, pin.Diameter))
            warnings.Add(BetterPin(measure.Gear, unit, ownedPins));
        return warnings;
    }

    /// <summary>Runs geometry that may have no solution, and adds a pin that works to a refusal of the pin.</summary>
    public static T? Try<T>(Problems problems, Gear gear, Unit unit, Func<T> attempt, IReadOnlyList<double> ownedPins) =>
        problems.Try(
            () =>
            {
                try
                {
                    return attempt();
                }
                catch (GearException error) when (error.Note.Code is "gear.pinTooSmall" or "gear.pinTooLarge")
                {
                    throw new RefusalException(RefusalKind.Invalid, Message.From(error.Note, unit), BetterPin(gear, unit, ownedPins));
                }
            },
            unit
        );

    private static Message BetterPin(Gear gear, Unit unit, IReadOnlyList<double> ownedPins) =>
        PinChoice.Suggest(gear, ownedPins) is { } pin
            ? new Message(ownedPins.Contains(pin) ? "gear.tryOwnedPin" : "gear.tryPin", unit.Size(pin))
            : new Message("gear.noPin");
}
