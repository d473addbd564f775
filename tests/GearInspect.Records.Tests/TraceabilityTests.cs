using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Audit;
using GearInspect.Records.Pieces;
using GearInspect.Records.Reporting;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

public class TraceabilityTests : Shop
{
    private static readonly Person Manager = new("manager1", "Conta do Gerente");

    [Fact]
    public void A_reissue_has_a_new_number_names_the_old_report_and_leaves_it_as_it_was()
    {
        var id = Measured();
        var old = Issue(id);
        var pdf = Archive.Pdf(old);
        Assert.Equal(["input.required"], Refused(() => Issuer.Reissue(old.Number, new Reissue(), Manager)));

        var again = Issuer.Reissue(old.Number, new Reissue("Wrong customer", Customer: "Outro"), Manager);
        Assert.Equal(
            ("T1-2026-00002", old.Number, "Outro", "L1", old.Verdict),
            (again.Number, again.Replaces, again.Customer, again.Lot, again.Verdict)
        );
        Assert.Equal((again.Number, again.Number), (Get<Standings>().Of(old).ReplacedBy, Archive.Of(id).Number));
        Assert.Equal(pdf, Archive.Pdf(Archive.Get(old.Number)));
        Assert.Equal(["report.replaced"], Refused(() => Issuer.Reissue(old.Number, new Reissue("Twice"), Manager)));
    }

    [Fact]
    public void Reports_issued_at_once_from_two_connections_have_no_gap_and_no_repeat()
    {
        var typed = Usual with
        {
            Part = "Typed",
            Instruments = ["TOOTH"],
            Gear = new GearSpec { Teeth = 24, Module = 2 },
            Checks = [Chord],
            Visual = new VisualInput(["dents"], Rejected: true),
        };
        var ids = Enumerable.Range(0, 12).Select(_ => Starter.Start(typed, Operator).Id).ToList();
        using var other = RecordsOf(Engine, Keys, Get<StationProfile>(), Get<StationClock>());

        // Each inspection is issued twice, and one of the two must lose.
        var refused = 0;
        Parallel.ForEach(
            ids.SelectMany(id => new[] { (id, Issuer), (id, other.Get<ReportIssuer>()) }),
            new ParallelOptions { MaxDegreeOfParallelism = 4 },
            each =>
            {
                if (
                    Record.Exception(() => each.Item2.Issue(each.id, Language.English, Operator))
                    is RefusalException
                )
                    Interlocked.Increment(ref refused);
            }
        );
        Assert.Equal(Enumerable.Range(1, 12), Archive.List(0, 100).Select(line => line.Report.Sequence).Order());
        Assert.Equal((12, true), (refused, Get<Verifier>().Verify().IsIntact));
    }

    [Fact]
    public void Where_approval_is_required_an_operator_hands_in_and_goes_on_and_a_manager_issues_or_declines()
    {
        Open(requiresApproval: true);
        var (first, second) = (Measured(), Guid.Empty);
        Assert.Null(Issue(first));
        Assert.Null(Issue(second = Measured("002")));
        Assert.Equal(["inspection.closed"], Refused(() => Issue(first)));
        Assert.Equal(["inspection.closed"], Refused(() => Book.Abandon(second, "Not mine to decline", Operator)));
        Assert.Equal((2, 0), (Book.AwaitingApproval().Count, Archive.List(0, 9).Count));

        var report = Issuer.Issue(first, Language.Portuguese, Manager, mayApprove: true);
        Book.Abandon(second, "Wrong drawing", Manager, mayApprove: true);
        Assert.Equal(
            (true, "manager1", InspectionStatus.Issued),
            (report.IsApproved, report.IssuedBy.UserName, Book.Get(first).Record.Status)
        );
        Assert.Empty(Book.AwaitingApproval());
    }

