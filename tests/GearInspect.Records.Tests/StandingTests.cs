using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Lots;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Audit;
using GearInspect.Records.Lots;
using GearInspect.Records.Pieces;
using GearInspect.Records.Queries;
using GearInspect.Records.Registers;
using GearInspect.Records.Reporting;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

/// <summary>The span's limits are 15.354 and 15.382, and each piece's first reading is 15.368.</summary>
public class StandingTests : Shop
{
    private Standings Standings => Get<Standings>();

    private LotBook Lots => Get<LotBook>();

    [Fact]
    public void A_second_and_smaller_finding_takes_no_report_off_the_recall()
    {
        var by10 = Issue(Measured("1", "15.372"));
        var by2 = Issue(Measured("2", "15.380"));
        Time.Advance(TimeSpan.FromDays(1));
        FindOut("DISC", 0.012m);
        Check("20.006");

        var recall = Get<Recall>().For("DISC", null, null);

        Assert.Equal([0.012m, 0.006m], recall.Findings.Select(finding => finding.Error));
        Assert.Equal([by2.Number, by10.Number], Recalled("DISC"));
        Assert.Equal(2, Get<Recall>().For("DISC", 0.001m, null).Reports.Count(each => each.CouldChange));
    }

    [Fact]
    public void A_reissued_report_is_recalled_once_and_stays_on_the_day_of_its_first_issue()
    {
        var first = Issue(Measured("1", "15.380"));
        Time.Advance(TimeSpan.FromDays(3));
        var again = Issuer.Reissue(first.Number, new Reissue("Cliente errado", Customer: "Outro"), Operator);
        Check("20.006");

        Assert.Equal([again.Number], Recalled("DISC"));
        Assert.Equal((Standing.Replaced, Standing.InDoubt), (Standings.Of(first).Value, Standings.Of(again).Value));
        Assert.Equal(2, Archive.List(0, 9, new ReportFilter(Q: "ENG-24", From: Today, To: Today)).Count);
        Assert.Empty(Archive.List(0, 9, new ReportFilter(From: Today.AddDays(1))));
    }

    [Fact]
    public void The_order_of_the_records_decides_what_a_failed_check_touches_and_the_clock_does_not()
    {
        var before = Issue(Measured("1", "15.380"));
        Time.AdjustTime(Time.GetUtcNow().AddHours(-1));
        Check("20.001");
        Time.AdjustTime(Time.GetUtcNow().AddHours(-1));
        var between = Issue(Measured("2", "15.380"));
        Time.AdjustTime(Time.GetUtcNow().AddHours(-1));
        Check("20.006");

        Assert.Equal((Standing.InForce, Standing.InDoubt), (Standings.Of(before).Value, Standings.Of(between).Value));
    }

    [Fact]
    public void A_block_that_is_found_out_unsettles_its_checks_only_if_they_could_have_failed()
    {
        Check("20.001");
        var report = Issue(Measured("1", "15.380"));
        FindOut("BP", 0.003m);
        Assert.Equal(Standing.InForce, Standings.Of(report).Value);
        Assert.Null(Instruments.Get("DISC").DueCheck);

        FindOut("BP", 0.004m);
        Assert.Equal([report.Number], Recalled("BP"));
        Assert.Equal(["check.dueAfterBlock"], Refused(() => Start("2")));

        Time.Advance(TimeSpan.FromMinutes(1));
        Check("20.001");
        Assert.Equal(Standing.InForce, Standings.Of(Issue(Measured("2", "15.380"))).Value);
        Assert.Equal(Standing.InDoubt, Standings.Of(report).Value);
    }

    [Fact]
    public void A_finding_outlives_the_limit_that_made_it()
    {
        var report = Issue(Measured("1", "15.380"));
        Certificates.Add("DISC", Certificate("NEW") with { CalibratedOn = Today, Points = [new PointInput(15, 15.02m, 0.001m)] }, Operator);
        Limit(0);

        Assert.Equal([report.Number], Recalled("DISC"));
    }

    [Fact]
    public void A_failure_is_withdrawn_only_when_it_is_in_doubt_and_counts_until_then()
    {
        var lot = OpenLot(sample: 2);
        var by2 = Issue(Measured("1", "15.384"));
        var by18 = Issue(Measured("2", "15.400"));
        Assert.Equal(["withdraw.stands"], Refused(() => Standings.Withdraw(by2.Number, "Incomoda", Operator)));

        Check("20.006");
        Assert.Equal((Standing.InDoubt, 2), (Standings.Of(by2).Value, Lots.Get(lot).Failed));
        Assert.Equal(["withdraw.stands"], Refused(() => Standings.Withdraw(by18.Number, "Incomoda", Operator)));
        Assert.Equal(["input.required"], Refused(() => Standings.Withdraw(by2.Number, " ", Operator)));

        Standings.Withdraw(by2.Number, "Micrômetro com erro", Operator);
        Assert.Equal((Standing.Withdrawn, 1), (Standings.Of(by2).Value, Lots.Get(lot).Failed));
        Assert.Equal(["report.withdrawn"], Refused(() => Standings.Withdraw(by2.Number, "De novo", Operator)));
        Assert.Equal(["report.withdrawn"], Refused(() => Issuer.Reissue(by2.Number, new Reissue("De volta"), Operator)));
    }

