using GearInspect.Inspections;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;
using GearInspect.Records;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Reporting;
using GearInspect.Station.Hosting;

namespace GearInspect.Station.Demo;

/// <summary>An earlier lot of the inch gear, whose cutter wears toward its end, so that the demo has a chart and a drift alarm to show.</summary>
internal sealed class DemoHistory(
    RecordStore store,
    InspectionStarter starter,
    ReadingLog readings,
    ReportIssuer issuer,
    InspectionBook book,
    StationSettings settings
)
{
    private const int Pieces = 26;

    public void Seed(Person by) =>
        store.Batch(
            () =>
            {
                var scatter = new Random(31);
                for (var piece = 1; piece <= Pieces; piece++)
                {
                    var id = starter
                        .Start(
                            new StartRequest(
                                "ENG-31-DP",
                                $"{piece:000}",
                                ["PAQ-01", "MEN-01"],
                                true,
                                new VisualInput(),
                                new TemperatureInput(21.4m, DemoData.Thermometer),
                                "L-07"
                            ),
                            by
                        )
                        .Id;
                    foreach (var step in book.Get(id).Steps)
                    {
                        var wear = step.Step.Characteristic == Characteristic.Span ? 0.003m * Math.Max(0, piece - 20) : 0;
                        var size =
                            (step.Target.LowerMm + step.Target.UpperMm).GetValueOrDefault() / 2
                            + wear
                            + scatter.Next(-4, 5) * step.Instruments[0].Resolution;
                        foreach (
                            var value in Enumerable
                                .Range(0, step.Step.Readings)
                                .Select(_ =>
                                    Math.Round(size, step.Instruments[0].Resolution.Scale)
                                    + scatter.Next(-1, 2) * step.Instruments[0].Resolution
                                )
                        )
                            readings.Type(
                                id,
                                step.Instruments[0].Tag,
                                FormattableString.Invariant($"{value}"),
                                null,
                                byKeyboard: false,
                                by
                            );
                    }
                    issuer.Issue(id, settings.Language, by);
                }
                return true;
            },
            keep: _ => true
        );
}
