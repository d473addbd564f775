using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Inspecting;
using GearInspect.Reports;
using GearInspect.Station.Web;

namespace GearInspect.Station.Bench;

/// <summary>What the bench shows of one inspection at one moment.</summary>
internal sealed class BenchView(Evaluation inspection, Translator t, bool mayInspect, BenchSources sources)
{
    public Evaluation Inspection => inspection;

    public Inspection Start => inspection.Record.Inspection;

    public bool IsOpen => inspection.Record.Closure is null;

    public bool IsAbandoned => inspection.Record.Status == InspectionStatus.Abandoned;

    public bool AwaitsApproval => inspection.Record.Status == InspectionStatus.AwaitingApproval;

    public bool CanAct => mayInspect && IsOpen;

    /// <summary>It is being measured at another station. From here it can be watched, corrected, issued or abandoned.</summary>
    public bool IsElsewhere => !sources.Stations.IsOwn(Start.StationCode);

    public bool IsDemo => sources.Station.IsDemo;

    public Report? Report => field ??= IsOpen ? null : sources.Reports.Of(Start.Id);

    public Verdict Verdict => Report?.Verdict ?? ReportGate.VerdictToShow(inspection, sources.Clock);

    /// <summary>That of its report, if it has one.</summary>
    public DocumentStanding? ReportStanding => Report is null ? null : field ??= sources.Standings.Of(Report);

    /// <summary>The other inspections of the same piece, or null if it has none.</summary>
    public Piece? History => sources.Pieces.Besides(Start, PieceNames.Of(Start, Report));

    public string PieceAddress => Links.Piece(Start.PartNumber, Report?.Lot ?? Start.Lot, Report?.Serial ?? Start.Serial);

    /// <summary>The held readings that would fail the piece, once its inspection is abandoned.</summary>
    public IReadOnlyList<ReadingResult> Unsettled => IsAbandoned ? Settlement.Awaited(inspection.Record, sources.Settlements.Of(Start.Id)) : [];

    /// <summary>The piece's lot, or null if that was never opened.</summary>
    public LotView? Lot => field ??= sources.Lots.Of(Start, Report) is { } lot ? new LotView(lot, Start.Id) : null;

    /// <summary>It has failed, and can be closed without its other readings.</summary>
    public bool CanStop => CanAct && Now is not null && inspection.Verdict == Verdict.Fail;

    public Guid? Next => IsOpen ? null : sources.Inspections.NextAfter(Start.Id);

    public string? NextSerial => sources.Starter.NextSerial(Start);

    public bool NextNeedsTemperature => sources.Starter.NextNeedsTemperature(inspection.Record);

    public IReadOnlyList<PhotoLabel> Photos => sources.Inspections.Photos(Start.Id);

    public ReadingViews Readings => field ??= new ReadingViews(inspection, t, CanAct, sources.Clock);

    public GaugesView Gauges => field ??= new GaugesView(inspection, Now, t, sources);

    /// <summary>The gear, the lot and the customer, in one line.</summary>
    public string About
    {
        get
        {
            string[] facts =
            [
                GearFacts.Brief(inspection.Plan.Spec, t),
                Start.Lot.Length > 0 && Lot is null ? $"{t["field.lot"]} {Start.Lot}" : "",
                Start.Customer,
                IsElsewhere ? t["station.named", Start.StationCode] : "",
            ];
            return string.Join(" · ", facts.Where(fact => fact.Length > 0));
        }
    }

    /// <summary>The step to measure now. There is none once the inspection is closed or the gear is rejected on sight.</summary>
    public CheckResult? Now => IsOpen && !inspection.IsRejectedOnSight ? inspection.Current : null;

    /// <summary>Which reading is next, and with which gauges.</summary>
    public string Progress
    {
        get
        {
            var step = Now!;
            var count = step.Check.Kind.TakesPresses ? t["bench.now", step.Readings.Count + 1, step.Check.RequiredReadings] : t["bench.checkNow"];
            return step.Instruments.Count == 0 ? count : $"{count} · {string.Join(" / ", step.Instruments.Select(gauge => gauge.Tag))}";
        }
    }

    /// <summary>The key of the text that says how to give the first value.</summary>
    public string HowToMeasure =>
        Start.Snapshot.Gauges().Any(gauge => gauge.Connection is not null) ? "bench.waiting" : "bench.waitingTyped";

    /// <summary>Why the report cannot be issued although everything is measured.</summary>
    public IReadOnlyList<Message> Objections =>
        field ??=
            inspection.Record.HasEnded || Now is not null ? [] : new ReportGate(inspection, inspection.Verdict, sources.Clock).Objections();

    /// <summary>What stands for the piece in large letters.</summary>
    public Enum Outcome => IsAbandoned ? InspectionStatus.Abandoned : Verdict;

    /// <summary>The inspection's own remarks, then what only the bench says. Drift is the process's matter, so it is not on the report.</summary>
    public IEnumerable<string> Remarks()
    {
        var remarks = inspection.Remarks().Concat(sources.Inspections.Announcements(inspection)).Concat(OutsideOpenLots());
        remarks = remarks.Concat(Gauges.EarlierAdvice).Concat(ReportStanding?.Reasons ?? []);
        if (IsAbandoned)
            remarks = remarks.Concat(sources.Settlements.Of(Start.Id).Select(settlement => settlement.Describe()));
        if (Next is null)
            remarks = remarks.Concat(
                sources.Trends.Drifting(Start.PartRevisionId).Select(trend => new Message("bench.drift", trend.Check.Name, trend.Alarm!))
            );

        return remarks.Select(remark => t[remark]);
    }

    /// <summary>The words on the key that ends the measuring.</summary>
    public string IssueLabel(bool mayApprove)
    {
        if (!AwaitsApproval && !sources.Station.RequiresApproval)
            return t["bench.issue"];

        return t[mayApprove ? "bench.approve" : "bench.handIn"];
    }

    /// <summary>No inspection was begun at this station after it, so the next piece would follow it.</summary>
    public bool IsLatest => sources.Inspections.Latest()?.Id == Start.Id;

    /// <summary>An instrument with its calibration as of now, or as of the end once the inspection is closed.</summary>
    public RegisterEntry Standing(Instrument instrument) => inspection.Record.EntryOf(instrument, sources.Clock);

    /// <summary>A slip in the name of a lot would leave its sample without this piece.</summary>
    private IEnumerable<Message> OutsideOpenLots()
    {
        var open = IsOpen && Lot is null && Start.Lot.Length > 0 ? sources.Lots.OpenNames(Start.PartNumber) : [];
        return open.Count == 0 ? [] : [new Message("bench.outsideLots", open)];
    }
}

internal sealed record GaugeTrouble(string Code, string Text);