    [Fact]
    public void A_revision_allows_a_withdrawal_only_if_its_limits_would_pass_the_piece()
    {
        var failed = Issue(Measured("1", "15.390"));
        Parts.Revise("ENG-24", Part(Tip with { Lower = 51.8m }, Span with { Upper = 15.389m }), "Outro limite", Operator);
        Assert.Equal(["withdraw.stands"], Refused(() => Standings.Withdraw(failed.Number, "Revisado", Operator)));

        Parts.Revise("ENG-24", Part(Span with { Upper = 15.390m }, Tip), "Limite corrigido", Operator);
        Assert.Equal(failed.Number, Standings.Withdraw(failed.Number, "Revisado", Operator).Report);
    }

    [Fact]
    public void A_lot_names_its_revisions_and_the_passes_that_the_newest_limits_would_fail()
    {
        var lot = OpenLot(sample: 3);
        Issue(Measured("1", "15.380"));
        Issue(Measured("2", "15.370"));
        Parts.Revise("ENG-24", Part(Tip, Span with { Upper = 15.375m }), "Limite corrigido", Operator);
        Issue(Measured("3"));

        Assert.Equal(["lot.revisions", "lot.outsideNewestLimits"], Lots.Get(lot).Remarks().Select(remark => remark.Code));
        Assert.Equal("1", Assert.Single(Lots.Get(lot).OutsideNewestLimits).Serial);
    }

    [Fact]
    public void A_scrapped_piece_neither_starts_nor_passes_until_a_manager_takes_that_back()
    {
        var passed = Issue(Measured("A 1"));
        var failed = Issue(Measured("a1", "15.390"));
        var open = Measured("A1");
        Get<Dispositions>().OnReport(failed.Number, new DispositionInput(Decision.Scrap, "Dente grosso"), Operator);

        Assert.Equal(["piece.scrapped"], Refused(() => Issue(open)));
        Assert.Equal(["standing.failedSince", "standing.scrapped"], Standings.Of(passed).Reasons.Select(reason => reason.Code));
        Book.Abandon(open, "Refugada", Operator);
        Assert.Equal(["piece.scrapped"], Refused(() => Start("a 1", "l1")));

        Get<Dispositions>().OnReport(failed.Number, new DispositionInput(Decision.Rework, "Dá para retificar"), Operator);
        Assert.Equal(Standing.InForce, Standings.Of(Issue(Measured("A1"))).Value);
    }

    [Theory]
    [InlineData(true, "Fail")]
    [InlineData(false, "Pass")]
    public void A_held_reading_of_a_cancelled_piece_keeps_the_lot_pending_until_it_is_settled(bool isTrueSize, string verdict)
    {
        var lot = OpenLot(sample: 1);
        var cancelled = Start("1");
        var held = Press("CAL", "49.50");
        Assert.NotNull(held.Hold);
        Book.Abandon(cancelled, "Peça errada", Operator);
        Issue(Measured("2"));
        Assert.Equal(Verdict.Pending, Lots.Get(lot).Verdict);

        if (isTrueSize)
            Corrections.ConfirmOrSettle(cancelled, held.Id, null, Operator);
        else
            Corrections.VoidOrSettle(cancelled, held.Id, VoidReason.WrongPlace, null, Operator);

        Assert.Equal(Enum.Parse<Verdict>(verdict), Lots.Get(lot).Verdict);
        Assert.Equal(["inspection.closed"], Refused(() => Corrections.VoidOrSettle(cancelled, held.Id, VoidReason.Dirt, null, Operator)));
    }

    [Fact]
    public void A_certificate_stays_in_doubt_after_its_piece_passes_again_until_it_is_replaced()
    {
        var lot = OpenLot(sample: 1);
        Issue(Measured("1", "15.380"));
        var certificates = Get<LotCertificates>();
        var first = certificates.Issue(lot, Language.Portuguese, null, Operator, isManager: true);
        FindOut("DISC", 0.005m);
        Issue(Measured("1", "15.370"));
        Assert.Equal((Verdict.Pass, Standing.InDoubt), (Lots.Get(lot).Verdict, certificates.StandingOf(first).Value));

        var second = certificates.Issue(lot, Language.Portuguese, "Peça medida de novo", Operator, isManager: true);
        Assert.Equal((Standing.Replaced, Standing.InForce), (certificates.StandingOf(first).Value, certificates.StandingOf(second).Value));
    }

