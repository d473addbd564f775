using GearInspect.Tests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

public class BenchTests
{
    private const string NoteCautions = """
        window.cautions = new Set();
        new MutationObserver(() => document.querySelectorAll('#now .caution').forEach(caution => cautions.add(caution.textContent)))
          .observe(document.body, { childList: true, subtree: true });
        """;

    private static async Task Reading(IPage page, Action press, string value, string word, string where = "#last .word")
    {
        var before = await page.Locator("#last").GetAttributeAsync("data-sequence");
        press();
        await Expect(page.Locator("#last")).Not.ToHaveAttributeAsync("data-sequence", before);
        await page.Shows("#last .value", value);
        await page.Shows(where, word);
    }

    private static async Task Issue(IPage page, string verdict)
    {
        await page.Shows(".final", verdict);
        await page.Keyboard.PressAsync("F8");
        await page.Shows("#pdf", "Abrir o relatório");
        await page.Shows(".final", verdict);
    }

    private static async Task Next(IPage page, string serial)
    {
        await page.Keyboard.PressAsync("F9");
        await page.Shows("h1", "peça " + serial);
        await page.WaitForLoadStateAsync();
    }

    private static Task<int[]> Sounds(IPage page) => page.EvaluateAsync<int[]>("played.splice(0)");

