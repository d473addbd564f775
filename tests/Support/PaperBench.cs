using System.Globalization;
using GearInspect.Inspections;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Findings;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Tests;

/// <summary>An inspection with no ports and no database: the rules alone, on a record in memory.</summary>
internal sealed class PaperBench
{
    private static readonly StationClock Clock = new(TimeProvider.System, TimeZoneInfo.Utc);

    private Evaluation _judged;

    public PaperBench(PartSpec part, params InstrumentInput[] more)
        : this(SnapshotOf(part, Samples.UsualKit.Where(usual => more.All(other => other.Tag != usual.Tag)).Concat(more)), 21.4m) { }

    public PaperBench(Snapshot snapshot, decimal ambient)
    {
        var start = new Inspection
        {
            Id = Guid.NewGuid(),
            StationCode = "T",
            PartNumber = snapshot.Part.Number,
            Serial = "001",
            Inspector = Samples.Operator,
            StartedAt = Samples.Noon,
            Ambient = ambient,
            AmbientAt = Samples.Noon,
            Snapshot = snapshot,
        };
        Record = new InspectionRecord(start) { Calibrations = [.. snapshot.Kit.Select(item => item.Calibration)] };
        Look(new VisualInput());
    }

    public InspectionRecord Record { get; set; }

    public Rulebook Rules { get; init; } = Rulebook.Current;

    /// <summary>The readings of the pieces before this one, the oldest first.</summary>
    public IReadOnlyList<Reading> OfEarlierPieces { get; set; } = [];

    /// <summary>When the next thing happens. <see cref="Measure"/> keeps a time of its own.</summary>
    public DateTimeOffset Time { get; set; } = Samples.Noon;

    public Evaluation Now => _judged = ReferenceEquals(_judged?.Record, Record) ? _judged : new Evaluation(Record, Rules);

    public CheckResult this[Characteristic name] => Now.Steps.First(step => step.Check.Characteristic == name);

    public string[] Remarks => [.. Now.Remarks().Select(remark => remark.Code)];

    public static Snapshot SnapshotOf(PartSpec part, IEnumerable<InstrumentInput> kit) =>
        new(part, 1, [.. kit.Select(Certified)], ["RBC"], "1.2.3");

    public Instrument Instrument(string tag) => Record.Snapshot.Kit.Single(item => item.Instrument.Tag == tag).Instrument;

    /// <summary>Why no report can be issued, or reissued with some verdict.</summary>
    public IReadOnlyList<Message> Objections(Verdict? issued = null) => new ReportGate(Now, issued ?? Now.Verdict, Clock).Objections();

    /// <summary>A press nine seconds after the one before.</summary>
    public ReadingResult Measure(
        string tag,
        string value,
        Unit? unit = null,
        int daysLater = 0,
        decimal? room = null,
        ReadingSource source = ReadingSource.Button
    )
    {
        Time = Samples.Noon.AddDays(daysLater).AddSeconds(9 * Record.Readings.Count);
        return Take(tag, decimal.Parse(value, CultureInfo.InvariantCulture), source, room, unit: unit);
    }

    /// <param name="tag">Null for a value that comes with no gauge.</param>
    public ReadingResult Take(
        string tag,
        decimal value,
        ReadingSource source,
        decimal? room = null,
        HoldReason? lateness = null,
        Unit? unit = null
    )
    {
        var arrival = new Arrival(value, unit, value.ToString(CultureInfo.InvariantCulture), source, Time)
        {
            IsLate = lateness == HoldReason.Late,
            IsRecovered = lateness == HoldReason.Delayed,
        };
        var intake = new ReadingIntake(Now, "T", Clock, room)
        {
            OnEarlierPieces = gauge => OfEarlierPieces.Where(each => each.InstrumentId == gauge.Id).Reverse(),
        };
        var isTyped = tag is null || source == ReadingSource.Typed;
        var placement = isTyped ? intake.Typed(arrival, tag) : intake.Press(arrival, Instrument(tag));
        Record = Record with
        {
            Readings = [.. Record.Readings, placement.Reading],
            Amendments = [.. Record.Amendments, .. placement.Voidings],
        };
        return Now.Last;
    }

    public PaperBench MeasureAll(string tag, params string[] values)
    {
        foreach (var value in values)
            Measure(tag, value);
        return this;
    }

