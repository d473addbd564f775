using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Uncertainty;

namespace GearInspect.Inspections.Rules;

/// <summary>An instrument that an operator named, as the register has it now.</summary>
/// <param name="HeldBy">The open inspection that has it, if any.</param>
internal sealed record Offered(Instrument Instrument, Calibration? Calibration, Inspection? HeldBy = null);

/// <summary>What PR-089 6.1 demands before the first measurement. Every unmet demand is added, so that one refusal names them all.</summary>
internal sealed class Preconditions(Problems problems, DateOnly today, IReadOnlyList<string> accreditations)
{
    public void OfPiece(StartRequest request)
    {
        problems.Require(request.Cleaned, "start.notCleaned");
        problems.Require(request.Visual is not null, "start.noVisual");
    }

    /// <param name="live">What the thermometer shows now in °C, if it is connected. A typed value cannot overrule it.</param>
    public void OfRoom(decimal? ambient, decimal? live, Instrument? thermometer)
    {
        problems.Require((ambient ?? live) is not null, "start.noTemperature");
        foreach (var celsius in new[] { ambient, live }.OfType<decimal>())
        {
            if (problems.Number("field.ambient", celsius, 28))
                problems.Require(Room.IsInRange(celsius), "start.temperature", new Quantity(celsius, Unit.C), Room.Coldest, Room.Warmest);
        }
        if (
            thermometer is null
            || !problems.Require(thermometer.Kind == InstrumentKind.Thermometer, "start.notThermometer", thermometer.Tag)
        )
            return;

        var (unit, resolution) = (thermometer.Unit, thermometer.Resolution);
        problems.Require(
            (unit == Unit.F ? resolution / 1.8m : resolution) <= Room.CoarsestResolution,
            "start.coarseThermometer",
            thermometer.Tag,
            new Quantity(resolution, unit)
        );
        if ((ambient ?? live) is { } room && Room.IsInRange(room))
            problems.Require(
                room >= unit.ToCelsius(thermometer.RangeMin) && room <= unit.ToCelsius(thermometer.RangeMax),
                "start.thermometerRange",
                thermometer.Tag
            );
    }

    public void OfInstruments(IReadOnlyList<Offered> offered, Plan? plan)
    {
        foreach (var (instrument, calibration, heldBy) in offered)
        {
            foreach (var objection in Calibration.Objections(instrument.Tag, calibration, today, accreditations))
                problems.Add(objection);
            problems.Require(!instrument.IsOutOfService, "instrument.outOfService", instrument.Tag);
            if (heldBy is not null)
                problems.Add("start.held", instrument.Tag, heldBy.PartNumber, heldBy.Serial);
        }
        if (plan is null)
            return;
        var budgets = new Budgets(
            plan,
            [.. offered.Where(item => item.Calibration is not null).Select(item => new KitItem(item.Instrument, item.Calibration!))]
        );
        foreach (var gap in new Kit(plan, [.. offered.Select(item => item.Instrument)]).Gaps().Concat(budgets.Obstacles()))
            problems.Add(gap);
    }
}