    [Fact]
    public async Task A_lot_of_three_pieces_takes_no_key_but_issue_and_next()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station);
        var page = await chromium.Open(station.Url, "operator");

        // A scanner enters the part and the serial, each with its Enter.
        await Expect(page.Locator("[name=partNumber]")).ToBeFocusedAsync();
        await page.Keyboard.TypeAsync("ENG-24\n");
        await Expect(page.Locator("[name=serial]")).ToBeFocusedAsync();
        await page.WaitForLoadStateAsync();
        await page.Keyboard.TypeAsync("A-009\nL-77\n");
        await page.Fill(("ambient", "25,5"), ("cleaned", "on"));
        await page.Press("Começar a medir");
        await page.Shows(".alert li", "inspeção visual não foi registrada");
        await page.Shows(".alert ul", "25,5 °C");
        await Expect(page.Locator("[name=lot]")).ToHaveValueAsync("L-77");
        await page.Fill(("ambient", "21,4"), ("looked", "on"));
        await page.Press("Começar a medir");

        await page.Shows("#now", "Diâmetro da cabeça");
        var second = await page.Context.NewPageAsync();
        await second.GotoAsync(page.Url);
        await page.BringToFrontAsync();
        await Reading(page, () => shop.Span("15.368"), "15,368", "Dentro");
        await Reading(page, () => shop.Tip("51.96"), "51,96", "Dentro");
        await page.Shows("#now", "k = 3 dentes");
        await page.IsAccessible();
        await Reading(page, () => shop.Span("15.370"), "15,370", "Dentro");
        await Issue(page, "Aprovado");
        await second.Shows(".final", "Aprovado");
        await page.IsAccessible();
        await Next(page, "A-010");
        await second.Shows("h1", "peça A-010");

        await Sounds(page);
        await Reading(page, () => shop.Tip("51.95"), "51,95", "Dentro");
        var good = await Sounds(page);
        await Reading(page, () => shop.Span("15.340"), "15,340", "Fora");
        var bad = await Sounds(page);
        await page.IsAccessible();
        await Reading(page, () => shop.Span("15.360"), "15,360", "Dentro");
        await page.Shows("#steps .failed", "1 de 2 reprovada");
        await Issue(page, "Reprovado");
        await Reading(page, () => shop.Span("15.200"), "15,200", "não pertence a nenhuma inspeção", "#last .hint");
        await page.Keyboard.TypeAsync("B/500\n");
        await Next(page, "B/500");

        await Sounds(page);
        await Reading(page, () => shop.Span("21.272"), "21,272", "Retida");
        await page.Shows(".hint", "Um dente a mais");
        var held = await Sounds(page);
        await page.IsAccessible();
        await page.Keyboard.PressAsync("F4");
        await page.IsAccessible();
        await page.Keyboard.PressAsync("F3");
        await page.Shows("#last .word", "Anulada");
        await Reading(page, () => shop.Span("15.366"), "15,366", "Dentro");
        await Reading(page, () => shop.Span("15.367"), "15,367", "Dentro");
        await Reading(page, () => shop.Span("15.369"), "15,369", "Retida");
        await page.Keyboard.PressAsync("F2");
        await page.Shows("#last .word", "Dentro");
        await Reading(page, () => shop.Tip("51.97"), "51,97", "Dentro");
        await Issue(page, "Aprovado");

        Assert.Equal(3, new[] { good[0], bad[0], held[0] }.Distinct().Count());
        var reports = (await station.Get("/api/reports")).AsArray();
        Assert.Equal(
            ["B/500 L-77 pass", "A-010 L-77 fail", "A-009 L-77 pass"],
            reports.Select(report => $"{report["serial"]} {report["lot"]} {report["verdict"]}")
        );
        (await shop.PdfTextOf((string)reports[0]["number"])).Shows(
            "21,272 mm",
            "Dentes errados ou ajuste errado",
            "Confirmada por Conta de operator",
            "21,4 °C"
        );
    }

    [Fact]
    public async Task A_keyboard_cable_is_heard_wherever_the_focus_is_and_a_garbled_value_is_refused()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var id = await shop.Begin();
        var page = await chromium.Open(station.Url, "operator");
        await page.GotoAsync("/bench/" + id);

        // The focus is on a button that Enter would otherwise press.
        await page.Locator("#abandon").FocusAsync();
        await page.Keyboard.TypeAsync("51,96\n");
        await page.Shows("#last .value", "51,96");
        await Expect(page.Locator("dialog[open]")).ToHaveCountAsync(0);
        await page.ReloadAsync();
        foreach (var garbled in new[] { "ß0.012", "&(:\"-_", "15368" })
        {
            await page.Keyboard.TypeAsync(garbled + "\n");
            await page.Shows("#refusal", garbled + "\" não é uma leitura");
        }

        // In the middle of a note, a burst that ends in Tab. Its keys carry their own times, as a device's do.
        await page.Press("Inspeção visual");
        await page.Fill(("notes", "Risco no dente "));
        var keys = await page.Context.NewCDPSessionAsync(page);
        var now = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() / 1000.0 + 1;
        foreach (var key in "15.368".Select(character => character.ToString()).Append("Tab"))
            await keys.SendAsync(
                "Input.dispatchKeyEvent",
                new()
                {
                    ["type"] = "keyDown",
                    ["key"] = key,
                    ["text"] = key.Length == 1 ? key : "",
                    ["timestamp"] = now += 0.01,
                }
            );
        await page.Shows("#last .value", "15,368");
        await Expect(page.Locator("[name=notes]")).ToHaveValueAsync("Risco no dente ");
        await page.Press("Salvar");

        await page.Press("Digitar valor");
        await page.IsAccessible();
        await page.Fill(("value", "15,370"));
        await page.Keyboard.PressAsync("Enter");
        await page.Shows(".final", "Aprovado");
        Assert.Equal(
            ["PAQ keyboard 51.96", "MEN keyboard 15.368", "MEN typed 15.370"],
            (await shop.Inspection(id))["readings"]
                .AsArray()
                .Select(reading => $"{reading["instrument"]} {reading["source"]} {reading["shown"]}")
        );
    }

    [Fact]
    public async Task The_page_says_when_the_service_is_away_or_cannot_store_and_recovers_by_itself()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.StartProcess();
        var shop = await Workshop.Equip(station);
        var page = await chromium.Open(station.Url, "operator");
        await page.GotoAsync("/bench/" + await shop.Begin());
        await Reading(page, () => shop.Tip("51.96"), "51,96", "Dentro");

        await station.Kill();
        await Expect(page.Locator("#away")).ToBeVisibleAsync();
        await page.Keyboard.TypeAsync("15.111\n");
        await page.Shows("#refusal", "não confirmou");
        await station.Serve();
        await Expect(page.Locator("#away")).ToBeHiddenAsync();
        await shop.Link("MEN", "connected");
        await Reading(page, () => shop.Span("15.368"), "15,368", "Dentro");

        station.Sql("CREATE TRIGGER full BEFORE INSERT ON Readings BEGIN SELECT RAISE(ABORT, 'database or disk is full'); END");
        shop.Span("15.300");
        await page.Shows("#kept", "guardadas, mas NÃO avaliadas. Em espera: 1");
        await page.Shows("#last .value", "15,368");
        await page.IsAccessible();
        station.Sql("DROP TRIGGER full");
        await page.Shows("#last .value", "15,300");
        await Expect(page.Locator("#alarms")).ToBeEmptyAsync();
        await page.Keyboard.PressAsync("F4");
        await page.Keyboard.PressAsync("F2");
        await page.Shows("#last .word", "Anulada");

        // The port is first lost and then missing. The page must not say one and then the other.
        await page.EvaluateAsync(NoteCautions);
        shop.Bridge.Unplug();
        await Wait.Until(
            async () => (await station.Get("/api/instruments/MEN")).ToJsonString().Contains("is missing", StringComparison.Ordinal),
            "the port is missing"
        );
        await page.Shows("#now .caution", "MEN desconectado");
        Assert.Equal(["MEN desconectado. Reconecte o cabo."], await page.EvaluateAsync<string[]>("[...cautions]"));
        shop.Bridge.Plug();
        await Expect(page.Locator("#now .caution")).ToHaveCountAsync(0);
        await Reading(page, () => shop.Span("15.370"), "15,370", "Dentro");
        await Issue(page, "Aprovado");
    }

    [Fact]
    public async Task A_gear_is_rejected_on_sight_with_a_photograph_and_another_is_abandoned()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var page = await chromium.Open(station.Url, "operator");
        await page.GotoAsync("/bench/" + await shop.Begin());

        await page.Press("Inspeção visual");
        await page.IsAccessible();
        await page.SetInputFilesAsync(
            "[name=photo]",
            new FilePayload
            {
                Name = "dente.jpg",
                MimeType = "image/jpeg",
                Buffer = TestPicture.Jpeg(6),
            }
        );
        await page.Fill(("caption", "<b>Dente 4</b>"));
        await page.Press("Adicionar foto");
        await page.Shows(".photos figcaption", "<b>Dente 4</b>");
        await page.GetByLabel("dentes quebrados").CheckAsync();
        await page.Fill(("rejected", "on"));
        await page.Press("Fechar");
        await page.Shows("dialog[open] #refusal", "NÃO foi salvo");

        // A second tab opened its dialog before the rejection was saved.
        var second = await page.Context.NewPageAsync();
        await second.GotoAsync(page.Url);
        await second.Press("Inspeção visual");
        await page.Keyboard.PressAsync("F8");
        await Expect(page.Locator("dialog[open]")).ToHaveCountAsync(0);
        await second.Shows("#verdict", "Reprovado");
        await second.Fill(("notes", "Oleada"));
        await second.Press("Salvar");
        await second.Shows("dialog[open] #refusal", "Nada foi salvo");
        await second.Keyboard.PressAsync("Escape");
        await second.Shows("dialog[open] #refusal", "NÃO foi salvo");
        await second.Press("Fechar");
        await second.Press("Inspeção visual");
        await Expect(second.Locator("[name=rejected]")).ToBeCheckedAsync();
        await Expect(second.Locator("[name=notes]")).ToHaveValueAsync("");
        await second.CloseAsync();

        await Issue(page, "Reprovado");
        (await shop.PdfTextOf((string)(await station.Get("/api/reports"))[0]["number"])).Shows(
            "dentes quebrados",
            "<b>Dente 4</b>",
            "Reprovada na inspeção visual"
        );

        await Next(page, "002");
        await page.Press("Cancelar inspeção");
        await page.Fill(("reason", "Peça errada"));
        await page.Keyboard.PressAsync("Enter");
        await page.Shows(".final", "Cancelada");
        Assert.Empty((await station.Get("/api/inspections")).AsArray());
    }

    [Fact]
    public async Task An_unknown_gear_goes_from_its_measurements_to_a_report_with_no_part()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station);
        var page = await chromium.Open(station.Url, "operator");
        await page.GotoAsync("/identify");

        // 24 teeth of 10 dp at 20°, with 0.06 mm of backlash.
        await page.Fill(("teeth", "24"));
        shop.Tip("66.02");
        await page.Shows("#advice", "k = 3");
        await page.IsAccessible();
        shop.Span("19.540");
        await page.Shows("#advice", "k = 4");
        shop.Span("27.038");
        await page.Shows("#advice", "definem a engrenagem");
        await page.Shows("tbody tr", "dp 10");
        await page.Locator("tbody a").First.ClickAsync();

        await page.WaitForLoadStateAsync();
        await page.Fill(
            ("partNumber", "Redutor 3"),
            ("serial", "1"),
            ("ambient", "22"),
            ("cleaned", "on"),
            ("looked", "on"),
            ("c1.readings", "1"),
            ("allowance", "cd25")
        );
        await page.Shows("[data-row='c1.'] .limits", "0,76760 a 0,76905 in");
        await page.IsAccessible();
        await page.Press("Começar a medir");
        await Reading(page, () => shop.Tip("66.02"), "66,02", "Aceita");
        await Reading(page, () => shop.Span("19.520"), "19,520", "Dentro");
        await Issue(page, "Aprovado");
        (await shop.PdfTextOf((string)(await station.Get("/api/reports"))[0]["number"])).Shows(
            "Redutor 3",
            "identificada a partir de",
            "W4 = 27,038 mm",
            "DIN 3967 cd25"
        );
    }
}
