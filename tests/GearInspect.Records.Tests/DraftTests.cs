using GearInspect.Inspections.Instruments;
using GearInspect.Records.Audit;
using GearInspect.Records.Chain;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

public class DraftTests : Shop
{
    private static readonly Connection Cable = new() { Port = "COM9", Protocol = "mitutoyo" };

    [Fact]
    public void A_draft_stores_nothing_until_its_commit_and_then_has_an_audit_entry_for_every_record()
    {
        var before = Get<Verifier>().Verify().Entries;
        var draft = Instruments.Draft(Operator);
        draft.Certify(draft.Find("cal"), draft.Checked(Certificate("SECOND")));
        var added = draft.Add(Input("TOOTH") with { Tag = "NEW", Reason = "Bought" });
        draft.SetService(added, inService: false, "Dropped");
        draft.Certify(added, draft.Checked(Certificate("NEW")));
        draft.Update(draft.Find("TOOTH"), Input("TOOTH") with { Location = "Sala 2", Reason = "Moved" });
        Assert.Null(Instruments.Find("NEW"));

        var checkedAt = Time.GetUtcNow();
        Assert.True(draft.TryCommit());

        var entry = Instruments.Get("new");
        Assert.True(entry.Instrument.IsOutOfService);
        Assert.True(Assert.Single(entry.Calibrations).RecordedAt > checkedAt);
        Assert.Equal(["Dropped", "Bought"], Instruments.History(added.Id).Select(change => change.Reason));
        Assert.Equal("Sala 2", Instruments.Find("TOOTH").Location);
        Assert.Equal(["1 Bought", "2 Dropped"], AuditOf(added.Id));
        Assert.Equal(["1 ", "2 Moved"], AuditOf(Instruments.Find("TOOTH").Id));
        Assert.Equal(before + 8, Get<AuditChain>().Notes.Witnessed("T1").Sequence);

        Issue(Measured());
        Assert.True(Get<Verifier>().Verify().IsIntact);
    }

    [Fact]
    public void Parts_are_added_and_revised_together()
    {
        var draft = Parts.Draft(Operator);
        draft.Add(Part(Span) with { Number = "NEW" });
        draft.Revise(draft.Find("eng-24"), Part(Span), "No tip");

        Assert.True(draft.TryCommit());

        Assert.Equal(1, Parts.Find("new").Revision);
        Assert.Equal(["1 No tip"], AuditOf(Parts.Find("ENG-24").Id));
        Assert.Equal(2, Parts.Find("ENG-24").Revision);
        Assert.True(Get<Verifier>().Verify().IsIntact);
    }

    [Theory]
    [InlineData("service"), InlineData("certificate"), InlineData("inspection")]
    public void A_draft_of_instruments_is_not_stored_over_a_change_that_it_has_not_seen(string change)
    {
        var draft = Instruments.Draft(Operator);
        draft.Update(draft.Find("CAL"), Input("CAL") with { Location = "Sala 2", Reason = "Moved" });
        if (change == "service")
            Instruments.SetService("CAL", false, "Dropped", Operator);
        else if (change == "certificate")
            Certificates.Add("CAL", Certificate("SECOND"), Operator);
        else
            Start();

        Assert.False(draft.TryCommit());
        Assert.NotEqual("Sala 2", Instruments.Find("CAL").Location);
    }

    [Fact]
    public void A_draft_of_parts_is_not_stored_over_a_revision_that_it_has_not_seen()
    {
        var draft = Parts.Draft(Operator);
        draft.Revise(draft.Find("ENG-24"), Part(Span), "Mine");
        Parts.Revise("ENG-24", Part(Tip), "Theirs", Operator);

        Assert.False(draft.TryCommit());
        Assert.Equal(["Theirs", ""], Parts.History("ENG-24").Select(revision => revision.Reason));
    }

    [Fact]
    public void Work_at_the_bench_does_not_spoil_a_draft_of_other_instruments()
    {
        var draft = Instruments.Draft(Operator);
        draft.Update(draft.Find("TOOTH"), Input("TOOTH") with { Location = "Sala 2", Reason = "Moved" });
        Measured();

        Assert.True(draft.TryCommit());
        Assert.True(Get<Verifier>().Verify().IsIntact);
    }

    [Fact]
    public void A_gauge_that_a_draft_plugs_in_sends_to_the_inspection_that_has_it()
    {
        var register = Instruments;
        register.Update("CAL", Input("CAL") with { Reason = "Unplugged" }, Operator);
        var id = Start();
        var announced = 0;
        register.ConnectionsChanged += () => announced++;

        var draft = register.Draft(Operator);
        draft.Update(draft.Find("CAL"), Input("CAL") with { Connection = Cable, Reason = "Plugged in" });
        Assert.True(draft.TryCommit());

        Assert.Equal(id, Press("CAL", "51.96").InspectionId);
        Assert.Equal(1, announced);
    }

    [Fact]
    public void A_row_that_the_database_refuses_takes_the_whole_draft_with_it()
    {
        var before = Get<Verifier>().Verify().Entries;
        var draft = Instruments.Draft(Operator);
        var added = draft.Add(Input("TOOTH") with { Tag = "NEW" });
        draft.Certify(added with { Id = Guid.NewGuid() }, draft.Checked(Certificate("ORPHAN")));

        Assert.ThrowsAny<System.Data.Common.DbException>(() => draft.TryCommit());

        Assert.Null(Instruments.Find("NEW"));
        Assert.Equal(before, Get<Verifier>().Verify().Entries);
        Issue(Measured());
        Assert.True(Get<Verifier>().Verify().IsIntact);
    }

    private static InstrumentInput Input(string tag) => UsualKit.Single(input => input.Tag == tag);

    private List<string> AuditOf(Guid record)
    {
        var entries = Store.Read(db => db.AuditEntries.Where(row => row.RecordId == record).OrderBy(row => row.Sequence).ToList());
        return entries.ConvertAll(entry => $"{entry.Version} {entry.Reason}");
    }
}

public class DraftsOnPostgres : DraftTests, IOnPostgres;
