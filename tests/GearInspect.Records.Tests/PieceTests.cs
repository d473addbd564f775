using GearInspect.Inspections;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Accounts;
using GearInspect.Records.Rows;
using Microsoft.AspNetCore.Identity;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

/// <summary>Which piece a press belongs to, who worked on it, and which piece comes next.</summary>
public class PieceTests : Shop
{
    private static readonly NextPiece Clean = new(Cleaned: true, Visual: new VisualInput());

    [Fact]
    public void A_press_goes_by_its_arrival_whatever_the_wall_clock_says()
    {
        var before = Get<StationClock>().Stamp;
        var id = Start();
        Arrival Frame(decimal value, int seconds) => new(value, null, "frame", ReadingSource.Button, Noon.AddSeconds(seconds), "port");

        Assert.Null(Log.Take("DISC", Frame(15.368m, seconds: 8) with { Stamp = before }).InspectionId);
        Assert.Equal(id, Log.Take("DISC", Frame(15.300m, seconds: -8) with { Stamp = Get<StationClock>().Stamp }).InspectionId);
    }

    [Theory]
    [InlineData(9, null), InlineData(11, "Delayed")]
    public void A_press_that_waited_over_ten_seconds_is_held(int seconds, string hold)
    {
        Start();
        var arrival = new Arrival(15.368m, null, "frame", ReadingSource.Button, Time.GetUtcNow(), "port") { Stamp = Get<StationClock>().Stamp };
        Time.Advance(TimeSpan.FromSeconds(seconds));
        Assert.Equal(hold, Log.Take("DISC", arrival).Hold?.ToString());
    }

    [Fact]
    public void A_press_of_a_gauge_outside_the_inspection_names_the_gauge_to_use()
    {
        var id = Start();
        Press("MIC25", "15.368");
        var advice = Assert.Single(Log.ForeignPresses(Book.Get(id))).Advice;
        Assert.Equal(("MIC25", "DISC"), (advice.Values[0], advice.Values[2]));
    }

    [Fact]
    public void A_keyboard_value_that_the_last_pieces_page_sends_goes_to_the_next_piece()
    {
        var kit = Usual with { Instruments = ["TOOTH"], Part = "CHORD" };
        Parts.Add(Part(Chord) with { Number = "CHORD" }, Operator);
        var first = Starter.Start(kit, Operator).Id;
        Reading Key(string value) => Log.Type(first, null, value, null, byKeyboard: true, Operator);
        Key("3.07");
        Issue(first);

        Assert.Null(Key("3.06").InspectionId);
        var second = Starter.StartNext(first, Clean, Operator).Id;
        Assert.Equal(second, Key("3.08").InspectionId);
    }

    [Fact]
    public void A_silent_thermometers_last_value_holds_for_two_hours_and_a_typed_one_does_not_overrule_it()
    {
        Parts.Add(Part(Span with { Correction = new Correction(110) }) with { Number = "NYLON" }, Operator);
        var id = Starter.Start(Usual with { Part = "NYLON" }, Operator).Id;
        Thermometers.Take(Instruments.Get("TH").Instrument, new TemperatureReading(24.8m, "frame", Time.GetUtcNow()));
        Time.Advance(TimeSpan.FromMinutes(119));

        // At 24.8 °C this span has grown by 0.007 mm more than the micrometer.
        Assert.Equal(["room.connected"], Refused(() => Thermometers.Type(id, 20, Operator)));
        Assert.Equal(Verdict.Fail, Press("DISC", "15.357").Verdict);
        Time.Advance(TimeSpan.FromMinutes(2));
        Assert.Equal(HoldReason.NoTemperature, Press("DISC", "15.370").Hold);
    }

    [Fact]
    public void A_thermometers_last_value_outlives_a_restart()
    {
        var id = Measured();
        var thermometer = Instruments.Get("TH").Instrument;
        Thermometers.Take(thermometer, new TemperatureReading(24.8m, "frame", Time.GetUtcNow()));
        Issue(id);

        Open();
        Thermometers.Resume([thermometer]);
        Assert.Equal(24.8m, Starter.StartNext(id, Clean with { Ambient = 20 }, Operator).Ambient);
    }

    [Fact]
    public void Counting_on_skips_the_serials_that_the_lot_has_reported_and_a_typed_one_is_announced()
    {
        var id = Start("001");
        foreach (var typed in new[] { null, null, "001" })
            id = FinishAndGoOn(id, typed);

        Assert.Equal(["finding.reinspection"], Book.Announcements(Book.Get(id)).Select(message => message.Code));
        Assert.Equal("004", Book.Get(FinishAndGoOn(id, null)).Record.Inspection.Serial);
    }

    [Fact]
    public void The_next_piece_follows_what_a_reissue_corrected()
    {
        var id = Measured("001");
        Issuer.Reissue(Issue(id).Number, new Reissue("Typo", Serial: "041", Lot: "L2", Order: "OS-9"), Operator);
        var next = Starter.StartNext(id, Clean, Operator);
        Assert.Equal(("042", "L2", "OS-9"), (next.Serial, next.Lot, next.Order));
    }

    [Fact]
    public void A_report_names_whoever_began_the_piece_and_whoever_finished_it()
    {
        var night = Get<AccountBook>()
            .Add("night", new AccountInput("Turno da Noite", Role.Operator, "77777"), "correct horse battery", Operator)
            .ToPerson();
        var report = Issuer.Issue(Measured(), Language.Portuguese, night);
        Assert.Equal(["40417", "77777"], report.Inspectors.Select(inspector => inspector.Snqc));
    }

    private Guid FinishAndGoOn(Guid id, string serial)
    {
        Press("CAL", "51.96");
        Press("DISC", "15.368");
        Press("DISC", "15.370");
        Issue(id);
        return Starter.StartNext(id, Clean with { Serial = serial }, Operator).Id;
    }
}
