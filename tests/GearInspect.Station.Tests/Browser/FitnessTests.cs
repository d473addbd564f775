using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

public class FitnessTests
{
    [Fact]
    public async Task A_manager_pastes_a_certificate_and_the_bench_asks_for_the_block_before_the_first_piece()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station);
        await shop.Add("BP", "gaugeBlock", 20, 20, 0.0001);
        var manager = await chromium.Open(station.Url, "manager");
        await manager.GotoAsync("/instruments/MEN");
        await manager.Shows("#fitness", "Não avaliado");
        await manager.ClickAsync("details > summary");
        await manager.ClickAsync("details details > summary");
        await manager.Fill(("maxError", "0,004"), ("checkEveryDays", "1"), ("reason", "Critério"));
        await manager.Press("Salvar");
        await manager.Fill(
            ("certificate", "C2"),
            ("laboratory", "Lab"),
            ("accreditation", "RBC CAL 0031"),
            ("calibratedOn", Workshop.Day(-1)),
            ("dueOn", Workshop.Day(300))
        );
        await manager.ClickAsync("#results summary");
        await manager.Fill(("points", "Padrão\tIndicação\tU (µm)\n5,1\t5,101\t1\n25\t24,997\t1"));
        await manager.ClickAsync("#new-certificate button.primary");
        await manager.Shows("#fitness", "|erro| + U é no máximo 0,004");
        await manager.IsAccessible();

        var page = await chromium.Open(station.Url, "operator");
        await page.GotoAsync("/start?partNumber=ENG-24");
        await page.Shows("#nameless", "não tem nome");
        await page.Fill(("serial", "001"), ("ambient", "20"), ("cleaned", "on"), ("looked", "on"));
        await page.Shows("#gauge-checks", "ponha o bloco BP (20 mm) no MEN");
        await page.IsAccessible();
        shop.Span("15.368");
        await page.Shows("#gauge-checks", "não está perto de 20 mm");
        shop.Span("20.001");
        await page.Shows("#gauge-checks", "MEN aprovado na checagem");
        await page.Press("Começar a medir");
        await Expect(page.Locator("#piece")).ToContainTextAsync("001");

        await page.GotoAsync("/instruments/MEN/check");
        await page.Fill(("value", "20,006"));
        await page.Press("Registrar");
        await page.Shows("#last-check", "MEN reprovado na checagem");
        await page.IsAccessible();
        Assert.Equal("outOfService", (string)(await station.Get("/api/instruments/MEN"))["status"]);

        // The register goes out and comes back with its limits and its points.
        var file = station.PathOf("register.csv");
        await File.WriteAllBytesAsync(file, (await station.Send("GET", "/api/export/instruments?format=csv")).Bytes);
        await using var other = await RunningStation.Start();
        Assert.Equal(0, (await other.Command("import instruments " + file)).Status);
        Assert.Equal("fit", (string)(await other.Get("/api/instruments/MEN"))["assessment"]);
    }
}
