using System.Net;
using GearInspect.Tests;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

public class SetUpTests
{
    [Fact]
    public async Task A_free_running_gauge_is_found_on_its_port_and_captured_at_the_bench()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start(withAccounts: false);
        var cable = station.Cable("cable");
        var page = await chromium.Open(station.Url);
        await page.IsAccessible();
        await page.Fill(
            ("userName", "chefia"),
            ("fullName", "Conta da Chefia"),
            ("password", RunningStation.Password),
            ("passwordAgain", RunningStation.Password)
        );
        await page.Press("Criar o administrador");
        await page.Shows("main", "Primeiros passos");
        await page.IsAccessible();

        async Task Certify(string tag)
        {
            await page.Press("Salvar");
            await page.Shows("h1", tag);
            await page.Fill(
                ("certificate", "C-" + tag),
                ("laboratory", "Laboratório"),
                ("accreditation", "RBC"),
                ("calibratedOn", Workshop.Day(-10)),
                ("dueOn", Workshop.Day(300))
            );
            await page.Press("Adicionar certificado");
            await page.Shows("#state", "Válido até");
        }

        // This bridge sends all the time.
        await page.GotoAsync("/ports");
        await page.Fill(("port", cable.Path));
        await page.Press("Testar conexão");
        await page.Shows("#heard", "Aguardando");
        using var streaming = new Timer(_ => cable.TrySend("FFFF001536830\r\n"), null, 0, 50);
        await page.Shows("#heard", "Protocolo digimatic: 15,368 mm");
        await page.Shows("#heard", "envia sem parar");
        await page.IsAccessible();
        await page.ClickAsync("#use-digimatic");
        await Expect(page.Locator("[name=mode]")).ToHaveValueAsync("stream");
        await page.Fill(("tag", "MEN <1>"), ("kind", "gearMicrometer"), ("rangeMin", "0"), ("rangeMax", "25"), ("resolution", "0,00,1"));
        await page.Press("Salvar");
        await page.Shows(".alert li", "\"0,00,1\" não é um número");
        await page.Fill(("resolution", "0,001"));
        await Certify("MEN <1>");
        await page.Shows("#state", "Conectado: 15,368 mm");
        Assert.Equal("", cable.Received());

        await page.GotoAsync("/new-instrument");
        await page.Fill(
            ("tag", "TH"),
            ("kind", "thermometer"),
            ("unit", "c"),
            ("rangeMin", "0"),
            ("rangeMax", "50"),
            ("resolution", "0.5")
        );
        await Certify("TH");

        await page.GotoAsync("/part");
        await page.Fill(("partNumber", "P/1 & 2"), ("teeth", "24"), ("module", "2"), ("c1.k", "6"));
        await page.Shows("[data-row='c1.'] .findings", "fora do flanco");
        await page.ClickAsync("[data-row='c1.'] [data-more]");
        await page.Fill(("c1.k", ""), ("c1.limitsAs", "deviations"), ("c1.lower", "-0,079"), ("c1.upper", "-0.051"), ("c1.readings", "1"));
        await page.Shows("[data-row='c1.'] .limits", "15,354 a 15,382 mm");
        await page.ClickAsync("[data-row='c0.'] [data-remove]");
        await page.Press("Salvar");
        await page.ClickAsync("text=Inspecionar");
        await page.Fill(("serial", "1"), ("ambient", "20"), ("cleaned", "on"), ("looked", "on"));
        await page.Press("Começar a medir");

        await page.Shows("#live-value", "15,368 mm");
        await page.Shows("#history", "Nenhuma leitura");
        await page.Keyboard.PressAsync("F3");
        await page.Shows(".final", "Aprovado");
        await page.Keyboard.PressAsync("F8");
        var pdf = await page.APIRequest.GetAsync(await page.Locator("#pdf").GetAttributeAsync("href"));
        PdfText.Of(await pdf.BodyAsync()).Shows("P/1 & 2", "C-MEN <1>", "capturada", "Conta da Chefia");
    }

    [Fact]
    public async Task The_first_account_is_made_only_from_this_machine_and_only_once()
    {
        await using var station = await RunningStation.Start(withAccounts: false);
        var form = await FormSession.Open(station, "/first-run");
        (string, string)[] admin =
        [
            ("userName", "a"),
            ("fullName", "A"),
            ("password", RunningStation.Password),
            ("passwordAgain", RunningStation.Password),
        ];
        Assert.Equal(HttpStatusCode.Forbidden, (await form.Post("/first-run", admin, ("Host", "bench.example"))).Status);
        Assert.Equal(HttpStatusCode.Forbidden, (await form.Post("/first-run", admin, ("X-Forwarded-For", "192.0.2.1"))).Status);
        var rival = await FormSession.Open(station, "/first-run");
        Assert.Equal(HttpStatusCode.Found, (await form.Post("/first-run", admin)).Status);
        Assert.Equal(HttpStatusCode.Conflict, (await rival.Post("/first-run", [("userName", "b"), .. admin[1..]])).Status);
    }
}
