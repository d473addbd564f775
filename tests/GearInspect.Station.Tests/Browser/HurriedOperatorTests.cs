using GearInspect.Tests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

/// <summary>Nothing that a person gave the bench is dropped, altered or doubled.</summary>
public class HurriedOperatorTests
{
    [Fact]
    public async Task Save_stores_the_chosen_photograph_and_a_refused_one_costs_nothing_else()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var page = await chromium.Open(station.Url, "operator");
        await page.GotoAsync("/bench/" + await shop.Begin());

        await page.Press("Inspeção visual");
        await Choose(page, "não é foto"u8.ToArray());
        await page.Press("Fechar");
        await page.Shows("dialog[open] #refusal", "ainda NÃO foi salvo");
        await page.Fill(("notes", "Risco"), ("caption", "Dente 4"));
        await page.Press("Salvar");
        await page.Shows("dialog[open] #refusal", "A foto NÃO foi salva");
        await page.Shows("dialog[open] #refusal", "JPEG");
        await page.Shows("#history .prose", "Risco");
        await page.IsAccessible();

        // Now the findings are refused, for a rejection with no cause, and the photograph is good.
        await Choose(page, TestPicture.Png());
        await page.Fill(("notes", ""), ("rejected", "on"));
        await page.Press("Salvar");
        await page.Shows(".photos figcaption", "Dente 4");
        await Expect(page.Locator("dialog[open] #refusal")).ToBeVisibleAsync();

        await Choose(page, TestPicture.Jpeg(1));
        await page.Fill(("notes", "Trinca"));
        await page.Keyboard.PressAsync("F8");
        await Expect(page.Locator("dialog[open]")).ToHaveCountAsync(0);
        await page.Shows("#history .prose", "Trinca");
        await Expect(page.Locator(".photos figure")).ToHaveCountAsync(2);
    }

    [Fact]
    public async Task A_serial_typed_without_Enter_is_used_whole_and_is_never_a_reading()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var page = await chromium.Open(station.Url, "operator");
        await page.GotoAsync("/bench/" + await shop.Begin());

        await MeasureAndIssue(page);
        await page.Keyboard.TypeAsync("K-205");
        await StartNext(page, "K-205");

        // With a long pause, a slip and an accent.
        await MeasureAndIssue(page);
        await page.Keyboard.TypeAsync("K-3");
        await page.WaitForTimeoutAsync(3300);
        await page.Keyboard.TypeAsync("08");
        await page.Keyboard.PressAsync("Backspace");
        await page.Keyboard.TypeAsync("7Ã");
        await StartNext(page, "K-307Ã");

        // Fingers type what looks like a gauge's value.
        await MeasureAndIssue(page);
        await page.Keyboard.TypeAsync("26.15\n", new() { Delay = 200 });
        await StartNext(page, "26.15");
        Assert.Empty((await station.Get("/api/readings/unassigned")).AsArray());
    }

    [Fact]
    public async Task A_gauge_pressed_while_a_serial_waits_does_not_become_a_part_of_it()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var page = await chromium.Open(station.Url, "operator");
        await page.GotoAsync("/bench/" + await shop.Begin());
        await MeasureAndIssue(page);

        await page.Keyboard.TypeAsync("K-9");
        var keys = await page.Context.NewCDPSessionAsync(page);
        var now = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() / 1000.0 + 2;
        foreach (var key in "15.368".Select(character => character.ToString()).Append("Enter"))
            await keys.SendAsync("Input.dispatchKeyEvent", new() { ["type"] = "keyDown", ["key"] = key, ["timestamp"] = now += 0.01 });

        await page.Shows("#refusal", "15,368");
        await StartNext(page, "K-9");
    }

    [Fact]
    public async Task The_start_of_a_piece_that_is_open_leads_to_its_inspection()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var page = await chromium.Open(station.Url, "operator");
        await page.GotoAsync("/start?partNumber=ENG-24");
        await Start(page, ("serial", "a-1"));
        await page.Keyboard.TypeAsync("51.96\n");
        await page.Shows("#last .value", "51,96");
        var bench = page.Url;

        await page.GoBackAsync();
        await Start(page, ("serial", " A-1"));
        Assert.Equal(bench, page.Url);
        await page.Shows("#last .value", "51,96");

        await page.GotoAsync("/start?partNumber=ENG-24");
        await Start(page, ("serial", "a-1"), ("notes", "Rebarba"));
        await page.Shows("#resumed", "NÃO foram salvos");
        await page.IsAccessible();
        Assert.Single((await station.Get("/api/inspections")).AsArray());

        // The same serial in another lot is another piece, and a program gets the start that it asks for.
        await page.GotoAsync("/start?partNumber=ENG-24");
        await Start(page, ("serial", "a-1"), ("lot", "L1"));
        await shop.Begin("a-1");
        Assert.Equal(3, (await station.Get("/api/inspections")).AsArray().Count);
    }

    [Fact]
    public async Task A_value_whose_answer_was_lost_is_stored_once_and_an_equal_one_typed_again_counts()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        await shop.AddLongPart();
        var id = await shop.Begin(part: "LONG", instruments: ["MEN"]);
        var page = await chromium.Open(station.Url, "operator");
        await page.GotoAsync("/bench/" + id);
        await page.RouteAsync("**/*handler=Type", async route =>
        {
            await route.FetchAsync();
            await route.AbortAsync("connectionreset");
        });

        await page.Press("Digitar valor");
        await page.Fill(("value", "15,370"));
        await page.Press("Salvar");
        await page.Shows("#refusal", "não confirmou");
        await page.UnrouteAllAsync();
        await page.Press("Salvar");
        await Expect(page.Locator("dialog[open]")).ToHaveCountAsync(0);
        Assert.Equal(["15.370"], await shop.Readings(id));

        await page.Press("Digitar valor");
        await page.Fill(("value", "15,370"));
        await page.Press("Salvar");
        await Expect(page.Locator("dialog[open]")).ToHaveCountAsync(0);
        Assert.Equal(["15.370", "15.370"], await shop.Readings(id));
    }

    [Fact]
    public async Task Reloading_the_answer_to_a_form_shows_it_again_and_makes_no_second_token()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var page = await chromium.Open(station.Url, "admin");
        await page.GotoAsync("/accounts/operator");
        await page.ClickAsync("form[action*=Token] button:not([formaction])");
        await page.WaitForURLAsync("**/*handler=Token");
        var first = await page.Locator("main").InnerTextAsync();

        await page.ReloadAsync();

        Assert.Equal(first, await page.Locator("main").InnerTextAsync());
    }

    private static Task Choose(IPage page, byte[] picture) =>
        page.SetInputFilesAsync("[name=photo]", new FilePayload { Name = "dente.jpg", MimeType = "image/jpeg", Buffer = picture });

    private static async Task Start(IPage page, params (string, string)[] fields)
    {
        await page.Fill([("ambient", "21"), ("cleaned", "on"), ("looked", "on"), .. fields]);
        await page.Press("Começar a medir");
        await page.WaitForURLAsync("**/bench/*");
    }

    private static async Task MeasureAndIssue(IPage page)
    {
        await page.Keyboard.TypeAsync("51.96\n15.368\n15.370\n");
        await page.Shows(".final", "Aprovado");
        await page.Keyboard.PressAsync("F8");
        await page.Shows("#pdf", "Abrir o relatório");
    }

    private static async Task StartNext(IPage page, string serial)
    {
        await page.Keyboard.PressAsync("F9");
        await Expect(page.Locator("h1 .sub")).ToHaveTextAsync("peça " + serial);
    }
}