    /// <summary>It takes the place of an earlier answer.</summary>
    public ReadingResult Answer(string check, bool conforms, string note = null)
    {
        var answering = new AnswerRules(Now, new AttributeAnswer(check, conforms, note));
        var reading = answering.ToReading(Samples.Operator, Time, Clock.DayOf(Time), roomCelsius: null);
        if (answering.Earlier is { } earlier)
            Amend(AmendmentOf(earlier) with { VoidReason = VoidReason.AnsweredAgain });

        Record = Record with { Readings = [.. Record.Readings, reading] };
        return Now.Last;
    }

    public void Void(ReadingResult reading) => Amend(AmendmentOf(reading) with { VoidReason = VoidReason.Dirt, At = Time.AddSeconds(1) });

    /// <summary>Confirms a reading for the step of its hint, whether or not the rules would allow it.</summary>
    public void Confirm(ReadingResult reading) => Amend(AmendmentOf(reading) with { ConfirmedStep = reading.Check.Index });

    /// <returns>Whether the rules allowed it.</returns>
    public bool TryConfirm(ReadingResult reading, Confirmation said = null)
    {
        try
        {
            var claim = new ConfirmationRules(Now, reading, Clock.DayOf(reading.Reading.At)).Choose(said ?? new Confirmation());
            Amend(AmendmentOf(reading) with { ConfirmedStep = claim.Check.Index, ConfirmedInstrumentId = claim.Gauge.Id });
            return true;
        }
        catch (RefusalException)
        {
            return false;
        }
    }

    public void Look(VisualInput visual) =>
        Record = Record with
        {
            Visuals = [.. Record.Visuals, visual.ToVisual(Record.Inspection.Id, Samples.Operator, Samples.Noon, new Problems())],
        };

    public void GiveTemperature(decimal celsius)
    {
        var mark = new TemperatureMark
        {
            Id = Guid.NewGuid(),
            InspectionId = Record.Inspection.Id,
            Celsius = celsius,
            Raw = "typed",
            By = "operator1",
            At = Time,
        };
        Record = Record with { Temperatures = [.. Record.Temperatures, mark] };
    }

    /// <summary>Closes the inspection with its figures, whatever the gate says, as an earlier release may have.</summary>
    public void End() =>
        Record = Record with
        {
            Closure = new Closure
            {
                Id = Guid.NewGuid(),
                InspectionId = Record.Inspection.Id,
                Sequence = 1,
                Status = InspectionStatus.Issued,
                At = Time,
                By = "operator1",
                Figures = FigureSnapshot.Of(Now, TimeZoneInfo.Utc),
            },
        };

    public void StartAgain(IReadOnlyList<EarlierFailure> failures) =>
        Record = Record with { Readings = [], Amendments = [], EarlierFailures = failures };

    /// <summary>A calibration of today that found an instrument out.</summary>
    public void Recalibrate(string tag, decimal foundError) =>
        Enter(FirstCertificate(tag) with { CalibratedOn = Clock.DayOf(Time), FoundError = foundError });

    public void CorrectCertificate(string tag, Func<Calibration, Calibration> change)
    {
        var wrong = FirstCertificate(tag);
        Enter(change(wrong) with { Supersedes = wrong.Id });
    }

    private static KitItem Certified(InstrumentInput input)
    {
        var instrument = input.ToInstrument(Guid.NewGuid(), "T", new Problems());
        var certificate = Samples.Certificate(input.Tag) with { Uncertainty = input.Unit == Unit.In ? 0.00008m : 0.002m };
        var calibration = certificate.ToCalibration(instrument.Id, Samples.Operator, Clock, new Problems());
        return new KitItem(instrument, calibration with { RecordedAt = Samples.Noon.AddDays(-1) });
    }

    /// <summary>The certificate of the start, as it now stands.</summary>
    private Calibration FirstCertificate(string tag) => Record.CalibrationsOf(Instrument(tag)).MinBy(entry => entry.CalibratedOn);

    private void Enter(Calibration entry)
    {
        List<Calibration> all = [.. Record.Calibrations, entry with { Id = Guid.NewGuid(), RecordedAt = Time.AddSeconds(1) }];
        var histories = all.GroupBy(each => each.InstrumentId)
            .Select(own => new InstrumentHistory(Record.Snapshot.Find(own.Key)) { Certificates = [.. own] });
        Record = Record with { Calibrations = all, Suspects = [.. histories] };
    }

    private Amendment AmendmentOf(ReadingResult reading) =>
        new()
        {
            Id = Guid.NewGuid(),
            InspectionId = Record.Inspection.Id,
            ReadingId = reading.Reading.Id,
            At = Samples.Noon,
            By = "operator1",
        };

    private void Amend(Amendment amendment) => Record = Record with { Amendments = [.. Record.Amendments, amendment] };
}
