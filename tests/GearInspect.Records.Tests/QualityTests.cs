using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Statistics;
using GearInspect.Records.Quality;
using GearInspect.Records.Queries;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

public class QualityTests : Shop
{
    [Fact]
    public void Reports_are_found_by_every_field_ignoring_case_and_accents_and_by_the_stations_day()
    {
        Issue(Measured("A_1"));
        Time.SetUtcNow(new DateTimeOffset(2026, 3, 12, 2, 0, 0, TimeSpan.Zero));
        Issuer.Reissue(
            Issue(Measured("B-2", "15.300")).Number,
            new Reissue("Customer", Customer: "Metalúrgica São João", Lot: "L2"),
            Operator
        );

        (ReportFilter Filter, int[] Found)[] cases =
        [
            (new(), [3, 2, 1]),
            (new(Customer: "SAO joao"), [3]),
            (new(Q: "metalurgica b-2"), [3]),
            (new(Number: "00002"), [2]),
            (new(Part: "eng"), [3, 2, 1]),
            (new(Serial: "_"), [1]),
            (new(Lot: "l1"), [2, 1]),
            (new(Inspector: "operadór"), [3, 2, 1]),
            (new(Instrument: "disc"), [3, 2, 1]),
            (new(Instrument: "MIC25"), []),
            (new(Verdict: Verdict.Pass), [1]),
            (new(Q: "pinhao"), [3, 2, 1]),
            (new(Part: "pinhao"), []),
            (new(Q: "%"), []),
            (new(Q: "\"b-2\" OR NEAR(x*"), []),
            (new(Q: "e%g"), []),
            (new(Serial: "eng"), []),
            (new(Part: "eng", Verdict: Verdict.Fail, Lot: "2"), [3]),
            (new(Part: "eng", To: Today), [1]),
            (new(Part: "eng", From: Today.AddDays(1), To: DateOnly.MaxValue), [3, 2]),
            (new(Q: "' OR 1=1 --"), []),
            (new(From: Today.AddDays(1), To: Today.AddDays(1)), [3, 2]),
            (new(From: DateOnly.MinValue, To: Today), [1]),
            (new(From: Today.AddDays(2), To: DateOnly.MaxValue), []),
        ];
        Assert.All(cases, each => Assert.Equal(each.Found, Archive.List(0, 10, each.Filter).Select(line => line.Report.Sequence)));
        Assert.Equal(2, Archive.List(1, 1).Single().Report.Sequence);
    }

    [Fact]
    public void A_piece_is_one_point_without_its_held_and_voided_readings_its_reissues_or_other_revisions()
    {
        var id = Start();
        Press("DISC", "21.272");
        Corrections.Void(id, Press("DISC", "15.100").Id, VoidReason.Dirt, null, Operator);
        foreach (var (tag, value) in new[] { ("DISC", "15.360"), ("DISC", "15.364"), ("CAL", "51.96") })
            Press(tag, value);
        Issuer.Reissue(Issue(id).Number, new Reissue("Typo"), Operator);
        Issue(Measured("002", "15.300"));
        var first = Parts.Find("ENG-24");
        var second = Parts.Revise("ENG-24", Part(Tip, Span with { Upper = 15.39m }), "New drawing", Operator);
        Issue(Measured("003"));

        var trends = Get<Trends>();
        Assert.Equal(
            [("T1-2026-00002", 15.362), ("T1-2026-00003", 15.334)],
            trends.Of(first)[1].Pieces.Select(piece => (piece.Report, piece.Value))
        );
        Assert.Single(trends.Of(second)[1].Pieces);
        Assert.Equal((2, 1), (trends.Today()[Verdict.Pass], trends.Today()[Verdict.Fail]));
    }

    [Fact]
    public void A_jump_inside_the_tolerance_raises_a_drift_alarm_until_the_process_returns()
    {
        foreach (var piece in Enumerable.Range(0, 14))
            Issue(Measured($"{piece}", piece % 2 == 0 ? "15.366" : "15.368"));
        Assert.Empty(Get<Trends>().Drifting());
        Assert.Equal(Verdict.Pass, Issue(Measured("jump", "15.382")).Verdict);
        Assert.Equal(
            (Characteristic.Span, WesternElectric.BeyondLimits),
            Get<Trends>().Drifting().Select(trend => (trend.Check.Characteristic, trend.Alarm)).Single()
        );
        Issue(Measured("back", "15.368"));
        Assert.Empty(Get<Trends>().Drifting());
    }

