using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

public class BackButtonTests
{
    [Fact]
    public async Task Back_shows_a_form_as_it_is_stored_and_never_a_mixture_with_what_was_chosen()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        await Workshop.Equip(station, cables: false);
        var guarded = new
        {
            characteristic = "span",
            size = "15,368 ±0,014",
            rule = "guardBand",
            uncertainty = new { expanded = 0.004 },
        };
        await station.Post(
            "/api/parts",
            new
            {
                number = "G1",
                gear = new { teeth = 24, module = 2 },
                checks = new[] { Workshop.Checks[0], guarded },
            }
        );
        var page = await chromium.Open(station.Url, "manager");

        await page.GotoAsync("/part?number=G1");
        await page.ClickAsync("[data-row='c1.'] [data-move=up]");
        await LeaveAndComeBack(page);
        await page.Fill(("description", "Pinhão"), ("reason", "Nova descrição"));
        await page.Press("Salvar como nova revisão");
        await page.GotoAsync("/part?number=G1&revision=2");
        await Expect(page.Locator("[name='c0.rule']")).ToHaveValueAsync("simple");
        await Expect(page.Locator("[name='c1.rule']")).ToHaveValueAsync("guardBand");
        Assert.Equal(2, (int)(await station.Get("/api/parts/G1"))["revision"]);

        await page.GotoAsync("/start?partNumber=ENG-24");
        await page.Fill(("looked", "on"));
        await LeaveAndComeBack(page);
        await Expect(page.Locator("[name=looked]")).Not.ToBeCheckedAsync();

        await page.GotoAsync("/new-instrument?kind=boreGauge&size=20");
        await page.Fill(("kind", "outsideMicrometer"), ("unit", "in"));
        await Expect(page.Locator("[name=rangeMax]")).ToHaveValueAsync("1");
        await page.Fill(("kind", "boreGauge"));
        await Expect(page.Locator("[name=rangeMax]")).ToHaveValueAsync("1,4");
        await LeaveAndComeBack(page);
        await Expect(page.Locator("[name=unit]")).ToHaveValueAsync("mm");
        await Expect(page.Locator("[name=rangeMax]")).ToHaveValueAsync("35");
    }

    private static async Task LeaveAndComeBack(IPage page)
    {
        await page.GotoAsync("/lots");
        await page.GoBackAsync();
    }
}
