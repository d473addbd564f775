using System.Net;
using System.Text;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

/// <summary>A manager's edits show what they change, and change nothing else.</summary>
public class EditTests
{
    [Fact]
    public async Task A_revision_lists_its_changes_and_an_old_one_cannot_be_saved_as_current()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        await Workshop.Equip(station, cables: false);
        var page = await chromium.Open(station.Url, "manager");
        await page.GotoAsync("/part?number=ENG-24");
        await page.Shows("#preview-changes", "Nada difere");
        await page.Fill(("reason", "Nada"));
        await page.Press("Salvar como nova revisão");
        await page.Shows("#unchanged", "nenhuma revisão foi criada");

        await page.Fill(("customer", ""), ("c1.size", "15,354 a 15,390"), ("reason", "Desenho novo"));
        await page.Locator("[data-remove]").First.ClickAsync();
        await Expect(page.Locator("#preview-changes li")).ToHaveCountAsync(3);
        await page.Shows("#preview-changes .changed", "Limite superior, de 15,382 para 15,390");
        await page.IsAccessible();
        await page.Press("Salvar como nova revisão");

        await page.GotoAsync("/part?number=ENG-24&revision=1");
        await page.Shows("#old-revision", "A revisão 1 é antiga");
        await page.Shows("table .changes", "Remoção: Cliente (era Cliente)");
        await Expect(page.GetByText("Salvar como nova revisão")).ToHaveCountAsync(0);
        await page.IsAccessible();
        await page.ClickAsync("text=Copiar para uma nova peça");
        await Expect(page.Locator("[name='c1.size']")).ToHaveValueAsync("15,354 a 15,382");
        await page.GoBackAsync();
        await page.ClickAsync("text=Começar uma nova revisão a partir desta");
        await page.Shows("#preview-changes .changed", "de 15,390 para 15,382");