    [Fact]
    public void Fixed_limits_stay_where_they_are_while_the_pieces_drift()
    {
        string[] steady = ["15.358", "15.366", "15.362", "15.370", "15.360", "15.368", "15.364", "15.356", "15.368", "15.358"];
        var part = Parts.Find("ENG-24");
        var trends = Get<Trends>();
        Assert.Equal(["spc.cannotFix"], Refused(() => trends.Fix(part, Today, Today, Operator)));
        foreach (var (piece, span) in steady.Index())
            Issue(Measured($"{piece}", span));

        trends.Fix(part, Today, Today, Operator);
        foreach (var piece in Enumerable.Range(10, 8))
            Issue(Measured($"{piece}", "15.366"));

        // Each piece is the mean of 15.368 and its span, and the spans of the period average 15.363.
        Assert.Equal(15.3655, trends.Of(part)[1].Chart(1).Basis.Centre, 1e-9);
        Assert.Equal(WesternElectric.EightOnOneSide, trends.Of(part)[1].Alarm);
        trends.Release(part, Operator);
        Assert.False(trends.Of(part)[1].Chart(1).IsFixed);
    }

    [Fact]
    public void Charts_and_fixed_limits_go_on_across_revisions_for_each_check_that_did_not_change()
    {
        string[] spans = ["15.378", "15.358", "15.366", "15.362", "15.370", "15.360", "15.368", "15.364", "15.356", "15.378"];
        var reports = spans.Select((span, piece) => Issue(Measured($"{piece}", span)).Number).ToList();
        var trends = Get<Trends>();
        trends.FixRun(Parts.Find("ENG-24"), lot: null, reports[8], reports[1], step: 1, Operator);

        // The span moves to the front and is renamed, and then the tip gets another limit.
        var renamed = Span with { Name = "W3" };
        Parts.Revise("ENG-24", Part(renamed, Tip), "Ordem", Operator);
        var third = Parts.Revise("ENG-24", Part(renamed, Tip with { Lower = 51.91m }), "Cabeça", Operator);
        Issue(Measured("new", "15.366"));

        // Each piece is the mean of 15.368 and its span, and the eight spans of the run average 15.363.
        var charts = trends.Of(third);
        Assert.Equal([11, 1], charts.Select(trend => trend.Pieces.Count));
        Assert.Equal(15.3655, charts[0].Chart(1).Basis.Centre, 1e-9);
        Assert.Equal((reports[1], reports[8]), (charts[0].Fixed.LineOf(0).Origin.FirstReport, charts[0].Fixed.LineOf(0).Origin.LastReport));
        Assert.Null(charts[1].Fixed.LineOf(1));
        Assert.Equal(["spc.notCharted"], Refused(() => trends.FixRun(third, null, reports[0], "none", null, Operator)));

        // A limit that changes, and changes back, begins a new chart.
        Parts.Revise("ENG-24", Part(renamed with { Upper = 15.39m }, Tip), "Outro limite", Operator);
        var fifth = trends.Of(Parts.Revise("ENG-24", Part(renamed, Tip), "De volta", Operator))[0];
        Assert.Equal((0, null), (fifth.Pieces.Count, fifth.Fixed?.LineOf(0)));
        trends.Release(third, Operator);
        Assert.False(trends.Of(third)[0].Chart(1).IsFixed);
    }

    [Fact]
    public void A_press_that_the_gauge_cannot_show_counts_for_no_run_of_a_study()
    {
        var studies = Get<Studies>();
        var id = studies.Start("DISC", new StudyInput("Wk", 2, ["A"], 2, null), Operator).Id;
        Press("DISC", "153.68");
        Assert.Equal((true, 0), (studies.Get(id).HasHeldPress, studies.Get(id).Values.Count));
        Press("DISC", "15.368");
        Assert.Equal((false, 15.368m), (studies.Get(id).HasHeldPress, studies.Get(id).Values.Single()));
        Assert.Equal(["study.closed"], Refused(() => studies.Act(id, StudyAct.Withdraw, null, Operator)));
        Assert.Equal(["grr.notInForce"], Refused(() => studies.Withdraw(id, "Cedo demais", Operator)));
    }

    [Fact]
    public void A_study_takes_the_presses_that_no_inspection_wants_in_random_order_and_hides_them()
    {
        var studies = Get<Studies>();
        var study = studies.Start("DISC", new StudyInput("Wk", 10, ["A", "B"], 2, null), Operator);
        Assert.Equal(40, study.Runs.Distinct().Count());
        Assert.True(study.Runs.Chunk(10).Select(round => string.Concat(round.Select(run => run.Part))).Distinct().Count() > 1);

        Press("DISC", "15.111");
        Press("DISC", "15.222");
        studies.Act(study.Id, StudyAct.Undo, null, Operator);
        Start();
        Press("DISC", "15.368");
        Assert.Equal([15.111m], studies.Get(study.Id).Values);
        Assert.Equal((null, 0), (studies.Get(study.Id).Result, Log.Unassigned(9).Count));
        Assert.Equal(["study.open"], Refused(() => studies.Start("DISC", new StudyInput("Again", 2, ["A"], 2, null), Operator)));
    }
}
