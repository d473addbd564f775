using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

public class ScreenTests
{
    [Fact]
    public async Task Twenty_characteristics_and_a_held_reading_fit_a_laptop_and_a_tablet_and_an_operator_has_two_entries()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station);
        var widths = Enumerable
            .Range(1, 17)
            .Select(place => new
            {
                characteristic = "dimension",
                name = $"Largura do degrau número {place}",
                size = $"{60 + 5 * place} ±0,1",
                readings = 1,
            });
        var bore = new
        {
            characteristic = "dimension",
            name = "Furo",
            size = "Ø20 H7",
            instrumentKind = "boreGauge",
        };
        await station.Post(
            "/api/parts",
            new
            {
                number = "LONGA",
                gear = new { teeth = 24, module = 2 },
                checks = (object[])[.. Workshop.Checks, .. widths, bore],
            }
        );
        var page = await chromium.Open(station.Url, "operator");
        await Expect(page.Locator(".top nav a")).ToHaveTextAsync(["Bancada", "Relatórios"]);

        await page.GotoAsync("/start?partNumber=LONGA");
        await page.Shows("#kit .fail", "Falta: Súbito");
        await Fits(page);

        await shop.Add("SUB", "boreGauge", 18, 35, 0.001);
        await page.SetViewportSizeAsync(1366, 768);
        await page.GotoAsync("/bench/" + await shop.Begin(part: "LONGA", instruments: ["PAQ", "MEN", "SUB"]));
        shop.Span("21.272");
        await page.Shows("#last .word", "Retida");
        await Expect(page.Locator("#history tbody tr").First).ToBeInViewportAsync();
        await Fits(page);
        await Expect(page.Locator("#again")).ToBeInViewportAsync(new() { Ratio = 1 });
    }

    [Fact]
    public async Task The_replacement_page_carries_the_users_gear_through_its_steps()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var page = await chromium.Open(station.Url, "manager");
        await page.GotoAsync("/replacement");
        await Expect(page.Locator("[name=teeth]")).ToHaveValueAsync("");

        await page.Fill(("teeth", "40"), ("tipDiameter", "126"));
        await page.Press("2. Engrenamento");
        await Expect(page.Locator("#sheet")).ToBeHiddenAsync();
        await page.Fill(("mate.teeth", "22"));

        // The centre distance is 3·(40 + 22)/2, and the pinion's pitch line speed is π·0.066 m·1000/60.
        await page.Shows("#preview-mesh", "93,000");
        await page.ClickAsync("[name=step][value=rate]");
        await page.Fill(("pair.speed", "1000"), ("pair.power", "2000"));
        await page.Shows("#preview-rate", "3,46");
        await page.Shows("h1", "z 40 · m 3");
    }

    private static async Task Fits(IPage page)
    {
        await page.SetViewportSizeAsync(1366, 768);
        var size = await page.EvaluateAsync<int[]>("[document.documentElement.scrollWidth, document.documentElement.scrollHeight]");
        Assert.Equal([1366, 768], size);
        await page.IsAccessible();
        await page.SetViewportSizeAsync(768, 1024);
        Assert.Equal(768, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }
}