        var manager = await FormSession.SignIn(station, "manager");
        (string, string)[] old =
        [
            ("teeth", "24"),
            ("module", "2"),
            ("c0.on", "on"),
            ("c0.characteristic", "span"),
            ("reason", "Aba antiga"),
        ];
        Assert.Equal(HttpStatusCode.Conflict, (await manager.Post("/part?number=ENG-24&revision=1", old)).Status);
        Assert.Equal(2, (int)(await station.Get("/api/parts/ENG-24"))["revision"]);
    }

    [Fact]
    public async Task An_import_names_what_it_removes_and_is_shown_again_if_that_has_grown()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        await Workshop.Equip(station, cables: false);
        var page = await chromium.Open(station.Url, "manager");
        await page.GotoAsync("/import");
        await page.Fill(("sheet", "parts"));
        await page.SetInputFilesAsync(
            "[name=file]",
            FileOf("lista.csv", "Código;Descrição;Característica;Máximo\nENG-24;Pinhão;Medida W;15,39")
        );
        await page.Press("Ver a prévia");
        await page.Shows("#removals", "remove: 1");
        await page.Shows("#result .removed", "Diâmetro da cabeça");
        await page.IsAccessible();

        object[] more = [.. Workshop.Checks, new { characteristic = "dimension", name = "Furo", size = "Ø20 H7" }];
        var part = new { number = "ENG-24", customer = "Cliente", gear = new { teeth = 24, module = 2 }, checks = more };
        await station.Post("/api/part-revisions", new { part, reason = "Furo" });
        await page.Press("Importar");
        await page.Shows("#causes", "O cadastro mudou depois da prévia");
        await page.Shows("#removals", "remove: 2");
        await page.Press("Importar");
        await page.Shows("#result", "Importado.");

        var stored = await station.Get("/api/parts/ENG-24");
        Assert.Equal(
            ("Cliente", 15.354, 2),
            ((string)stored["customer"], (double)stored["checks"][0]["lower"], (int)stored["checks"][0]["readings"])
        );
    }

    [Fact]
    public async Task A_correction_keeps_its_PDF_shows_its_changes_and_asks_before_it_clears_an_unfit_gauge()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        await Workshop.Equip(station, cables: false);
        var page = await chromium.Open(station.Url, "manager");
        await page.GotoAsync("/instruments/MEN");
        await page.ClickAsync("text=Editar ou mudar a conexão");
        await page.ClickAsync("text=Erro admissível, checagens e localização");
        await page.Fill(("maxError", "0,004"), ("reason", "Critério"));
        await page.Press("Salvar");
        await page.Shows("table .changes", "Inclusão: Erro máximo admissível (0,004 mm)");

        await page.ClickAsync("#results summary");
        await page.Fill(("certificate", "C-7"), ("calibratedOn", Workshop.Day(0)), ("points", "15 15,020 0,001"));
        await page.SetInputFilesAsync("#new-certificate [name=certificateFile]", FileOf("c.pdf", "%PDF-1.4 C-7"));
        await page.Press("Adicionar certificado");
        await page.Shows("h1", "Inapto");

        await page.GetByText("Corrigir", new() { Exact = true }).First.ClickAsync();
        await page.Fill(("certificate", "C-77"), ("points", "15 15,002 0,001"), ("c1.reason", "Digitação"));
        await page.Press("Salvar a correção");
        await page.Shows("#causes", "MEN está inapto pelo certificado C-7.");
        await page.Shows("h1", "Inapto");
        await page.Fill(("isSure", "on"));
        await page.Press("Salvar a correção");
        await page.Shows("table .changes", "Ponto em 15 mm, de 15,020 com U 0,001 para 15,002 com U 0,001");
        await page.Shows("#fitness", "antes da correção");
        await page.IsAccessible();

        var pdf = await page.Locator("table a[href$='/pdf']").First.GetAttributeAsync("href");
        Assert.Contains((string)(await station.Get("/api/instruments/MEN"))["calibrations"][0]["id"], pdf, StringComparison.Ordinal);
        Assert.Equal("%PDF-1.4 C-7", await (await page.APIRequest.GetAsync(pdf)).TextAsync());
    }

    [Fact]
    public async Task Limits_are_fixed_on_the_chart_and_outlast_a_revision_as_does_the_chart_of_a_lot()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        string[] spans = ["15.380", "15.358", "15.366", "15.362", "15.370", "15.360", "15.368", "15.364", "15.356", "15.378"];
        foreach (var (piece, span) in spans.Index())
            await shop.Report($"{piece + 1}", span);

        var page = await chromium.Open(station.Url, "manager");
        await page.GotoAsync("/charts?part=ENG-24");
        await page.ClickAsync("#fix summary");
        await page.Locator("#check1 .chart a circle").Nth(1).ClickAsync();
        await page.Locator("#check1 .chart a circle").Nth(8).ClickAsync();
        await Expect(page.Locator("#check1 .chosen")).ToHaveCountAsync(8);
        await page.IsAccessible();
        await page.Press("Fixar por estas peças");
        await page.Shows("#check1", "fixados a partir de 8 peças");

        object[] checks =
        [
            new
            {
                characteristic = "tipDiameter",
                lower = 51.8,
                upper = 52.0,
            },
            Workshop.Checks[1],
        ];
        await station.Post(
            "/api/part-revisions",
            new
            {
                part = new
                {
                    number = "ENG-24",
                    gear = new { teeth = 24, module = 2 },
                    checks,
                },
                reason = "Cabeça",
            }
        );
        await page.GotoAsync("/charts?part=ENG-24");
        await page.Shows("h1", "Revisão 2");
        await page.Shows("#check1", "fixados a partir de 8 peças");
        await Expect(page.Locator("#check0 .chart a")).ToHaveCountAsync(0);
        await page.GotoAsync("/charts?part=ENG-24&lot=L1");
        await Expect(page.Locator("#check0 .chart a")).ToHaveCountAsync(10);

        var download = await page.RunAndWaitForDownloadAsync(() => page.ClickAsync("#export >> text=CSV"));
        var rows = await File.ReadAllLinesAsync(await download.PathAsync());
        Assert.Matches(@"^cartas_ENG-24_L1_\d{4}-\d\d-\d\d\.csv$", download.SuggestedFilename);
        Assert.Equal(21, rows.Length);

        // Each piece is the mean of 15.368 and its span, and the eight spans of the run average 15.363.
        Assert.Matches(";10;L1;.*;15,373;mm;15,354;15,382;10;15,373;0,011;[0-9,]+;15,3655;", rows[^1]);
        var readings = await page.APIRequest.GetAsync("/export/readings?part=ENG-24&lot=L1&format=xlsx");
        Assert.Contains("leituras_ENG-24_L1_", readings.Headers["content-disposition"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_imported_study_asks_for_its_tolerance_and_can_be_corrected_and_withdrawn()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        await Workshop.Equip(station, cables: false);
        var page = await chromium.Open(station.Url, "manager");
        await page.GotoAsync("/import");
        await page.Fill(("sheet", "study"));
        const string Study = "Peça;Avaliador;Valor\n1;Ana;15,36\n1;Ana;15,362\n1;Rui;15,363\n1;Rui;15,365\n"
            + "2;Ana;15,37\n2;Ana;15,372\n2;Rui;15,373\n2;Rui;15375";
        await page.SetInputFilesAsync("[name=file]", FileOf("rr.csv", Study));
        await page.Press("Ver a prévia");
        await page.Shows("#causes", "Informe a tolerância");
        await page.Fill(("instrument", "MEN"), ("tolerance", "0,028"));
        await page.Press("Conferir de novo");
        await page.Shows("#result", "Peças: 2. Avaliadores: 2 (Ana, Rui). Repetições: 2.");
        await page.Shows("#result", "MEN não tem como indicar 15375");
        await page.IsAccessible();
        await page.Press("Importar");
        await page.ClickAsync("#study");

        await page.ClickAsync("#amend summary");
        await page.Fill(("run", "7"), ("value", "15,375"), ("c.reason", "Faltou a vírgula"));
        await page.Press("Salvar a correção");
        await page.Shows("#corrected", "Peça 2, avaliador Rui, repetição 2, de 15375 para 15,375");

        // The repeats differ by 2 µm in each of four cells, pooled with an interaction of zero: √(8 / 5) µm.
        await page.Shows("#result", "0,00126");
        await page.ClickAsync("#amend summary");
        await page.IsAccessible();
        await page.Fill(("w.reason", "Peças trocadas"));
        await page.Press("Retirar o estudo");
        await page.Shows("#withdrawn", "Peças trocadas");
        Assert.True((bool)(await station.Get("/api/audit/verify"))["intact"]);

        await page.GotoAsync("/instruments/MEN/studies");
        await Expect(page.Locator("tbody td:last-child")).ToHaveTextAsync(["Retirado", "Substituído por uma correção"]);
        await page.Fill(("title", "Wk"), ("appraisers", "João, joao, Ana"));
        await page.Press("Começar a medir");
        await page.Shows("#causes", "João aparece duas vezes");
        await page.Fill(("appraisers", "João, Ana"));
        await page.Press("Começar a medir");
        await page.Fill(("value", "15368"));
        await page.Press("Salvar");
        await page.Shows("#refusal", "Faltou a vírgula?");
        await page.Press("Cancelar estudo");
        await page.Press("Continuar medindo");
        await page.Shows("#run", "Leitura 1 de 60");
        await page.Press("Cancelar estudo");
        await page.Press("Sim, cancelar");
        await page.Shows("main .badge", "Cancelado");
    }

    [Fact]
    public async Task An_identified_gear_opens_in_the_editor_with_its_measurements_beside_the_limits()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        var page = await chromium.Open(station.Url, "manager");

        // With 24 teeth of module 2, W3 is 15.433 and W4 21.337. This gear is 0.03 thinner, which cd25 (-0.054 to -0.084) refuses.
        await page.GotoAsync("/identify?teeth=24&acrossTips=51,97&s0.k=3&s0.span=15,403&s1.k=4&s1.span=21,307");
        await page.ClickAsync("text=Cadastrar como peça");
        await Expect(page.Locator("#checks .measured.pass")).ToHaveTextAsync(["Medido: 15,403 mm", "Medido: 21,307 mm"]);
        await page.Fill(("allowance", "DIN 3967 cd25"));
        await page.Shows("#checks .measured.fail", "15,403 mm, fora destes limites");
        await page.IsAccessible();
        Assert.Empty((await station.Get("/api/parts")).AsArray());

        await page.ClickAsync("text=Helicoidal, interna");
        await page.Fill(("partNumber", "H"), ("helix", "15° direita"));
        await page.Press("Salvar");
        Assert.Equal("right", (string)(await station.Get("/api/parts/H"))["gear"]["hand"]);
    }

    private static FilePayload FileOf(string name, string text) =>
        new()
        {
            Name = name,
            MimeType = "application/octet-stream",
            Buffer = Encoding.UTF8.GetBytes(text),
        };
}
