using GearInspect.Tests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

public class DrawingTests
{
    [Fact]
    public async Task A_whole_drawing_is_entered_as_it_is_written_and_then_inspected()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station);
        await shop.Add(
            "SUB",
            "boreGauge",
            18,
            35,
            0.001,
            new
            {
                port = shop.Box.Path,
                protocol = "mitutoyo",
                channel = 2,
            }
        );
        await shop.Add(
            "REL",
            "indicator",
            0,
            12.7,
            0.001,
            new
            {
                port = shop.Box.Path,
                protocol = "mitutoyo",
                channel = 3,
            }
        );
        await shop.Add("PNP", "limitGauge", 6, 6, 0.001);
        var page = await chromium.Open(station.Url, "manager");

        await EnterDrawing(page);
        await page.GotoAsync("/start?partNumber=POLIA");
        await page.Fill(("serial", "1"), ("ambient", "20"), ("cleaned", "on"), ("looked", "on"));
        await page.Press("Começar a medir");
        await Inspect(page, shop);

        (await shop.PdfTextOf((string)(await station.Get("/api/reports"))[0]["number"])).Shows(
            "15,360 ±0,02",
            "Ø20 H7",
            "padrão 20,002",
            "desvio +0,008",
            "20,010 mm",
            "Leve rebarba",
            "CERT-PNP",
            "Excentricidade 0,010 mm, a 90°",
            "ISO 1328-1:2013",
            "somente estas características"
        );

        await page.GotoAsync("/part?number=POLIA");
        await page.ClickAsync("text=Copiar para uma nova peça");
        await page.Fill(("partNumber", "POLIA-2"));
        await page.Press("Salvar");
        var original = await station.Get("/api/parts/POLIA");
        Assert.Equal(original["checks"].ToJsonString(), (await station.Get("/api/parts/POLIA-2"))["checks"].ToJsonString());
    }

    [Fact]
    public async Task A_part_of_sixty_characteristics_is_revised_in_the_editor()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var checks = Enumerable
            .Range(1, 60)
            .Select(row => new
            {
                characteristic = "dimension",
                name = $"Cota {row}",
                size = $"{2 * row} ±0,1",
                instruction = new string('ç', 300),
            });
        await station.Post(
            "/api/parts",
            new
            {
                number = "P",
                gear = new { teeth = 24, module = 2 },
                checks = checks.Select(check => check with { instruction = "ç" }),
            }
        );
        var page = await chromium.Open(station.Url, "manager");

        await page.GotoAsync("/part?number=P");
        await page.EvaluateAsync(
            "text => document.querySelectorAll('[name$=instruction]').forEach(field => field.value = text)",
            checks.First().instruction
        );
        await page.Fill(("c59.size", "120 h11"), ("reason", "Desenho B"));
        await page.Shows("[data-row='c59.'] .limits", "119,780 a 120,000 mm");
        await Expect(page.Locator("[data-add=dimension]")).ToBeDisabledAsync();
        await page.Press("Salvar como nova revisão");

        var saved = (await station.Get("/api/parts/P"))["checks"].AsArray();
        Assert.Equal(60, saved.Count);
        Assert.Equal(300, ((string)saved[59]["instruction"]).Length);
    }

    private static async Task EnterDrawing(IPage page)
    {
        await page.GotoAsync("/part");
        await page.Fill(("partNumber", "POLIA"), ("teeth", "24"), ("module", "2"));
        await page.ClickAsync("[data-row='c0.'] [data-remove]");
        await page.Fill(("c0.size", "15,360 ±0,02"), ("c0.readings", "1"));

        await page.ClickAsync("[data-add=dimension]");
        await page.Keyboard.TypeAsync("Furo\nØ20 H\n");
        await page.Shows("[data-row='c1.'] .findings", "Ø20 H7");
        await page.ClickAsync("[data-row='c1.'] [data-more]");
        await page.Fill(("c1.size", "Ø20 H7"), ("c1.item", "4"), ("c1.master", "20,002"), ("c1.instruction", "Meça a 90°"));
        await page.Shows("[data-row='c1.'] .findings", "paquímetro");
        await page.Fill(("c1.instrumentKind", "boreGauge"));
        await page.Shows("[data-row='c1.'] .limits", "20,000 a 20,021 mm");

        await page.ClickAsync("[data-add=runout]");
        await page.Fill(("c2.accuracyClass", "7"), ("c2.readings", "4"));
        await page.ClickAsync("[data-add=attribute]");
        await page.Fill(("c3.name", "Chaveta"), ("c3.instrumentKind", "limitGauge"));
        await page.ClickAsync("[data-row='c3.'] [data-move=up]");
        await page.ClickAsync("[data-add=attribute]");
        await page.Fill(("c4.name", "Aspecto"));
        await page.ClickAsync("[data-row='c4.'] [data-move=up]");
        await page.Shows("[data-row='c4.'] .limits", "≤ 0,031 mm");
        await page.IsAccessible();
        await page.Press("Salvar");
    }

    private static async Task Inspect(IPage page, Workshop shop)
    {
        await page.Shows("#now", "15,360 mm");
        shop.Span("15.366");
        await page.Shows("#now", "Zere no padrão de 20,002 mm");
        await page.Shows("#now", "Meça a 90°");
        shop.Box.Send("02A+0000.008\r");
        await page.Shows("#last", "medida 20,010");

        // The second key falls on the next question, which the operator has not read.
        await page.Shows("#now", "Chaveta");
        await page.IsAccessible();
        await page.EvaluateAsync("performance.now = () => 1e9");
        await page.Keyboard.PressAsync("F6");
        await page.Shows("#now", "Aspecto");
        await page.Keyboard.PressAsync("F6");
        await page.ClickAsync("#answer-note");
        await page.Keyboard.TypeAsync("Leve rebarba\n");
        await Expect(page.Locator("#answering")).ToBeVisibleAsync();
        await page.Shows("#now", "Aspecto");
        await page.Keyboard.PressAsync("F6");

        foreach (var (space, frame) in new[] { (1, "+0000.000"), (7, "+0000.010"), (13, "+0000.000"), (19, "-0000.010") })
        {
            await page.Shows("#now", $"Vão {space} de 24");
            await Expect(page.Locator("#now .polar svg")).ToBeVisibleAsync();
            shop.Box.Send($"03A{frame}\r");
            await page.WaitForTimeoutAsync(600);
        }

        await page.Shows("#now .final", "Aprovado");
        await page.IsAccessible();
        await page.Keyboard.PressAsync("F8");
        await page.Shows("#pdf", "relatório");
    }
}
