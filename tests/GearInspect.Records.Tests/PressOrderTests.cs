using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Readings;
using GearInspect.Records.Chain;
using GearInspect.Records.Inspecting;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

/// <summary>Presses that come back from the spool after a restart, with times that a stepped clock has made useless.</summary>
public class PressOrderTests : Shop
{
    [Theory, InlineData(-3600), InlineData(3600)]
    public void A_press_joins_the_piece_that_was_open_whatever_its_time_says(int clockStep)
    {
        var id = Start();
        var press = Kept(15.361m, clockStep);
        Open();
        Assert.Equal(id, Log.Take("DISC", press).InspectionId);
    }

    [Theory, InlineData(-3600), InlineData(3600)]
    public void A_press_joins_no_later_piece_and_names_the_one_that_ended_without_it(int clockStep)
    {
        var first = Start();
        var inTheFirst = Kept(15.361m, clockStep);
        Book.Abandon(first, "Ended ahead", Operator);
        var betweenThem = Kept(15.362m, clockStep);
        Start("002");
        Open();

        var stored = Log.Take("DISC", inTheFirst);
        Assert.Null(stored.InspectionId);
        Assert.Null(Log.Take("DISC", betweenThem).InspectionId);
        Assert.Equal(first, Get<PressOrder>().EndedAheadOf(inTheFirst, stored.InstrumentId.Value).Id);
        Assert.Null(Get<PressOrder>().EndedAheadOf(betweenThem, stored.InstrumentId.Value));
    }

    [Fact]
    public void The_order_holds_when_a_power_cut_left_the_chains_note_behind()
    {
        var note = Path.Combine(Keys, "T1.head");
        var beforeTheStart = File.ReadAllBytes(note);
        var id = Start();
        File.WriteAllBytes(note, beforeTheStart);
        Open();
        using (var db = Store.Open())
            Get<AuditChain>().CatchUp(db);

        Assert.Equal(id, Log.Take("DISC", Kept(15.361m, 0)).InspectionId);
    }

    [Theory, InlineData(-3600), InlineData(3600)]
    public void A_cancel_that_is_taken_up_again_voids_its_own_press_and_no_other(int clockStep)
    {
        var id = Start();
        var bad = Press("DISC", "15.300");
        var cancel = Kept(0, clockStep);
        Assert.Null(Corrections.Cancel("DISC", cancel, follows: Guid.NewGuid()));
        Assert.Equal(bad.Id, Corrections.Cancel("DISC", cancel).ReadingId);

        Press("DISC", "15.301");
        Assert.Null(Corrections.Cancel("DISC", cancel));
        Assert.Null(Corrections.Cancel("DISC", cancel, follows: bad.Id));
        Assert.Equal([ReadingState.Voided, ReadingState.Accepted], Book.Get(id).Readings.Select(reading => reading.State));
    }

    private Arrival Kept(decimal value, int clockStep) =>
        new(value, null, "frame", ReadingSource.Button, Time.GetUtcNow().AddSeconds(clockStep), "port")
        {
            ChainPosition = Get<AuditChain>().Position,
            IsRecovered = true,
            MayBeStored = true,
        };
}