    [Fact]
    public void A_recall_lists_the_reports_since_the_last_good_calibration_and_marks_those_near_a_limit()
    {
        Issue(Measured("before", "15.381"));
        Time.Advance(TimeSpan.FromDays(5));
        Certificates.Add("DISC", Certificate("GOOD", 370), Manager);
        foreach (var (serial, span) in new[] { ("safe", "15.370"), ("near", "15.380"), ("just out", "15.351"), ("scrap", "15.300") })
            Issue(Measured(serial, span));
        Time.Advance(TimeSpan.FromDays(5));
        Certificates.Add("DISC", Certificate("BAD", 375) with { FoundError = -0.004m }, Manager);

        var found = Get<Recall>().For("DISC", null, null);
        Assert.Equal((0.004m, Today.AddDays(5)), (found.Error, found.Since));
        Assert.Equal(
            [("scrap", false), ("just out", true), ("near", true), ("safe", false)],
            found.Reports.Select(each => (each.Report.Serial, each.CouldChange))
        );
        Assert.Equal(5, Get<Recall>().For("TH", 1, null).Reports.Count);
        Assert.Empty(Get<Recall>().For("MIC25", 1, null).Reports);
    }

    [Fact]
    public void An_instruments_status_follows_its_certificate_and_its_service_and_the_due_list_its_urgency()
    {
        Certificates.Add("CAL", Certificate("SOON", 100) with { DueOn = Today.AddDays(30) }, Manager);
        Certificates.Add("MIC25", Certificate("LATE", 100) with { DueOn = Today.AddDays(-1) }, Manager);
        Certificates.Add("MIC75", Certificate("FINE", 100) with { DueOn = Today.AddDays(31) }, Manager);
        var id = Start();
        Instruments.SetService("DISC", false, "Dropped", Manager);

        Assert.Equal(
            [("MIC25", InstrumentStatus.Overdue), ("CAL", InstrumentStatus.DueSoon)],
            RegisterEntry.Due(Instruments.All()).Select(entry => (entry.Instrument.Tag, entry.Status))
        );
        Assert.Equal(
            (InstrumentStatus.OutOfService, HoldReason.Calibration),
            (Instruments.Get("DISC").Status, Press("DISC", "15.368").Hold)
        );
        Book.Abandon(id, "test", Operator);
        Assert.Equal(["instrument.outOfService"], Refused(() => Start()));

        var back = Instruments.SetService("DISC", true, "Repaired and checked", Manager);
        Assert.Equal(
            [InstrumentChange.BackInService, InstrumentChange.OutOfService, InstrumentChange.Registered],
            Instruments.History(back.Id).Select(change => change.Change)
        );
    }

    [Fact]
    public void A_certificate_corrected_into_one_that_had_lapsed_stops_the_report()
    {
        var id = Measured();
        var lapsed = Certificates.Add(
            "DISC",
            Certificate("DISC", -10) with
            {
                Supersedes = Instruments.Get("DISC").Current.Id,
                Reason = "Wrong year",
            },
            Manager
        );
        Assert.Equal(["inspection.uncovered"], Refused(() => Issue(id)));
        Certificates.Add("DISC", Certificate("DISC", 10) with { Supersedes = lapsed.Id, Reason = "Right at last" }, Manager);
        Assert.Equal(Verdict.Pass, Issue(id).Verdict);
    }

    [Fact]
    public void A_piece_that_failed_before_says_so_when_it_is_inspected_again()
    {
        Issue(Measured(span: "15.300"));
        Assert.Equal("finding.failedBefore", Assert.Single(Book.Get(Measured()).Remarks()).Code);
    }

    [Fact]
    public void A_certificate_takes_one_PDF_and_nothing_else()
    {
        var certificate = Instruments.Get("CAL").Current.Id;
        Assert.Equal(["calibration.notPdf"], Refused(() => Certificates.Attach(certificate, "<html>"u8.ToArray(), Manager)));
        Certificates.Attach(certificate, "%PDF-1.4 one"u8.ToArray(), Manager);
        Assert.Equal(["calibration.hasFile"], Refused(() => Certificates.Attach(certificate, "%PDF-1.4 two"u8.ToArray(), Manager)));
    }
}
