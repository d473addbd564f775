using System.Text;
using GearInspect.Tests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

public class ManagerTests
{
    [Fact]
    public async Task A_drift_is_seen_on_the_first_page_at_the_bench_and_on_its_chart_and_a_search_finds_its_report()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        for (var piece = 1; piece <= 14; piece++)
            await shop.Report($"{piece}", piece % 2 == 0 ? "15.366" : "15.368");
        var last = await shop.Report("Peça <15>", "15.400");
        var open = await shop.Begin("16");

        var page = await chromium.Open(station.Url, "manager");
        await Expect(page.Locator("#tiles strong")).ToHaveTextAsync(["15", "1", "1", "0", "1", "1"]);
        await page.IsAccessible();
        await page.ClickAsync("#drift a");
        await page.Shows("#check1", "Apenas 15 peças");
        await page.Shows("#check1", "um ponto fora dos limites de controle");
        await Expect(page.Locator("#check1 .chart a")).ToHaveCountAsync(15);
        await page.Locator("#check1 .chart a circle").Last.ClickAsync();
        await page.Shows("h1", last);

        await page.GotoAsync("/charts?part=ENG-24&subgroup=5");
        await Expect(page.Locator("#check1 .chart a")).ToHaveCountAsync(3);
        PdfText
            .Of(await (await page.APIRequest.GetAsync("/charts?part=ENG-24&lot=L1&handler=Lot")).BodyAsync())
            .Shows("RESUMO DO LOTE L1", "Cpk", "Histograma", "Peça <15>", "15,384");
        await page.GotoAsync("/bench/" + open);
        await page.Shows("#remarks", "Tendência nas últimas peças");

        await page.GotoAsync("/reports");
        await page.Fill(("q", "PECA <1"), ("verdict", "fail"));
        await page.Press("Buscar");
        await Expect(page.Locator("#found tbody tr")).ToHaveCountAsync(1);
        Assert.Contains("verdict=fail", page.Url, StringComparison.Ordinal);
        var csv = (await (await page.APIRequest.GetAsync(await page.GetByText("CSV").GetAttributeAsync("href"))).TextAsync())
            .TrimEnd()
            .Split("\r\n");
        Assert.Equal(4, csv.Length);
        Assert.Contains(";Medida sobre k dentes (Wk);15,400;mm;Aceita;Reprovado;", csv[3], StringComparison.Ordinal);
        Assert.Equal(last, (string)(await station.Get("/api/reports?serial=peca&verdict=fail")).AsArray().Single()["number"]);
    }

    [Fact]
    public async Task A_study_is_led_blind_from_the_gauges_presses_to_its_PDF()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station);
        var page = await chromium.Open(station.Url, "operator");
        await page.GotoAsync("/instruments/MEN/studies");
        await page.Fill(("title", "Wk"), ("parts", "2"), ("appraisers", "A, <B>"), ("trials", "2"), ("tolerance", "0,028"));
        await page.Press("Começar a medir");
        await page.Shows("#run", "Leitura 1 de 8");
        await page.IsAccessible();

        // In µm: 10 for the second part, 3 for the second appraiser, 2 for the second trial.
        for (var run = 0; run < 8; run++)
        {
            await page.Shows("#run", $"Leitura {run + 1} de 8");
            var call = await page.InnerTextAsync("#run .final");
            Assert.DoesNotContain("15,3", await page.InnerTextAsync("main"), StringComparison.Ordinal);
            shop.Span($"15.{360 + (call.EndsWith('2') ? 10 : 0) + (call.Contains("<B>") ? 3 : 0) + run / 4 * 2}");
        }
        await page.Shows("#result", "0,00126");
        await page.Shows("#result .chart", "<B>");
        await page.IsAccessible();
        PdfText
            .Of(await (await page.APIRequest.GetAsync(await page.Locator("#pdf").GetAttributeAsync("href"))).BodyAsync())
            .Shows("ESTUDO DE R&R", "SN-MEN", "0,00126", "15,373; 15,375");
    }

    [Fact]
    public async Task An_import_asks_about_doubtful_dates_previews_and_then_stores()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var page = await chromium.Open(station.Url, "manager");
        await page.ClickAsync("text=Importar e exportar");
        await page.WaitForLoadStateAsync();
        async Task Send(byte[] file)
        {
            await page.SetInputFilesAsync(
                "[name=file]",
                new FilePayload
                {
                    Name = "lista.csv",
                    MimeType = "text/csv",
                    Buffer = file,
                }
            );
            await page.Press("Ver a prévia");
        }

        await Send(await (await page.APIRequest.GetAsync("/export/instruments?template=on&format=xlsx")).BodyAsync());
        await page.Shows("#result", "Novos: 2.");
        await Send(Encoding.Latin1.GetBytes(ExchangeTests.Instruments.Replace("25/01", "02/01")));
        await page.Shows("#causes", "Linha 2, coluna Calibrado em: \"02/01/2025\" pode começar pelo dia ou pelo mês");
        await page.Fill(("dates", "dmy"));
        await page.Press("Conferir de novo");
        await page.Shows("#result", "nada foi gravado. Novos: 4.");
        await page.IsAccessible();
        Assert.Empty((await station.Get("/api/instruments")).AsArray());

        await page.Press("Importar");
        await page.Shows("#result", "Importado.");
        var gauge = await station.Get("/api/instruments/MIC-25");
        Assert.Equal(("2099-01-04", "disconnected"), ((string)gauge["calibrations"][0]["dueOn"], (string)gauge["link"]));
    }

    [Fact]
    public async Task A_shops_own_list_goes_in_through_the_mapping()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var page = await chromium.Open(station.Url, "manager");
        await page.GotoAsync("/import");
        var list =
            "Plaqueta;Descrição;Faixa;Resolução;Laudo;Calibração;Periodicidade\nP-<1>;Paquímetro digital;0-150 mm;0,01;77/26;30/01/2026;5 anos";
        await page.SetInputFilesAsync(
            "[name=file]",
            new FilePayload
            {
                Name = "lista.csv",
                MimeType = "text/csv",
                Buffer = Encoding.Latin1.GetBytes(list),
            }
        );
        await page.Press("Ver a prévia");
        await page.Shows("#mapping", "Paquímetro digital");
        await page.IsAccessible();

        await page.Fill(("map0", "tag"), ("map4", "certificate"), ("set.laboratory", "Lab Norte"), ("set.accreditation", "RBC"));
        await page.Press("Conferir de novo");
        await page.Shows("#result", "Paquímetro · 0 a 150 mm · 0,01 mm");
        await page.IsAccessible();

        // A change after the preview is shown first, and not stored unseen.
        await page.Fill(("set.laboratory", "Lab Sul"));
        await page.Press("Importar");
        await page.Shows("#result", "nada foi gravado");
        await page.Press("Importar");
        await page.Shows("#result", "Importado.");
        var certificate = (await station.Get("/api/instruments"))[0]["calibrations"][0];
        Assert.Equal(
            ("77/26", "Lab Sul", "2031-01-30"),
            ((string)certificate["certificate"], (string)certificate["laboratory"], (string)certificate["dueOn"])
        );
    }
}
