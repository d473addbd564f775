using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Lots;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Audit;
using GearInspect.Records.Lots;
using GearInspect.Records.Registers;
using GearInspect.Records.Reporting;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

public class FitnessTests : Shop
{
    public FitnessTests()
    {
        Instruments.Add(Gauge("BP", InstrumentKind.GaugeBlock, 20, 20, 0.0001m), Operator);
        Certificates.Add("BP", Certificate("BP"), Operator);
    }

    private GaugeChecks Checks => Get<GaugeChecks>();

    [Fact]
    public void A_certificate_is_judged_by_the_limit_of_today_and_an_edit_that_leaves_the_limit_out_keeps_it()
    {
        Certify(error: 0.004m);
        Assert.Equal(Assessment.NotAssessed, Instruments.Get("DISC").Assessment);

        Limit(0.005m);
        Assert.Equal(Assessment.Fit, Instruments.Get("DISC").Assessment);

        Limit(0.004m);
        Limit(null);
        Assert.Equal(InstrumentStatus.Unfit, Instruments.Get("DISC").Status);
        Assert.Equal(["calibration.unfit"], Refused(() => Start()));

        Limit(0);
        Assert.Empty(Instruments.Get("DISC").Objections);
    }

    [Fact]
    public void An_unfit_certificate_opens_the_recall_and_stops_the_piece_in_hand()
    {
        Limit(0.004m);
        var nearLimit = Issue(Measured("1", "15.380"));
        var central = Issue(Measured("2"));
        var open = Measured("3");

        var entry = Certify(error: -0.007m);
        var recall = Get<Recall>().For("DISC", null, null);

        Assert.Equal((0.004m, 0.008m, "operator1"), (entry.Acceptance.MaxError, recall.Error, entry.RecordedBy));
        Assert.Equal(
            [(central.Number, false), (nearLimit.Number, true)],
            recall.Reports.Select(each => (each.Report.Number, each.CouldChange))
        );
        Assert.Equal(HoldReason.Calibration, Press("DISC", "15.371").Hold);
        Assert.Contains("inspection.uncovered", Refused(() => Issue(open)));
        Assert.Equal(["gate.foundOutWhenClosed"], Refused(() => Issuer.Reissue(nearLimit.Number, new Reissue("Idioma"), Operator)));
        Assert.Equal(Verdict.Pass, Issuer.Reissue(central.Number, new Reissue("Idioma"), Operator).Verdict);
    }

    [Fact]
    public void A_far_press_on_the_block_is_a_failed_check_that_a_second_press_does_not_undo()
    {
        Limit(0.004m, everyDays: 1);
        Checks.Ask(Instruments.Find("DISC"));
        Press("DISC", "20.100");
        Press("DISC", "20.000");

        Assert.Equal([(20.100m, false)], Checks.Of(Instruments.Find("DISC").Id).Select(each => (each.Check.Value, each.Check.Passed)));
        Assert.True(Instruments.Find("DISC").IsOutOfService);
    }

    [Theory]
    [InlineData("20.014", null)]
    [InlineData("20.015", "finding.checkError")]
    public void A_passed_check_with_an_error_of_over_half_the_tolerance_is_remarked_on(string value, string remark)
    {
        Limit(0.02m, everyDays: 1);
        Checks.Ask(Instruments.Find("DISC"));
        Press("DISC", value);
        var id = Measured();
        Issue(id);

        Assert.Equal(remark, Book.Get(id).Remarks().SingleOrDefault()?.Code);
    }

    [Fact]
    public void One_press_on_the_block_answers_the_question_and_no_other_press_is_a_check()
    {
        Limit(0.004m, everyDays: 1);
        Press("DISC", "20.050");
        Assert.Equal(["check.due"], Refused(() => Start()));

        Press("DISC", "15.368");
        Assert.Equal(15.368m, Checks.Ask(Instruments.Find("DISC")).Missed.Value);
        Press("DISC", "20.004");
        Press("DISC", "20.050");

        Assert.Equal([(20.004m, true)], Checks.Of(Instruments.Find("DISC").Id).Select(each => (each.Check.Value, each.Check.Passed)));
        Assert.Equal(3, Log.Unassigned(9).Count);
        var first = Measured();
        Issue(first);

        Time.Advance(TimeSpan.FromDays(1));
        Assert.Equal(["check.due"], Refused(() => Starter.StartNext(first, new NextPiece(null, true, new VisualInput(), 20), Operator)));
    }

    [Fact]
    public void A_failed_check_reaches_back_to_the_last_good_one_and_a_second_failure_does_not_shorten_that()
    {
        Limit(0.004m);
        Issue(Measured("1", "15.380", lot: "L0"));
        Check("20.001");
        var doubted = Issue(Measured("2", "15.380"));
        var lot = Get<LotBook>().Open(new LotInput("ENG-24", "L1", 1), Operator, isManager: true);
        var open = Measured("3", "15.380", lot: "L2");

        Check("20.009");
        Check("20.005");
        var recall = Get<Recall>().For("DISC", null, null);

        Assert.Equal((0.009m, doubted.Number), (recall.Error, Assert.Single(recall.Reports).Report.Number));
        Assert.Equal(InstrumentStatus.OutOfService, Instruments.Get("DISC").Status);
        Assert.Contains("gate.foundOut", Refused(() => Issue(open)));
        Assert.Equal(Verdict.Pending, Get<LotBook>().Get(lot.Id).Verdict);
    }

