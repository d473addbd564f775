using System.Text.Json.Nodes;
using GearInspect.Tests;

namespace GearInspect.Station.Tests;

/// <summary>Equips a running station through its API: a caliper on a multiplexer, a gear micrometer on a bridge, and one part.</summary>
internal sealed class Workshop(RunningStation station)
{
    public static readonly object[] Checks =
    [
        new
        {
            characteristic = "tipDiameter",
            lower = 51.9,
            upper = 52.0,
            readings = 1,
        },
        new
        {
            characteristic = "span",
            lower = 15.354,
            upper = 15.382,
            readings = 2,
        },
    ];

    public Pty Box { get; private set; }

    public Pty Bridge { get; private set; }

    public static string Day(int offset) => DateOnly.FromDateTime(DateTime.Now).AddDays(offset).ToString("O", null);

    /// <param name="cables">Without them, values are typed or come by keyboard, and the test runs on any system.</param>
    public static async Task<Workshop> Equip(RunningStation station, bool cables = true)
    {
        var shop = new Workshop(station);
        if (cables)
            (shop.Box, shop.Bridge) = (station.Cable("box"), station.Cable("bridge"));
        await shop.Add(
            "PAQ",
            "caliper",
            0,
            150,
            0.01,
            cables
                ? new
                {
                    port = shop.Box.Path,
                    protocol = "mitutoyo",
                    channel = 1,
                }
                : null
        );
        await shop.Add("MEN", "gearMicrometer", 0, 50, 0.001, cables ? new { port = shop.Bridge.Path, protocol = "digimatic" } : null);
        await shop.Add("TH", "thermometer", -10, 50, 0.1);
        await station.Post(
            "/api/parts",
            new
            {
                number = "ENG-24",
                customer = "Cliente",
                gear = new { teeth = 24, module = 2 },
                checks = Checks,
            }
        );
        return shop;
    }

    public async Task Add(string tag, string kind, double from, double to, double resolution, object connection = null, string unit = null)
    {
        unit ??= kind == "thermometer" ? "C" : "mm";
        await station.Post(
            "/api/instruments",
            new
            {
                tag,
                kind,
                manufacturer = "Fábrica",
                model = "M",
                serialNumber = "SN-" + tag,
                unit,
                rangeMin = from,
                rangeMax = to,
                resolution,
                connection,
            }
        );
        await station.Post(
            $"/api/instruments/{tag}/calibrations",
            new
            {
                certificate = "CERT-" + tag,
                laboratory = "Laboratório",
                accreditation = "RBC",
                calibratedOn = Day(-100),
                dueOn = Day(200),
                uncertainty = 2 * resolution,
            }
        );
        if (connection is not null)
            await Link(tag, "connected");
    }

    /// <summary>Adds a part with one span of 15.000 to 16.000, which takes any number of presses that a test makes.</summary>
    public Task AddLongPart(int readings = 1000) =>
        station.Post(
            "/api/parts",
            $$"""
            { "number": "LONG", "gear": { "teeth": 24, "module": 2 },
              "checks": [{ "characteristic": "span", "lower": 15, "upper": 16, "readings": {{readings}} }] }
            """
        );

    public async Task<string[]> Readings(string id, string member = "shown") =>
        [.. (await Inspection(id))["readings"].AsArray().Select(reading => (string)reading[member])];

    public Task Link(string tag, string state) =>
        Wait.Until(async () => (string)(await station.Get("/api/instruments/" + tag))["link"] == state, $"{tag} is {state}");

    public async Task<string> Begin(
        string serial = "001",
        string part = "ENG-24",
        string[] instruments = null,
        double? ambient = 21.4,
        string thermometer = "TH"
    ) =>
        (string)
            (
                await station.Post(
                    "/api/inspections",
                    new
                    {
                        part,
                        serial,
                        lot = "L1",
                        order = "OS-7",
                        instruments = instruments ?? ["PAQ", "MEN"],
                        cleaned = true,
                        visual = new { },
                        temperature = new { ambient, thermometer },
                    },
                    "operator"
                )
            )["id"];

    public Task<JsonNode> Inspection(string id) => station.Get("/api/inspections/" + id);

    /// <summary>Sends a frame, and returns the reading that it becomes.</summary>
    public async Task<JsonNode> Press(string id, Pty cable, string frame)
    {
        var before = (await Inspection(id))["readings"].AsArray().Count;
        cable.Send(frame);
        await Wait.Until(async () => (await Inspection(id))["readings"].AsArray().Count > before, frame + " becomes a reading");
        return (await Inspection(id))["readings"][before];
    }

    public void Tip(string value) => Box.Send($"01A+{value.PadLeft(8, '0')}\r");

    public void Span(string value) => Bridge.Send($"FFFF0{value.Replace(".", "").PadLeft(6, '0')}30\r\n");

    /// <summary>Types a whole piece and issues its report.</summary>
    public async Task<string> Report(string serial = "001", string span = "15.370")
    {
        var id = await Begin(serial);
        foreach (var value in new[] { "51.96", "15.368", span })
            await station.Post($"/api/inspections/{id}/readings", new { value }, "operator");
        return (string)(await station.Post($"/api/inspections/{id}/report", role: "operator"))["number"];
    }

    public async Task<string> PdfTextOf(string number) => PdfText.Of((await station.Send("GET", $"/api/reports/{number}/pdf")).Bytes);
}
