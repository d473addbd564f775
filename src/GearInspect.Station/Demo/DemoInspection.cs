using GearInspect.Inspections.Input;
using GearInspect.Inspections.Lots;
using GearInspect.Inspections.Plans;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Accounts;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Lots;
using GearInspect.Records.Registers;
using GearInspect.Records.Reporting;
using GearInspect.Station.Gauges;
using GearInspect.Station.Settings;
using GearInspect.Station.Texts;

namespace GearInspect.Station.Demo;

/// <summary>Inspects one good piece with the simulated gauges, from its first frame to its report.</summary>
internal sealed class DemoInspection(
    AccountBook accounts,
    PartRegister parts,
    InstrumentRegister instruments,
    InspectionStarter starter,
    InspectionBook book,
    Thermometers thermometers,
    ReportIssuer issuer,
    GaugeService gauges,
    DemoGauges hand,
    LotBook lots,
    IServiceProvider services,
    StationSettings settings
)
{
    public async Task<Report> RunAsync(CancellationToken stop)
    {
        var by = accounts.Get(DemoData.SignIns[0].Name).ToPerson();
        foreach (var left in book.Open())
            book.Abandon(left.Record.Inspection.Id, StationTexts.Catalog.In(settings.Language)["demo.restarted"], by);

        var kit = new Kit(
            new Plan(parts.History(DemoData.FirstPart)[0].Spec),
            [.. instruments.All().Where(entry => entry.Objections.Count == 0).Select(entry => entry.Instrument)]
        )
            .Suggested()
            .ToList();
        var thermometer = instruments.Get(DemoData.Thermometer).Instrument;
        await Until(
            () =>
                thermometers.Now(thermometer.Id) is not null && kit.TrueForAll(gauge => gauges.LinkOf(gauge.Tag) != LinkState.Disconnected),
            stop
        );

        if (book.Latest() is null)
        {
            using var history = ActivatorUtilities.CreateInstance<DemoHistory>(services);
            history.Seed();
            lots.Open(new LotInput(DemoData.FirstPart, "L-01", 25, Order: "OS-4711"), by, isManager: false);
        }
        var serial = NextPiece.SerialAfter(book.Latest(parts.History(DemoData.FirstPart)[0].Id)?.Serial ?? "000") ?? "001";
        var id = starter
            .Start(
                new StartRequest(
                    DemoData.FirstPart,
                    serial,
                    [.. kit.Select(gauge => gauge.Tag)],
                    Cleaned: true,
                    new VisualInput(),
                    new TemperatureInput(Thermometer: thermometer.Tag),
                    Lot: "L-01",
                    Order: "OS-4711"
                ),
                by
            )
            .Id;
        for (var taken = 0; taken < book.Get(id).Plan.Steps.Sum(step => step.RequiredReadings); taken++)
        {
            hand.Press(id, DemoPress.Good, by);
            await Until(() => book.Get(id).Readings.Count > taken, stop);
        }
        return issuer.Issue(id, settings.Language, by)!;
    }

    private static async Task Until(Func<bool> holds, CancellationToken stop)
    {
        for (var tries = 0; !holds(); tries++)
        {
            if (tries == 1000)
                throw RefusalException.Conflict("demo.noGauge");
            await Task.Delay(20, stop);
        }
    }
}