    [Fact]
    public void A_gauge_that_failed_needs_a_manager_and_a_good_check()
    {
        Limit(0.004m);
        Check("19.995");
        Instruments.SetService("DISC", true, "Zerado", Operator);
        Assert.Equal(["check.dueAfterFailure"], Refused(() => Start()));

        Check("20.000");

        Assert.Equal(Verdict.Pass, Issue(Measured(span: "15.382")).Verdict);
    }

    [Fact]
    public void A_slip_is_questioned_and_can_be_voided()
    {
        Limit(0.004m);
        var open = Measured(span: "15.380");
        Assert.Equal(["check.far"], Refused(() => Check("2.001")));
        var failed = Checks.Type("DISC", new CheckInput("BP", "2.001", Confirm: true), Operator);
        Assert.Contains("gate.foundOut", Refused(() => Issue(open)));

        Checks.Void("DISC", failed.Id, "Digitação", Operator);

        Assert.Equal(Verdict.Pass, Issue(open).Verdict);
        Assert.True(Get<Verifier>().Verify().IsIntact);
    }

    [Fact]
    public void A_check_needs_a_limit_and_a_block_in_date()
    {
        Assert.Equal(["check.noLimit"], Refused(() => Check("20.000")));
        Limit(0.004m);
        Assert.Equal(["check.notABlock"], Refused(() => Checks.Type("DISC", new CheckInput("PINS", "3.5"), Operator)));

        Time.Advance(TimeSpan.FromDays(101));
        Assert.Equal(["calibration.overdue"], Refused(() => Check("20.000")));
    }

    [Fact]
    public void Settings_enter_the_chain_when_they_change_and_only_then()
    {
        var log = Get<ConfigurationLog>();
        log.Note([new("Reports:RequireApproval", "true")], "T1");
        log.Note([new("Reports:RequireApproval", "true")], "T1");
        log.Note([new("Reports:RequireApproval", "false"), new("Profile:own", "{}")], "T1");

        Assert.Equal(
            ["Reports:RequireApproval: true → false; Profile:own: — → {}", "Reports:RequireApproval = true"],
            Get<AuditLog>().Page(null, 99).Where(entry => entry.Kind == "Configurations").Select(entry => entry.Label)
        );
    }

    [Fact]
    public void A_correction_keeps_the_points_and_the_place_of_its_entry()
    {
        Limit(0.004m);
        var good = Certify(error: 0);
        var bad = Certify(error: 0.01m);

        foreach (var wrong in new[] { bad, good })
            Certificates.Add(
                "DISC",
                Certificate("NEW") with
                {
                    CalibratedOn = Today,
                    Supersedes = wrong.Id,
                    Reason = "Validade",
                },
                Operator
            );

        Assert.Equal(InstrumentStatus.Unfit, Instruments.Get("DISC").Status);
    }

    [Fact]
    public void A_certificate_that_a_corrected_limit_made_unfit_keeps_its_recall_after_the_next()
    {
        Limit(0.04m);
        Issue(Measured(span: "15.356"));
        Certify(error: 0.01m);
        Limit(0.004m);

        Certify(error: 0);

        Assert.True(Assert.Single(Get<Recall>().For("DISC", null, null).Reports).CouldChange);
    }

    [Fact]
    public void A_good_check_at_another_size_neither_bounds_a_recall_nor_answers_a_failure()
    {
        Limit(0.004m);
        Instruments.Add(Gauge("BP1", InstrumentKind.GaugeBlock, 1, 1), Operator);
        Certificates.Add("BP1", Certificate("BP1"), Operator);
        Issue(Measured());
        Checks.Type("DISC", new CheckInput("BP1", "1.000"), Operator);

        Check("20.010");
        Checks.Type("DISC", new CheckInput("BP1", "1.000"), Operator);

        Assert.Single(Get<Recall>().For("DISC", null, null).Reports);
        Assert.Equal("check.dueAfterFailure", Instruments.Get("DISC").DueCheck.Code);
    }

    [Fact]
    public void A_piece_that_lay_open_for_days_passes_only_after_a_new_check()
    {
        Limit(0.004m, everyDays: 1);
        Check("20.000");
        var id = Start();
        Time.Advance(TimeSpan.FromDays(5));
        Thermometers.Type(id, 20, Operator);
        foreach (var (tag, value) in new[] { ("CAL", "51.96"), ("DISC", "15.368"), ("DISC", "15.370") })
            Press(tag, value);

        Assert.Equal(["gate.checkDue"], Refused(() => Issue(id)));
        Check("20.001");
        Assert.Equal(Verdict.Pass, Issue(id).Verdict);
    }

    private IntermediateCheck Check(string value) => Checks.Type("DISC", new CheckInput("BP", value), Operator);

    private Calibration Certify(decimal error) =>
        Certificates.Add(
            "DISC",
            Certificate("NEW") with
            {
                CalibratedOn = Today,
                Points = [new PointInput(15, 15 + error, 0.001m)],
            },
            Operator
        );

    private void Limit(decimal? maxError, int? everyDays = null)
    {
        var input = Gauge("DISC", InstrumentKind.GearMicrometer, 0, 25) with
        {
            Connection = Instruments.Find("DISC").Connection,
            Reason = "Critério",
        };
        Instruments.Update("DISC", input with { MaxError = maxError, CheckEveryDays = everyDays }, Operator);
    }
}

public class FitnessOnPostgres : FitnessTests, IOnPostgres;
