using GearInspect.Gears;
using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Quality;
using GearInspect.Records.Registers;
using GearInspect.Records.Reporting;
using GearInspect.Station.Gauges;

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
    RecordStore store
)
{
    public Evaluation Inspection => inspection;

    public Inspection Start => inspection.Record.Inspection;

    public bool IsOpen => inspection.Record.Closure is null;

    public bool CanAct => mayInspect && IsOpen;

    /// <summary>It is being measured at another station. From here it can be watched, corrected, issued or abandoned.</summary>
    public bool IsElsewhere => !store.Stations.IsOwn(Start.StationCode);

    public bool IsDemo => store.Station.IsDemo;

    public Report? Report => field ??= IsOpen ? null : archive.Of(Start.Id);

    public Guid? Next => IsOpen ? null : book.NextAfter(Start.Id);

    /// <summary>A recent press of one of these gauges after the end: the operator has probably begun the next piece without starting it.</summary>
    public Reading? Stray =>
        inspection.Record.Closure is { } end && Next is null
            ? log.Unassigned(5, new[] { end.At, store.Clock.Now.AddMinutes(-10) }.Max())
                .Select(stray => stray.Reading)
                .FirstOrDefault(reading => Start.Snapshot.Kit.Any(item => item.Instrument.Id == reading.InstrumentId))
            : null;

    /// <summary>The inspection's own remarks, then any drift of its part. Drift is the process's matter, so it is not on the report.</summary>
    public IEnumerable<string> Remarks() =>
        inspection
            .Remarks()
            .Select(remark => t[remark])
            .Concat(
                Next is null ? trends.Drifting(Start.PartRevisionId).Select(trend => t["bench.drift", trend.Step.Name, trend.Alarm]) : []
            );

    public bool NextNeedsTemperature => starter.NextNeedsTemperature(inspection.Record);

    public IReadOnlyList<PhotoLabel> Photos => book.Photos(Start.Id);

    /// <summary>The step to measure now. None once the inspection is closed or the gear rejected on sight.</summary>
    public StepResult? Now => IsOpen && !inspection.IsRejectedOnSight ? inspection.Current : null;

    /// <summary>The connected thermometer's value while the inspection is open.</summary>
    public decimal? LiveCelsius => IsOpen ? thermometers.For(Start) : null;

    /// <summary>The gauge that the read key asks: the first of the current step that can be asked.</summary>
    public Instrument? Askable => Now?.Instruments.FirstOrDefault(gauge => gauges.StatusOf(gauge.Tag) is { CanCapture: true });

    /// <summary>What a free-running gauge of the current step shows. It is not stored until it is captured.</summary>
    public Quantity? LiveValue =>
        Askable is { } gauge && gauges.StatusOf(gauge.Tag)?.Live is { } live
            ? new Quantity(GaugeSink.ValueOf(live), GaugeSink.UnitOf(live) ?? gauge.Unit)
            : null;

    /// <summary>The state of a reading as one word: a verdict, held or voided. A reading that is not judged is just accepted.</summary>
    public static Enum StateOf(ReadingResult reading) =>
        reading is { State: ReadingState.Accepted, Step.IsJudged: true, Verdict: { } verdict } ? verdict : reading.State;

    public StepResult? StepOf(ReadingResult reading) => reading.Step is { } step ? inspection.Steps[step.Index] : null;

    public bool CanConfirm(ReadingResult reading) =>
        CanAct
        && reading.State == ReadingState.Held
        && new Matcher(inspection).ObjectionToConfirming(reading, StepOf(reading), store.Clock.DayOf(reading.Reading.At)) is null;

    /// <summary>An instrument with its calibration as of now, or as of the end once the inspection is closed.</summary>
    public RegisterEntry Standing(Instrument instrument) =>
        RegisterEntry.Of(
            instrument with
            {
                IsOutOfService = IsOpen && inspection.Record.OutOfService.Contains(instrument.Id),
            },
            inspection.Record.Calibrations.Where(row => row.InstrumentId == instrument.Id),
            inspection.Record.Closure?.At ?? store.Clock.Now,
            store.Clock,
            Start.Snapshot.Accreditations
        );

    /// <summary>The one thing to set or count before measuring: k, the pins, or the caliper's height.</summary>
    public string Setting(StepResult step) =>
        step.Target.Measure switch
        {
            BaseTangent span => t["bench.setK", span.K],
            OverPins pins => t["bench.setPins", step.Target.Unit.Size(pins.Seat.Diameter), inspection.Kit.PinsFor(step.Step)?.Pins.Tag],
            NearBalls balls => t["bench.setBalls", step.Target.Unit.Size(balls.Seat.Diameter), balls.K],
            Chord => t["bench.setHeight", step.Target.Unit.Size(step.HeightMm.GetValueOrDefault())],
            _ when step.Step.Characteristic == Characteristic.PinDiameter => t[
                "bench.eachPin",
                inspection.Kit.PinsFor(step.Step)?.Pins.Tag
            ],
            _ => t[inspection.Plan.Gear.IsInternal ? "bench.smallest" : "bench.largest"],
        };
}
