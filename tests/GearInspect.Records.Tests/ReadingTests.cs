using System.Globalization;
using GearInspect.Inspections;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Records.Audit;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Registers;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

public class ReadingTests : Shop
{
    [Fact]
    public void A_reading_is_kept_as_shown_and_in_nanometres_whatever_the_culture_and_is_there_after_a_restart()
    {
        CultureInfo.CurrentCulture = new CultureInfo("pt-PT");
        var id = Start();
        Press("DISC", "15.370");
        Log.Type(id, "disc", "0,60500", Unit.In, byKeyboard: false, Operator);
        Open();

        Assert.Equal(
            "15.370 15370000 Button frame 15.370,0.60500 15367000 Typed 0,60500",
            Sql("SELECT string_agg(Value || ' ' || Nanometres || ' ' || Source || ' ' || Raw, ',' ORDER BY Sequence) FROM Readings")
        );
        Press("CAL", "51.96");
        Assert.Equal(Verdict.Pass, Book.Get(id).Verdict);
    }

    [Fact]
    public void A_reading_with_no_open_inspection_never_slides_into_a_later_one()
    {
        var pressed = Time.GetUtcNow();
        Press("DISC", "15.360");
        var id = Start();
        Press("DISC", "15.361", at: pressed);
        Assert.Empty(Book.Get(id).Readings);
        Assert.Equal([15.360m, 15.361m], Log.Unassigned(10).Select(stray => stray.Reading.Value).Order());
    }

    [Fact]
    public void A_keyboard_value_finds_its_gauge_by_its_size_and_a_garbled_one_goes_nowhere()
    {
        foreach (var gauge in UsualKit.Where(gauge => gauge.Tag is "CAL" or "DISC"))
            Instruments.Update(gauge.Tag, gauge with { Reason = "Now on a keyboard cable" }, Operator);
        var id = Start();
        Assert.All(["ß0.012", "&é:\"'(", "5196"], text =>
            Assert.Equal(["reading.garbled"], Refused(() => Log.Type(id, null, text, null, byKeyboard: true, Operator)))
        );
        Log.Type(id, null, "51,96", null, byKeyboard: true, Operator);
        Log.Type(id, null, "15.368", null, byKeyboard: true, Operator);
        Assert.Equal(
            [("CAL", ReadingSource.Keyboard), ("DISC", ReadingSource.Keyboard)],
            Book.Get(id).Readings.Select(reading => (reading.Instrument.Tag, reading.Reading.Source))
        );
    }

    [Fact]
    public void Measuring_again_leaves_the_old_reading_on_record_with_who_and_why()
    {
        var id = Measured(span: "15.300");
        var bad = Book.Get(id).Last.Reading.Id;
        Corrections.Void(id, bad, VoidReason.Dirt, null, Operator);
        Press("DISC", "15.369");

        var inspection = Book.Get(id);
        Assert.Equal(Verdict.Pass, inspection.Verdict);
        Assert.Equal(
            (15.300m, "operator1", VoidReason.Dirt),
            (inspection.Readings[2].Reading.Value, inspection.Readings[2].Voided.By, inspection.Readings[2].Voided.VoidReason)
        );
        Assert.Equal(["reading.voided"], Refused(() => Corrections.Void(id, bad, VoidReason.Dirt, null, Operator)));
    }

    [Fact]
    public void A_confirmed_reading_is_judged()
    {
        var id = Start();
        Corrections.Confirm(id, Press("DISC", "17.100").Id, null, Operator);
        Assert.Equal(Verdict.Fail, Book.Get(id).Verdict);
    }

    [Fact]
    public void A_cancel_voids_that_gauges_last_reading_and_a_second_one_nothing_more()
    {
        var id = Start();
        Press("DISC", "15.360");
        Press("DISC", "15.361");
        Press("CAL", "51.96");
        var cancel = new Arrival(0, null, "ST1", ReadingSource.Button, Time.GetUtcNow());
        Assert.Equal(VoidReason.Cancelled, Corrections.Cancel("DISC", cancel).VoidReason);
        Assert.Null(Corrections.Cancel("DISC", cancel));
        Assert.Equal(
            [ReadingState.Accepted, ReadingState.Voided, ReadingState.Accepted],
            Book.Get(id).Readings.Select(reading => reading.State)
        );
    }

    [Fact]
    public void Presses_from_many_threads_are_all_stored_once_and_only_the_wanted_number_is_judged()
    {
        var id = Start();
        Parallel.For(0, 40, new ParallelOptions { MaxDegreeOfParallelism = 4 }, press => Press("DISC", $"15.3{press + 55}"));
        var readings = Book.Get(id).Readings;
        Assert.Equal(Enumerable.Range(1, 40), readings.Select(reading => reading.Reading.Sequence));
        Assert.Equal(
            (40, 2),
            (
                readings.DistinctBy(reading => reading.Reading.Value).Count(),
                readings.Count(reading => reading.State == ReadingState.Accepted)
            )
        );
    }

    [Fact]
    public void Each_reading_sees_what_another_process_changed_since_the_one_before()
    {
        using var other = RecordsOf(Engine, Keys, Get<StationProfile>(), Get<StationClock>());
        var (id, log, register) = (Start(), Log, other.Get<InstrumentRegister>());
        Reading Take()
        {
            Time.Advance(TimeSpan.FromSeconds(2));
            return log.Take("DISC", new Arrival(15.37m, null, "frame", ReadingSource.Button, Time.GetUtcNow(), "port"));
        }
        Take();
        var second = Take();
        Assert.Equal(HoldReason.CheckFull, Take().Hold);

        other.Get<Corrections>().Void(id, second.Id, VoidReason.Dirt, null, Operator);
        Assert.Equal((4, null), Take() is var again ? (again.Sequence, again.Hold) : default);
        other.Get<ReadingLog>().Type(id, "CAL", "51.96", null, byKeyboard: false, Operator);
        Assert.Equal(6, Take().Sequence);
        register.SetService("DISC", false, "Dropped", Operator);
        Assert.Equal(HoldReason.Calibration, Take().Hold);
        register.SetService("DISC", true, "Checked", Operator);
        Assert.Equal(HoldReason.CheckFull, Take().Hold);
        other.Get<Certificates>().Add(
            "DISC",
            Certificate("DISC", -5) with
            {
                Supersedes = register.Get("DISC").Current.Id,
                Reason = "Wrong year",
            },
            Operator
        );
        Assert.Equal(HoldReason.Calibration, Take().Hold);
        Assert.True(Get<Verifier>().Verify().IsIntact);
    }

    [Fact]
    public void A_commit_that_fails_announces_nothing()
    {
        var (id, announced) = (Start(), 0);
        Store.Changed += () => announced++;
        Sql(
            Server is null
                ? "CREATE TRIGGER full BEFORE INSERT ON Readings BEGIN SELECT RAISE(ABORT, 'disk full'); END"
                : "ALTER TABLE Readings ADD CHECK (false)"
        );
        Assert.ThrowsAny<System.Data.Common.DbException>(() => Press("DISC", "15.360"));
        Assert.Equal((0, 0), (announced, Book.Get(id).Readings.Count));
    }

    [Fact]
    public void A_stored_reading_cannot_be_changed_or_removed()
    {
        var reading = Press("DISC", "15.360");
        Assert.Throws<InvalidOperationException>(() => Store.Write(Operator, db => db.Update(reading with { Value = 1 })));
        Assert.Throws<InvalidOperationException>(() => Store.Write(Operator, db => db.Remove(reading)));
    }
}
