using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

public class StartTests : Shop
{
    private string[] Causes(StartRequest request) => Refused(() => Starter.Start(request, Operator));

    [Fact]
    public void One_refusal_names_every_unmet_precondition()
    {
        Parts.Add(Part(Tip, Span, Pins) with { Number = "FULL" }, Operator);
        Instruments.Add(Gauge("COARSE", InstrumentKind.Thermometer, 0, 50, 2) with { Unit = Unit.C }, Operator);
        Instruments.Add(Gauge("OLD", InstrumentKind.Caliper, 0, 150), Operator);
        Certificates.Add("OLD", Certificate("OLD", -1) with { Accreditation = "ACME" }, Operator);

        Assert.Equal(
            [
                "instrument.unknown",
                "start.notCleaned",
                "start.noVisual",
                "start.temperature",
                "start.coarseThermometer",
                "calibration.none",
                "calibration.overdue",
                "calibration.accreditation",
                "start.noInstrument",
                "start.noPins",
                "start.noInstrument",
            ],
            Causes(new StartRequest("FULL", "1", ["OLD", "MIC25", "NOPE"], Temperature: new TemperatureInput(25.1m, "COARSE")))
        );
        Assert.Empty(Book.Open());
    }

    [Fact]
    public void A_certificate_holds_through_its_due_day_in_the_stations_time_zone()
    {
        // 02:59 UTC is still the due day in São Paulo.
        Time.SetUtcNow(new DateTimeOffset(Today.AddDays(101), new TimeOnly(2, 59), TimeSpan.Zero));
        Book.Abandon(Start(), "test", Operator);
        Time.Advance(TimeSpan.FromMinutes(2));
        Assert.Equal(["calibration.overdue", "calibration.overdue", "calibration.overdue"], Causes(Usual));
    }

    [Fact]
    public void The_latest_certificate_counts_and_a_wrong_entry_is_superseded()
    {
        var wrong = Certificates.Add("CAL", Certificate("NEW", 300) with { Accreditation = "RCB" }, Operator);
        Assert.Equal(["calibration.accreditation"], Causes(Usual));
        Certificates.Add("CAL", Certificate("NEW", 299) with { Supersedes = wrong.Id, Reason = "Typing error" }, Operator);
        Assert.Equal(
            Today.AddDays(299),
            Book.Get(Start()).Record.Snapshot.Kit.Single(item => item.Instrument.Tag == "CAL").Calibration.DueOn
        );
        Assert.Equal(3, Instruments.Get("cal").Calibrations.Count);
    }

    [Fact]
    public void A_connected_gauge_serves_one_inspection_at_a_time()
    {
        var first = Start();
        Assert.Equal(["start.held", "start.held"], Causes(Usual));
        Book.Abandon(first, "Wrong piece", Operator);
        Assert.Equal(Start("002"), Press("CAL", "51.96").InspectionId);
    }

    [Fact]
    public void An_open_inspection_keeps_the_revision_that_it_began_with()
    {
        var id = Start();
        Parts.Revise("ENG-24", Part(Tip with { Lower = 51.99m }), "Tighter", Operator);
        Assert.Equal(Verdict.Pass, Press("CAL", "51.96").Verdict);
        Assert.Equal((1, 2), (Book.Get(id).Record.Snapshot.Revision, Parts.Find("eng-24").Revision));
    }

    [Fact]
    public void Limits_given_at_the_bench_cannot_stand_in_for_a_registered_part()
    {
        var own = Usual with
        {
            Gear = new GearSpec { Teeth = 24, Module = 2 },
            Checks = [Span],
        };
        Assert.Equal(["part.registered"], Causes(own));
        Assert.Null(Starter.Start(own with { Part = "Unknown gear" }, Operator).Snapshot.Revision);
    }

    [Fact]
    public void The_next_piece_carries_the_lot_over_and_the_temperature_for_two_hours_from_its_reading()
    {
        var (first, next) = (Measured(), new NextPiece(Cleaned: true, Visual: new VisualInput()));
        Assert.Equal(["inspection.stillOpen"], Refused(() => Starter.StartNext(first, next, Operator)));
        Issue(first);

        Time.Advance(TimeSpan.FromMinutes(119));
        var second = Starter.StartNext(first, next, Operator);
        Assert.Equal(
            ("002", "L1", "Cliente", "OS-1", 21.4m, 3),
            (second.Serial, second.Lot, second.Customer, second.Order, second.Ambient, second.Snapshot.Kit.Count)
        );
        Assert.Equal(["inspection.hasNext"], Refused(() => Starter.StartNext(first, next, Operator)));

        Book.Abandon(second.Id, "test", Operator);
        Time.Advance(TimeSpan.FromMinutes(2));
        Assert.Equal(["start.noTemperature"], Refused(() => Starter.StartNext(second.Id, next, Operator)));
        Assert.Equal(22m, Starter.StartNext(second.Id, next with { Ambient = 22 }, Operator).Ambient);
    }

    [Fact]
    public void A_connected_thermometer_fills_in_the_room_overrules_a_typed_value_and_leaves_its_extremes()
    {
        void Room(decimal celsius) =>
            Thermometers.Take(Instruments.Get("TH").Instrument, new TemperatureReading(celsius, "frame", Time.GetUtcNow()));
        Room(26);
        Assert.Equal(["start.temperature"], Causes(Usual));

        Room(22.0m);
        var inspection = Starter.Start(Usual with { Temperature = new TemperatureInput(null, "TH") }, Operator);
        foreach (var celsius in new[] { 21.5m, 21.8m, 25.2m })
            Room(celsius);
        Time.Advance(TimeSpan.FromMinutes(10));
        Assert.Equal(HoldReason.Temperature, Press("CAL", "51.96").Hold);
        Room(24.9m);
        Time.Advance(Reseating);
        Assert.Null(Press("CAL", "51.96").Hold);
        Assert.Equal([22.0m, 21.5m, 25.2m], Book.Get(inspection.Id).Record.Temperatures.Select(mark => mark.Celsius));
    }
}
