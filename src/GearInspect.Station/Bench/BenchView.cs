using GearInspect.Gauges;
using GearInspect.Inspections;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Lots;
using GearInspect.Records.Quality;
using GearInspect.Records.Reporting;
using GearInspect.Records.Store;
using GearInspect.Reports;
using GearInspect.Station.Gauges;
using GearInspect.Station.Texts;

namespace GearInspect.Station.Bench;

/// <summary>What the bench shows of one inspection at one moment.</summary>
internal sealed class BenchView(
    Evaluation inspection,
    Translator t,
    bool mayInspect,
    InspectionBook book,
    InspectionStarter starter,
    ReportArchive archive,
    Thermometers thermometers,
    GaugeService gauges,
    ReadingLog log,
    Trends trends,
    LotBook lots,
    StationRoll stations,
    StationProfile station,
    StationClock clock
)
{
    // A press this long after the end of a piece is no longer a sign that the next one was begun.
    private static readonly TimeSpan StrayLife = TimeSpan.FromMinutes(10);

    public Evaluation Inspection => inspection;

    public Inspection Start => inspection.Record.Inspection;

    public bool IsOpen => inspection.Record.Closure is null;

    public bool IsAbandoned => inspection.Record.Status == InspectionStatus.Abandoned;

    public bool AwaitsApproval => inspection.Record.Status == InspectionStatus.AwaitingApproval;

    public bool CanAct => mayInspect && IsOpen;

    /// <summary>It is being measured at another station. From here it can be watched, corrected, issued or abandoned.</summary>
    public bool IsElsewhere => !stations.IsOwn(Start.StationCode);

    public bool IsDemo => station.IsDemo;

    public Report? Report => field ??= IsOpen ? null : archive.Of(Start.Id);

    public Verdict Verdict => Report?.Verdict ?? ReportGate.VerdictToShow(inspection, clock);

    /// <summary>It is null for a piece whose lot was never opened.</summary>
    public LotView? Lot => field ??= lots.Of(Start, Report) is { } lot ? new LotView(lot, Start.Id) : null;

    /// <summary>It has failed, and can be closed without its other readings.</summary>
    public bool CanStop => CanAct && Now is not null && inspection.Verdict == Verdict.Fail;

    public Guid? Next => IsOpen ? null : book.NextAfter(Start.Id);

    public string? NextSerial => starter.NextSerial(Start);

    public bool NextNeedsTemperature => starter.NextNeedsTemperature(inspection.Record);

    public IReadOnlyList<PhotoLabel> Photos => book.Photos(Start.Id);

    public ReadingViews Readings => field ??= new ReadingViews(inspection, t, CanAct, clock);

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

    /// <summary>The gauge that a typed value most likely comes from.</summary>
    public string? GaugeNow => Now?.Instruments.FirstOrDefault(gauge => gauge.TakesReadings())?.Tag;

    /// <summary>Why the report cannot be issued although everything is measured.</summary>
    public IReadOnlyList<Message> Objections =>
        field ??=
            inspection.Record.HasEnded || Now is not null ? [] : new ReportGate(inspection, inspection.Verdict, clock).Objections();

    /// <summary>What stands for the piece in large letters.</summary>
    public Enum Outcome => IsAbandoned ? InspectionStatus.Abandoned : Verdict;

    /// <summary>The newest press that was stored but not counted, with what to do about it, while nothing has happened since.</summary>
    public ForeignPress? Uncounted => IsOpen ? ForeignPresses.FirstOrDefault(IsNewest) : PressAfterTheEnd();

    public RoomView Room => field ??= RoomView.Of(inspection.Record, IsOpen ? thermometers.Now(Thermometer.Id) : null, clock.Now);

    /// <summary>The gauge that the read key asks: the first of the current step that can be asked.</summary>
    public Instrument? Askable => Now?.Instruments.FirstOrDefault(gauge => gauges.StatusOf(gauge.Tag) is { CanCapture: true });

    /// <summary>What a free-running gauge of the current step shows. It is not stored until it is captured.</summary>
    public Quantity? LiveValue
    {
        get
        {
            if (Askable is not { } gauge || gauges.StatusOf(gauge.Tag)?.Live is not { } live)
                return null;

            return new Quantity(GaugeSink.ValueOf(live), GaugeSink.UnitOf(live) ?? gauge.Unit);
        }
    }

    private Instrument Thermometer => Start.Snapshot.Thermometer().Instrument;

    private IReadOnlyList<ForeignPress> ForeignPresses => field ??= log.ForeignPresses(inspection);

    /// <summary>The inspection's own remarks, then what only the bench says. Drift is the process's matter, so it is not on the report.</summary>
    public IEnumerable<string> Remarks()
    {
        var remarks = inspection.Remarks().Concat(book.Announcements(inspection)).Concat(OutsideOpenLots());
        remarks = remarks.Concat(ForeignPresses.Where(press => !IsNewest(press)).Select(press => press.Advice));
        if (Next is null)
            remarks = remarks.Concat(
                trends.Drifting(Start.PartRevisionId).Select(trend => new Message("bench.drift", trend.Check.Name, trend.Alarm!))
            );

        return remarks.Select(remark => t[remark]);
    }

    /// <summary>What is wrong with the links of the current step's gauges.</summary>
    public IEnumerable<GaugeTrouble> Troubles()
    {
        foreach (var gauge in Now?.Instruments ?? [])
        {
            var status = gauges.StatusOf(gauge.Tag);
            var note = status is { IsConnected: false } ? status.Problem : status?.Notice;
            if (note is not null)
                yield return TroubleOf(gauge, note);
        }
    }

    /// <summary>The words on the key that ends the measuring.</summary>
    public string IssueLabel(bool mayApprove)
    {
        if (!AwaitsApproval && !station.RequiresApproval)
            return t["bench.issue"];

        return t[mayApprove ? "bench.approve" : "bench.handIn"];
    }

    /// <summary>No inspection was begun at this station after it, so the next piece would follow it.</summary>
    public bool IsLatest => book.Latest()?.Id == Start.Id;

    /// <summary>An instrument with its calibration as of now, or as of the end once the inspection is closed.</summary>
    public RegisterEntry Standing(Instrument instrument) => inspection.Record.EntryOf(instrument, clock);

    /// <summary>A pulled cable is first a port that was lost, then a port that is missing. The operator is told once, in one way.</summary>
    private GaugeTrouble TroubleOf(Instrument gauge, GaugeNote note)
    {
        if (note.Code is "gauge.unplugged" or "gauge.portMissing")
            return new GaugeTrouble("gauge.portMissing", t["bench.unplugged", gauge.Tag]);

        return new GaugeTrouble(note.Code, $"{gauge.Tag}: {t[note.ToMessage()]}");
    }

    /// <summary>A slip in the name of a lot would leave its sample without this piece.</summary>
    private IEnumerable<Message> OutsideOpenLots()
    {
        var open = IsOpen && Lot is null ? lots.OpenNames(Start.PartNumber) : [];
        return open.Count == 0 ? [] : [new Message("bench.outsideLots", open)];
    }

    private bool IsNewest(ForeignPress press) => press == ForeignPresses[0] && !(inspection.Last?.Reading.At > press.Reading.At);

    /// <summary>The operator has probably begun the next piece without starting it.</summary>
    private ForeignPress? PressAfterTheEnd()
    {
        if (Next is not null)
            return null;

        var since = new[] { inspection.Record.Closure!.At, clock.Now - StrayLife }.Max();
        var press = log.Unassigned(5, since)
            .Select(stray => stray.Reading)
            .FirstOrDefault(reading => Start.Snapshot.Find(reading.InstrumentId) is not null);
        return press is null ? null : new ForeignPress(press, new Message("bench.unassigned", press.Value));
    }
}

internal sealed record GaugeTrouble(string Code, string Text);
