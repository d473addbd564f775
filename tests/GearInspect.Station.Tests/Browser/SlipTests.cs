using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

/// <summary>What the bench says and offers when the operator slips.</summary>
public class SlipTests
{
    [Fact]
    public async Task F8_says_why_it_will_not_issue_and_a_foreign_gauge_is_told_which_to_use()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station);
        var spare = station.Cable("spare");
        await shop.Add("MEN2", "gearMicrometer", 0, 25, 0.001, new { port = spare.Path, protocol = "mitutoyo" });
        var id = await shop.Begin();
        var page = await chromium.Open(station.Url, "operator");
        await page.GotoAsync("/bench/" + id);

        await page.Keyboard.PressAsync("F8");
        await page.Shows("#refusal", "0 de 2");
        spare.Send("01A+0015.368\r");
        await page.Shows("#last .hint", "Use MEN.");

        shop.Tip("51.96");
        foreach (var value in new[] { "15.368", "15.370", "15.300" })
            await shop.Press(id, shop.Bridge, $"FFFF00{value.Replace(".", "")}30\r\n");
        await Expect(page.Locator("#history")).ToContainTextAsync("15,300");
        await page.Keyboard.PressAsync("F8");
        await page.Shows("#refusal", "15,300");
        await page.IsAccessible();
        await page.Keyboard.PressAsync("F2");
        await page.Shows(".final", "Reprovado");
    }

    [Fact]
    public async Task One_key_chooses_between_two_gauges_and_no_keyboard_value_is_lost_between_pieces()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        await shop.Add("PAQ2", "caliper", 0, 150, 0.01);
        var id = await shop.Begin(instruments: ["PAQ", "PAQ2", "MEN"]);
        var page = await chromium.Open(station.Url, "operator");
        await page.GotoAsync("/bench/" + id);

        await page.Keyboard.TypeAsync("15.368\n15.370\n51.96\n");
        await page.Shows("[data-key=F7]", "PAQ2");
        await page.IsAccessible();
        await page.Keyboard.PressAsync("F7");
        await page.Shows(".final", "Aprovado");
        await page.Keyboard.PressAsync("F8");
        await page.Shows("#pdf", "Abrir o relatório");
        Assert.Equal(["MEN", "MEN", "PAQ2"], await shop.Readings(id, "instrument"));

        await page.Keyboard.PressAsync("F9");
        await page.Keyboard.TypeAsync("15.340\n");
        await page.Shows("h1", "peça 002");
        await page.Shows("#last .value", "15,340");
        await page.Shows("#last .word", "Fora");
    }
}
