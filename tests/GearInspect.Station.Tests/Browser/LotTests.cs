using System.IO.Compression;
using GearInspect.Tests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

public class LotTests
{
    [Fact]
    public async Task A_lot_runs_from_its_plan_to_its_certificate_with_no_key_but_F8_and_F9()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await EquipForPins(station);
        var page = await chromium.Open(station.Url, "operator");

        await page.GotoAsync("/lots");
        await page.Fill(("part", "MDR"));
        await page.Press("Novo lote");
        await page.Fill(("lot", "OP <9>"), ("lotSize", "40"), ("order", "OS-9"), ("sample", "3"), ("accept", "1"));
        await page.IsAccessible();
        await page.Press("Abrir o lote");
        await page.ClickAsync("#inspect");
        await page.Fill(("serial", "001"), ("ambient", "20"), ("cleaned", "on"), ("looked", "on"));
        await page.Press("Começar a medir");

        await Measure(page, shop, "3.501", "3.502", "52.790", "52.795");
        await Close(page, "peça 1 de 3, 0 reprovada(s), 1 permitida(s)");
        await page.Keyboard.PressAsync("F9");
        await page.Shows("#kept-pins", "peça 001");
        await Measure(page, shop, "52.700");
        await Close(page, "peça 2 de 3, 1 reprovada(s)");
        await page.Keyboard.PressAsync("F9");
        await page.Shows("#lot", "peça 3 de 3");
        await Measure(page, shop, "52.800", "52.801");
        await Close(page, "Amostra completa. Lote: Aprovado");
        await page.IsAccessible();
        await page.Keyboard.PressAsync("F8");

        var pdf = await (await page.APIRequest.GetAsync(await page.Locator("#lot-pdf").GetAttributeAsync("href"))).BodyAsync();
        PdfText.Of(pdf).Shows("OP <9>", "OS-9", "52,700", "52,801", "CERT-ROL", "Aguarda decisão");
        Assert.True((bool)(await station.Post("/api/audit/pdf", pdf))["issued"]);
        await DecideAndReplace(await chromium.Open(station.Url, "manager"));
        await CheckTheArchive(station, shop);
    }

    private static async Task<Workshop> EquipForPins(RunningStation station)
    {
        var shop = await Workshop.Equip(station);
        await shop.Add(
            "MIC",
            "outsideMicrometer",
            0,
            75,
            0.001,
            new
            {
                port = shop.Box.Path,
                protocol = "mitutoyo",
                channel = 2,
            }
        );
        await shop.Add("ROL", "pins", 3.5, 3.5, 0.001);
        var checks = new[]
        {
            new
            {
                characteristic = "overPins",
                pin = 3.5,
                size = "52,757 a 52,827",
                readings = 2,
            },
        };
        await station.Post(
            "/api/parts",
            new
            {
                number = "MDR",
                gear = new { teeth = 24, module = 2 },
                checks,
            }
        );
        return shop;
    }

    private static async Task Measure(IPage page, Workshop shop, params string[] values)
    {
        foreach (var value in values)
        {
            shop.Box.Send($"02A+{value.PadLeft(8, '0')}\r");
            await page.Shows("#last .value", value.Replace('.', ','));
        }
    }

    private static async Task Close(IPage page, string lotSays)
    {
        await page.Keyboard.PressAsync("F8");
        await Expect(page.Locator("#pdf")).ToBeVisibleAsync();
        await page.Shows("#lot", lotSays);
    }

    private static async Task DecideAndReplace(IPage page)
    {
        await page.Shows("#yield", "66,6");
        await page.Shows("#failing", "Medida sobre roletes");
        await page.IsAccessible();
        await page.ClickAsync("#undecided a");
        await page.Fill(("decision", "scrap"), ("why", "Dente fino"));
        await page.Press("Registrar a decisão");
        await page.Shows("#disposition", "Refugo: Dente fino");

        await page.ClickAsync("text=OP <9>");
        await page.Shows("#certificate", "O lote mudou");
        await page.IsAccessible();
        await page.Fill(("replacing", "Com a disposição"));
        await page.Press("Substituir o certificado");
        await page.Shows("#certificate", "substituído");
    }

    private static async Task CheckTheArchive(RunningStation station, Workshop shop)
    {
        var lot = (await station.Get("/api/lots"))[0];
        using var zip = new ZipArchive(new MemoryStream((await station.Send("GET", $"/api/lots/{lot["id"]}/zip")).Bytes));
        var reports = lot["pieces"].AsArray().Select(piece => (string)piece["report"]).ToList();

        Assert.Equal(
            [$"{lot["certificate"]}.pdf", .. reports.Select(number => $"reports/{number}.pdf"), "standing.json", "SHA256SUMS"],
            zip.Entries.Select(entry => entry.FullName)
        );
        (await shop.PdfTextOf(reports[1])).Shows("encerrada após a reprovação", "1 de 2 leituras", "3,501", "Medido com a peça 001");
        PdfText.Of((await station.Send("GET", $"/api/lots/{lot["id"]}/pdf")).Bytes).Shows("Refugo: Dente fino", "substitui o certificado");
    }
}
