using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Lots;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Lots;
using GearInspect.Records.Registers;
using GearInspect.Records.Reporting;
using GearInspect.Records.Services;
using GearInspect.Records.Store;
using GearInspect.Station.Commands;
using GearInspect.Station.Settings;
using GearInspect.Station.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;

namespace GearInspect.Benchmarks;

/// <summary>
/// A data folder with years of work: 10,000 pieces a year in lots of 50, of 40 parts, on 8 gauges, with 10 readings each. One piece for
/// each gauge is really inspected, and the others are copies of it, stored and signed as any record is. A stand-in of 2 KB replaces each PDF.
/// </summary>
internal sealed class History(string parent, int pieces)
{
    public const int Gauges = 8,
        Parts = 40,
        Lot = 50,
        Readings = 10;

    /// <summary>It takes the place of ten of the usual lots, about seven weeks before the end.</summary>
    public const string LargeLot = "LARGE";

    public static readonly Person By = new("benchmark", "Benchmark");

    public static readonly PartSpec Part = new()
    {
        Number = "ENG-24",
        Gear = new GearSpec { Teeth = 24, Module = 2 },
        Checks =
        [
            new CheckSpec
            {
                Characteristic = Characteristic.Span,
                Lower = 15.354m,
                Upper = 15.382m,
                Readings = Readings,
            },
        ],
    };

    private static readonly TimeSpan Pace = TimeSpan.FromDays(365) / 10_000;

    // The manager's page looks back from today, so the history ends at the start of this week.
    private static readonly DateTimeOffset End = new(DateTime.UtcNow.Date.AddDays(-(int)DateTime.UtcNow.DayOfWeek));

    public int Pieces => pieces;

    /// <summary>Built when it is first asked for.</summary>
    public string Folder => field ??= Build(Path.Combine(parent, $"pieces-{pieces}-{End:yyyyMMdd}"));

    /// <summary>Names count back from the end, so that the newest year is the same in a history of any length.</summary>
    public static string Serial(int fromEnd) => $"{(fromEnd * 7919L) % 1_000_003:D7}";

    public static string DayBeforeEnd(int days) => $"{End.AddDays(-days):yyyy-MM-dd}";

    public static void Register(
        IServiceProvider records,
        string tag,
        Connection connection = null,
        InstrumentKind kind = InstrumentKind.GearMicrometer
    )
    {
        var (unit, today) = (kind == InstrumentKind.Thermometer ? Unit.C : Unit.Mm, records.GetRequiredService<StationClock>().Today);
        records.GetRequiredService<InstrumentRegister>().Add(
            new InstrumentInput(tag, kind, "Maker", "Model", "SN-" + tag, unit, 0, 25, 0.001m, connection),
            By
        );
        records.GetRequiredService<Certificates>().Add(tag, new CalibrationInput("CERT-" + tag, "Laboratory", "RBC", today, today.AddYears(30), 0.002m), By);
    }

    public static StartRequest Start(string gauge, string thermometer, string part) =>
        new(part, "1", [gauge], true, new VisualInput(), new TemperatureInput(21.4m, thermometer));

    private string Build(string path)
    {
        if (Directory.Exists(path))
            return path;
        var data = new DataFolder(path + ".partial");
        if (Directory.Exists(data.Root))
            Directory.Delete(data.Root, recursive: true);
        data.Create();
        var time = new FakeTimeProvider(End - (pieces + 1) * Pace) { AutoAdvanceAmount = TimeSpan.FromMilliseconds(1) };
        var services = new ServiceCollection()
            .AddRecordServices(
                () => RecordStores.FileOf(data),
                data.Keys,
                StationSettings.Of(data).Profile,
                new StationClock(time, TimeZoneInfo.Utc)
            )
            .AddSingleton<CheckConnection>((_, _, _) => { })
            .AddSingleton<RenderReport>(_ => new byte[2048]);
        using (var records = services.BuildServiceProvider())
            ConsoleProgress.While($"Building {pieces:N0} pieces:", progress => Fill(records, time, progress));
        Directory.Move(data.Root, path);
        return path;
    }