    [Fact]
    public void A_failure_that_was_begun_before_a_pass_and_ends_after_it_puts_the_pass_in_doubt()
    {
        var failing = Starter.Start(Usual with { Serial = "1", Instruments = ["CAL2", "DISC2"] }, Operator).Id;
        var passed = Issue(Measured("1"));
        Log.Type(failing, "DISC2", "15.390", null, false, Operator);
        Book.Abandon(failing, "Dente grosso", Operator);

        Assert.Equal(passed.Number, Assert.Single(Standings.InDoubt()).Attempt.Report);
    }

    [Fact]
    public void Taking_the_limit_away_does_not_free_a_gauge_whose_last_check_failed()
    {
        Check("20.006");
        Instruments.SetService("DISC", true, "De volta", Operator);
        Limit(0);

        Assert.Equal(["check.dueAfterFailure"], Refused(() => Start()));
    }

    [Fact]
    public void A_reissue_that_brings_another_decision_to_a_scrapped_piece_does_not_take_the_scrapping_back()
    {
        Get<Dispositions>().OnReport(Issue(Measured("1", "15.390")).Number, new DispositionInput(Decision.Scrap, "Grosso"), Operator);
        var other = Issue(Measured("2", "15.390"));
        Get<Dispositions>().OnReport(other.Number, new DispositionInput(Decision.Rework, "Retificar"), Operator);
        Issuer.Reissue(other.Number, new Reissue("Série errada", Serial: "1"), Operator);

        Assert.Equal(["piece.scrapped"], Refused(() => Start("1")));
    }

    [Fact]
    public void A_certificate_is_in_doubt_while_its_lot_is_scrap_and_once_a_listed_piece_has_left_the_lot()
    {
        var lot = OpenLot(sample: 1);
        var passed = Issue(Measured("1"));
        Get<LotCertificates>().Issue(lot, Language.Portuguese, null, Operator, isManager: true);
        Issue(Measured("2"));
        var failed = Issue(Measured("3", "15.390"));
        Get<Dispositions>().OnLot(lot, new DispositionInput(Decision.Scrap, "Reprovado"), Operator);
        Issuer.Reissue(failed.Number, new Reissue("Lote errado", Lot: "L2"), Operator);
        Assert.Equal((Verdict.Pending, Standing.InDoubt), (Lots.Get(lot).Verdict, Lots.Get(lot).Standing.Value));

        Get<Dispositions>().OnLot(lot, new DispositionInput(Decision.Concession, "A peça era de outro lote"), Operator);
        Assert.Empty(Get<DoubtedLots>().Given([]));

        Issuer.Reissue(passed.Number, new Reissue("Lote errado", Lot: "L2"), Operator);
        Assert.Equal("standing.leftTheLot", Assert.Single(Assert.Single(Get<DoubtedLots>().Given([])).Standing.Reasons).Code);
    }

    [Fact]
    public void A_changed_index_of_pieces_is_found_and_a_missing_one_is_built_again()
    {
        var lot = OpenLot(sample: 1);
        Issue(Measured("1", "15.390"));
        Sql("UPDATE \"PieceEntries\" SET \"Lot\" = 'elsewhere'");
        Assert.Equal(Tampering.Misfiled, Assert.Single(Get<Verifier>().Verify().Findings).What);

        Sql("DELETE FROM \"PieceEntries\"");
        Open();
        Assert.Equal(Verdict.Fail, Lots.Get(lot).Verdict);
        Assert.True(Get<Verifier>().Verify().IsIntact);
    }

    protected override void Furnish()
    {
        base.Furnish();
        Instruments.Add(Gauge("BP", InstrumentKind.GaugeBlock, 20, 20, 0.0001m), Operator);
        Certificates.Add("BP", Certificate("BP"), Operator);
        Limit(0.004m);
        foreach (var spare in UsualKit.Where(input => input.Tag is "CAL" or "DISC").Select(input => input with { Tag = input.Tag + "2" }))
        {
            Instruments.Add(spare, Operator);
            Certificates.Add(spare.Tag, Certificate(spare.Tag), Operator);
        }
    }

    private Guid OpenLot(int sample) =>
        Lots.Open(new LotInput("ENG-24", "L1", 40, new Sampling(Sample: sample, Accept: 0)), Operator, isManager: true).Id;

    private void Check(string value) => Get<GaugeChecks>().Type("DISC", new CheckInput("BP", value), Operator);

    private void FindOut(string tag, decimal error) =>
        Certificates.Add(tag, Certificate($"{error}") with { CalibratedOn = Get<StationClock>().Today, FoundError = error }, Operator);

    private IEnumerable<string> Recalled(string tag) =>
        Get<Recall>().For(tag, null, null).Reports.Where(each => each.CouldChange).Select(each => each.Report.Number);

    private void Limit(decimal maxError)
    {
        var input = Gauge("DISC", InstrumentKind.GearMicrometer, 0, 25) with { Connection = Instruments.Find("DISC").Connection };
        Instruments.Update("DISC", input with { MaxError = maxError, Reason = "Critério" }, Operator);
    }
}

public class StandingOnPostgres : StandingTests, IOnPostgres;
