using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

public class ManyTabsTests
{
    [Fact]
    public async Task Twelve_tabs_on_a_LAN_address_follow_the_bench_while_others_freeze_or_close()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var id = await shop.Begin();
        var first = await chromium.Open($"http://{Chromium.LanName}:{new Uri(station.Url).Port}", "operator");
        Assert.False(await first.EvaluateAsync<bool>("isSecureContext"));
        List<IPage> tabs = [first];
        await first.GotoAsync("/bench/" + id);
        while (tabs.Count < 12)
        {
            tabs.Add(await first.Context.NewPageAsync());
            await tabs[^1].GotoAsync(first.Url);
        }

        await tabs[^1].Keyboard.TypeAsync("51.96\n");
        await AllShow(tabs, "51,96");

        // A script that is stopped in the debugger neither runs nor says goodbye, like that of a frozen tab.
        var debugger = await first.Context.NewCDPSessionAsync(first);
        await debugger.SendAsync("Debugger.enable");
        await debugger.SendAsync("Debugger.pause");
        await tabs[1].WaitForTimeoutAsync(4000);
        await station.Post($"/api/inspections/{id}/readings", new { value = "15.368" });
        await AllShow(tabs[1..], "15,368");
        await debugger.SendAsync("Debugger.disable");
        await AllShow([first], "15,368");

        await first.CloseAsync();
        await tabs[1].CloseAsync();
        await station.Post($"/api/inspections/{id}/readings", new { value = "15.370" });
        await AllShow(tabs[2..], "15,370");
    }

    [Fact]
    public async Task A_browser_with_no_shared_workers_follows_the_bench_too()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var id = await shop.Begin();
        var page = await chromium.Open(station.Url, "operator");
        await page.AddInitScriptAsync("delete window.SharedWorker");
        await page.RunAndWaitForResponseAsync(() => page.GotoAsync("/bench/" + id), "**/events");

        await station.Post($"/api/inspections/{id}/readings", new { value = "51.96" });

        await AllShow([page], "51,96");
    }

    private static async Task AllShow(List<IPage> tabs, string value)
    {
        foreach (var tab in tabs)
        {
            await tab.Shows("#last .value", value);
            await Expect(tab.Locator("#away")).ToBeHiddenAsync();
        }
    }
}