    private bool Fill(IServiceProvider records, FakeTimeProvider time, Action<double> progress)
    {
        Register(records, "ROOM", kind: InstrumentKind.Thermometer);
        var parts = Enumerable
            .Range(0, Parts)
            .Select(part => records.GetRequiredService<PartRegister>().Add(Part with { Number = $"GEAR-{part:D3}" }, By))
            .ToList();
        var models = Enumerable.Range(0, Gauges).Select(gauge => Inspect(records, $"DISC-{gauge}")).ToList();
        var scatter = new Random(1);
        foreach (var lot in Enumerable.Range(Gauges, pieces - Gauges).Chunk(Lot))
        {
            records.GetRequiredService<RecordStore>().Write(By, db =>
            {
                foreach (var piece in lot)
                {
                    time.SetUtcNow(End - (pieces - piece) * Pace);
                    var fromEnd = pieces - 1 - piece;
                    Copy(db, models[fromEnd / Lot % Gauges], parts[PartOf(fromEnd)], piece + 1, fromEnd, records.GetRequiredService<StationClock>().Now, scatter);
                }
                return true;
            });
            progress((double)lot[^1] / pieces);
        }

        OpenLots(records);
        return true;
    }

    private static bool IsInLargeLot(int fromEnd) => fromEnd is >= 1000 and < 1500;

    private static string LotOf(int fromEnd) => IsInLargeLot(fromEnd) ? LargeLot : $"L{fromEnd / Lot:D5}";

    private static int PartOf(int fromEnd) => IsInLargeLot(fromEnd) ? 0 : fromEnd / Lot % Parts;

    /// <summary>The newest twelve lots and the large one have a plan, and no certificate yet.</summary>
    private static void OpenLots(IServiceProvider records)
    {
        foreach (var fromEnd in Enumerable.Range(0, 12).Select(lot => lot * Lot).Append(1000))
        {
            var sampling = new Sampling(Sample: IsInLargeLot(fromEnd) ? 500 : Lot, Accept: 10);
            records.GetRequiredService<LotBook>().Open(new LotInput($"GEAR-{PartOf(fromEnd):D3}", LotOf(fromEnd), 5000, sampling), By, isManager: true);
        }
    }

    private static (InspectionRecord Record, Report Report) Inspect(IServiceProvider records, string gauge)
    {
        Register(records, gauge);
        var id = records.GetRequiredService<InspectionStarter>().Start(Start(gauge, "ROOM", "GEAR-000"), By).Id;
        for (var i = 0; i < Readings; i++)
            records.GetRequiredService<ReadingLog>().Type(id, null, $"15.36{i}", null, byKeyboard: true, By);
        var report = records.GetRequiredService<ReportIssuer>().Issue(id, Language.Portuguese, By);
        return (records.GetRequiredService<InspectionBook>().Get(id).Record, report);
    }

    private static void Copy(
        RecordsDb db,
        (InspectionRecord Record, Report Report) model,
        PartRevision part,
        int sequence,
        int fromEnd,
        DateTimeOffset at,
        Random scatter
    )
    {
        Guid Key(int second) => Guid.CreateVersion7(at.AddSeconds(second));
        var start = model.Record.Inspection with
        {
            Id = Key(0),
            PartRevisionId = part.Id,
            PartNumber = part.Spec.Number,
            Serial = Serial(fromEnd),
            Lot = LotOf(fromEnd),
            Customer = $"Metalúrgica {fromEnd / Lot % 23:D2}",
            StartedAt = at,
            AmbientAt = at,
            Snapshot = model.Record.Snapshot with { Part = part.Spec },
        };
        var mean = fromEnd % 97 == 0 ? 15.390m : 15.368m + scatter.Next(-6, 7) / 1000m;
        var record = model.Record with
        {
            Inspection = start,
            Visuals = [model.Record.Visual with { Id = Key(0), InspectionId = start.Id, At = at }],
            Closure = model.Record.Closure with { Id = Key(60), InspectionId = start.Id, At = at.AddMinutes(1) },
            Readings =
            [
                .. from reading in model.Record.Readings
                let value = mean + scatter.Next(-2, 3) / 1000m
                select reading with
                {
                    Id = Key(reading.Sequence),
                    InspectionId = start.Id,
                    At = at.AddSeconds(reading.Sequence),
                    Value = value,
                    Millimetres = value,
                    Raw = $"{value}",
                    Verdict = value > 15.382m ? Verdict.Fail : Verdict.Pass,
                },
            ],
        };
        var judged = new Evaluation(record, Rulebook.Current);
        var closure = record.Closure with { Figures = FigureSnapshot.Of(judged, TimeZoneInfo.Utc) };
        var report = model.Report with
        {
            Id = Key(60),
            Sequence = sequence,
            Number = $"B1-{at.Year}-{sequence:D5}",
            InspectionId = start.Id,
            Verdict = judged.Verdict,
            Checks = [.. judged.Steps.Select(ReportedCheck.From)],
            IssuedAt = record.Closure.At,
            Serial = start.Serial,
            Lot = start.Lot,
            Customer = start.Customer,
        };
        db.AddRange([start, record.Visual, .. record.Readings, closure, .. ReportIssuer.RowsOf(report, judged, new byte[2048])]);
    }
}
