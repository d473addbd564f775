using System.Globalization;
using GearInspect.Inspections;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;

namespace GearInspect.Tests;

/// <summary>An inspection with no ports and no database: the rules alone, on a record in memory.</summary>
internal sealed class PaperBench
{
    public PaperBench(PartSpec part, params InstrumentInput[] more)
    {
        var kit = Samples
            .UsualKit.Where(usual => more.All(other => other.Tag != usual.Tag))
            .Concat(more)
            .Select(input =>
            {
                var instrument = input.ToInstrument(Guid.NewGuid(), "T", new Problems());
                var calibration = Samples
                    .Certificate(input.Tag)
                    .ToCalibration(
                        instrument.Id,
                        Samples.Operator,
                        new StationClock(TimeProvider.System, TimeZoneInfo.Utc),
                        new Problems()
                    );
                return new KitItem(instrument, calibration with { RecordedAt = Samples.Noon.AddDays(-1) });
            })
            .ToList();
        var start = new Inspection
        {
            Id = Guid.NewGuid(),
            StationCode = "T",
            PartNumber = part.Number,
            Serial = "001",
            Inspector = Samples.Operator,
            StartedAt = Samples.Noon,
            Ambient = 21.4m,
            AmbientAt = Samples.Noon,
            Snapshot = new Snapshot(part, 1, kit, ["RBC"], "1.2.3"),
        };
        Record = new InspectionRecord(start) { Calibrations = [.. kit.Select(item => item.Calibration)] };
        Look(new VisualInput());
    }

    public InspectionRecord Record { get; set; }

    public Evaluation Now => new(Record);

    public StepResult this[Characteristic name] => Now.Steps.First(step => step.Step.Characteristic == name);

    public string[] Remarks => [.. Now.Remarks().Select(remark => remark.Code)];

    public ReadingResult Measure(
        string tag,
        string value,
        Unit? unit = null,
        int daysLater = 0,
        decimal? room = null,
        ReadingSource source = ReadingSource.Button
    )
    {
        var instrument = Record.Snapshot.Kit.Single(item => item.Instrument.Tag == tag).Instrument;
        var reading = new Reading
        {
            Id = Guid.NewGuid(),
            StationCode = "T",
            InstrumentId = instrument.Id,
            Source = source,
            Raw = value,
            Value = decimal.Parse(value, CultureInfo.InvariantCulture),
            Unit = unit ?? instrument.Unit,
            At = Samples.Noon.AddDays(daysLater).AddSeconds(9 * Record.Readings.Count),
        };
        Record = Record with
        {
            Readings = [.. Record.Readings, new Matcher(Now).Place(reading, instrument, Samples.Today.AddDays(daysLater), room)],
        };
        return Now.Last;
    }

    public PaperBench MeasureAll(string tag, params string[] values)
    {
        foreach (var value in values)
            Measure(tag, value);
        return this;
    }

    public void Void(ReadingResult reading) => Amend(reading, null, VoidReason.Dirt);

    public void Confirm(ReadingResult reading) => Amend(reading, reading.Step.Index, null);

    public void Look(VisualInput visual) =>
        Record = Record with
        {
            Visuals = [.. Record.Visuals, visual.ToVisual(Record.Inspection.Id, Samples.Operator, Samples.Noon, new Problems())],
        };

    private void Amend(ReadingResult reading, int? step, VoidReason? why) =>
        Record = Record with
        {
            Amendments =
            [
                .. Record.Amendments,
                new Amendment
                {
                    Id = Guid.NewGuid(),
                    InspectionId = Record.Inspection.Id,
                    ReadingId = reading.Reading.Id,
                    ConfirmedStep = step,
                    VoidReason = why,
                    At = Samples.Noon,
                    By = "operator1",
                },
            ],
        };
}
