using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Reporting;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

/// <summary>What the register and other inspections mean for a report, at its issue, approval and reissue.</summary>
public class GateTests : Shop
{
    [Theory]
    [InlineData(0.020, true), InlineData(0.001, false)]
    public void A_gauge_found_out_stops_a_pass_if_the_error_could_change_it(double error, bool stops)
    {
        var id = Measured(span: "15.356");
        FindOut((decimal)error);
        if (stops)
            Assert.Equal(["gate.foundOut"], Refused(() => Issue(id)));
        else
            Assert.Equal(Verdict.Pass, Issue(id).Verdict);
    }

    [Fact]
    public void The_same_gate_stands_before_an_approval_and_a_reissue_but_lets_a_failure_through()
    {
        var issued = Issue(Measured("001", "15.356"));
        var failed = Issue(Measured("002", "15.300"));
        Open(requiresApproval: true);
        var waiting = Measured("003", "15.356");
        Assert.Null(Issue(waiting));
        FindOut(0.02m);

        Assert.Equal(["gate.foundOutWhenClosed"], Refused(() => Issuer.Issue(waiting, Language.Portuguese, Operator, mayApprove: true)));
        Assert.Equal(
            ["gate.foundOutWhenClosed"],
            Refused(() => Issuer.Reissue(issued.Number, new Reissue("Typo", Order: "OS-2"), Operator))
        );
        Assert.Equal(Verdict.Fail, Issuer.Reissue(failed.Number, new Reissue("Typo", Order: "OS-2"), Operator).Verdict);
    }

    [Fact]
    public void A_corrected_uncertainty_stops_a_reissue_and_leaves_the_issued_figures_as_they_were()
    {
        var guarded = Span with
        {
            Readings = 1,
            Rule = DecisionRule.GuardBand,
            Uncertainty = new UncertaintySpec(TemperatureDifference: 0),
        };
        Parts.Add(Part(guarded) with { Number = "GUARDED" }, Operator);
        var id = Starter.Start(Usual with { Part = "GUARDED" }, Operator).Id;
        Press("DISC", "15.359");
        var report = Issue(id);
        var correction = Certificate("DISC") with
        {
            Uncertainty = 0.008m,
            Supersedes = Instruments.Get("DISC").Current.Id,
            Reason = "Typo",
        };
        Certificates.Add("DISC", correction, Operator);

        Assert.Equal(["gate.worseToday"], Refused(() => Issuer.Reissue(report.Number, new Reissue("Typo", Order: "OS-2"), Operator)));

        // U = 2·√((0.002/2)² + 0.001²/12) = 0.00208 mm, rounded upward.
        Assert.Equal((Verdict.Pass, 0.0021m), (Book.Get(id).Verdict, Book.Get(id).Steps[0].Target.GuardBand));
    }

    [Fact]
    public void A_failure_that_was_abandoned_is_named_by_the_pass_that_follows()
    {
        Book.Abandon(Measured(span: "15.340"), "Again", Operator);
        var report = Issue(Measured());
        Assert.Equal(InspectionStatus.Abandoned, Assert.Single(report.EarlierFailures).Status);
        Assert.Equal(["finding.failedBefore"], Book.AsReported(report).Remarks().Select(remark => remark.Code));
    }

    [Fact]
    public void An_earlier_failure_follows_the_serial_number_that_its_report_now_has()
    {
        var mistyped = Issue(Measured("007", "15.340"));
        var again = Measured("001");
        var corrected = Issuer.Reissue(mistyped.Number, new Reissue("Typo", Serial: "001"), Operator);
        Assert.Equal(corrected.Number, Assert.Single(Issue(again).EarlierFailures).Report);
        Assert.Empty(Issue(Measured("007")).EarlierFailures);
    }

    [Fact]
    public void A_recall_reaches_back_past_a_certificate_of_the_same_visit_and_lists_open_inspections()
    {
        var report = Issue(Measured("001", "15.356"));
        Time.Advance(TimeSpan.FromDays(29));
        var open = Measured("002", "15.356");
        Time.Advance(TimeSpan.FromDays(1));
        Certificates.Add("DISC", OfToday("AS-LEFT"), Operator);
        FindOut(0.02m);

        var recall = Get<Recall>().For("DISC", error: null, since: null);
        Assert.Equal([(report.Number, true)], recall.Reports.Select(row => (row.Report.Number, row.CouldChange)));
        Assert.Equal([(open, true)], recall.Unreported.Select(row => (row.Inspection.Record.Inspection.Id, row.CouldChange)));
    }

    [Theory]
    [InlineData("Lote-A", "Ab-1X", "LOTE-A", "AB-1x"), InlineData("Produção", "Peça-1", "PRODUÇÃO", "PEÇA-1")]
    public void An_earlier_failure_is_found_in_any_letter_case(string lot, string serial, string lotAgain, string serialAgain)
    {
        foreach (var (first, again) in new[] { (lot, lotAgain), (lotAgain + "2", lot + "2") })
        {
            var failed = Issue(Measured(serial, "15.340", first));
            Assert.Equal(failed.Number, Assert.Single(Issue(Measured(serialAgain, "15.370", again)).EarlierFailures).Report);
        }
    }

    [Fact]
    public void A_thin_chord_that_was_abandoned_before_its_tip_was_read_counts_as_a_failure()
    {
        Parts.Add(Part(Tip, Chord) with { Number = "CHORD" }, Operator);
        var request = Usual with { Part = "CHORD", Instruments = ["CAL", "TOOTH"] };
        var first = Starter.Start(request, Operator).Id;
        Log.Type(first, "TOOTH", "2.80", null, byKeyboard: false, Operator);
        Book.Abandon(first, "Again", Operator);

        Assert.Single(Book.Get(Starter.Start(request, Operator).Id).Record.EarlierFailures);
    }

    [Fact]
    public void A_report_names_the_certificate_that_covers_a_reading_whose_own_was_corrected_to_have_lapsed()
    {
        var id = Measured();
        var lapsed = Certificate("DISC", dueInDays: -1) with
        {
            Certificate = "FIX",
            Supersedes = Instruments.Get("DISC").Current.Id,
            Reason = "Typo",
        };
        Certificates.Add("DISC", lapsed, Operator);
        Certificates.Add("DISC", OfToday("NEW") with { CalibratedOn = Today.AddDays(-3) }, Operator);

        var inspection = Book.AsReported(Issue(id));
        var named = inspection.CertificatesOf(inspection.InstrumentsUsed().Single(item => item.Instrument.Tag == "DISC"), Get<StationClock>().DayOf);
        Assert.Equal(["CERT-DISC", "FIX", "NEW"], named.Select(entry => entry.Certificate));
    }

    private CalibrationInput OfToday(string number) =>
        Certificate("DISC") with
        {
            Certificate = number,
            CalibratedOn = Get<StationClock>().Today,
            DueOn = Get<StationClock>().Today.AddYears(1),
        };

    private void FindOut(decimal error) => Certificates.Add("DISC", OfToday("AS-FOUND") with { FoundError = error }, Operator);
}
