using GearInspect.Tests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

public class FirstReportTests
{
    private int _loads;
    private int _fields;
    private int _refusals;
    private IPage _page;

    [Fact]
    public async Task An_empty_folder_leads_to_the_first_report_in_20_page_loads_and_60_fields_with_no_refusal()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start(withAccounts: false);
        var box = station.Cable("box");
        _page = await chromium.Open(station.Url);
        _loads = 1;
        _page.Load += (_, _) => _loads++;
        _page.Response += (_, reply) => _refusals += reply.Status >= 400 ? 1 : 0;

        await Save(
            "Criar o administrador",
            ("userName", "chefia"),
            ("fullName", "Conta da Chefia"),
            ("password", RunningStation.Password),
            ("passwordAgain", RunningStation.Password)
        );
        await Save("Salvar", ("laboratory", "Metrologia"));
        await _page.ClickAsync("[data-add=overPins]");
        await Save(
            "Salvar",
            ("partNumber", "ENG-24"),
            ("teeth", "24"),
            ("module", "2"),
            ("c0.size", "52 0/-0,1"),
            ("c1.size", "15,368 ±0,014"),
            ("c2.size", "52,757 a 52,827"),
            ("c2.pin", "3,5")
        );
        await _page.IsAccessible();

        await Register("PAQ-01", box, channel: 1, ("laboratory", "Laboratório"), ("accreditation", "RBC CAL 0031"), ("port", box.Path));
        await Register("MEN-01", box, channel: 2);

        // The guide is left, and taken up again where it stood.
        await _page.ClickAsync("#guide a");
        await _page.ClickAsync("#resume");
        await _page.WaitForLoadStateAsync();
        await Expect(_page.GetByRole(AriaRole.Textbox, new() { Name = "Diâmetro" })).ToHaveValueAsync("3,500");
        await Expect(_page.Locator("[name=resolution]")).ToBeHiddenAsync();
        await Register("ROL-01", box, channel: null);
        await Register("MIC-01", box, channel: 3);
        await _page.Shows("#purpose", "Medida sobre roletes (Mdr)");
        await Register("MIC-02", box, channel: 4);
        await _page.Shows("#purpose", "Temperatura ambiente");
        await Register("TH-01", box, channel: null);

        await Expect(_page.Locator("#kit li")).ToHaveCountAsync(6);
        await Expect(_page.Locator("#kit .fail")).ToHaveCountAsync(0);
        await Save("Começar a medir", ("serial", "001"), ("ambient", "20"), ("cleaned", "on"), ("looked", "on"));
        await Measure(box, "1 51.96", "2 15.368", "2 15.369", "2 15.370", "3 3.500", "3 3.501", "4 52.790", "4 52.791", "4 52.792");
        await _page.Shows(".final", "Aprovado");
        await _page.Keyboard.PressAsync("F8");

        var pdf = await _page.APIRequest.GetAsync(await _page.Locator("#pdf").GetAttributeAsync("href"));
        PdfText.Of(await pdf.BodyAsync()).Shows("Metrologia", "Aprovado", "C-PAQ-01", "C-ROL-01", "C-TH-01", "S-MIC-02");
        Assert.Equal(0, _refusals);
        Assert.InRange(_loads, 11, 20);
        Assert.InRange(_fields, 30, 60);
        await _page.GotoAsync("/");
        await Expect(_page.Locator("#guide")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_form_shows_each_error_at_its_field_questions_a_large_U_and_corrects_from_the_old_values()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        _page = await chromium.Open(station.Url, "manager");
        await _page.GotoAsync("/new-instrument");
        await _page.Fill(("kind", "thermometer"));
        await Expect(_page.Locator("[name=unit]")).ToHaveValueAsync("c");

        await Save(
            "Salvar",
            ("kind", "outsideMicrometer"),
            ("resolution", ""),
            ("certificate", "C-1"),
            ("calibratedOn", "2026-01-31"),
            ("uncertainty", "1")
        );
        await Expect(_page.Locator("[aria-invalid=true]")).ToHaveCountAsync(3);
        await Expect(_page.Locator("[name=resolution]")).ToBeFocusedAsync();
        await _page.Shows("label:has([name=laboratory]).required", "obrigatório");
        await _page.IsAccessible();
        await Expect(_page.Locator("#lost-pdf")).ToHaveCountAsync(0);
        await _page.SetInputFilesAsync("[name=certificateFile]", Repository.PathOf("reports/sample.pdf"));
        await Save("Salvar", ("resolution", "0,001"), ("laboratory", "Lab"), ("accreditation", "RBC"));
        await _page.Shows("label:has([name=uncertainty])", "µm");
        await _page.Shows("#lost-pdf", "Escolha-o de novo");
        await _page.IsAccessible();
        Assert.Empty((await station.Get("/api/instruments")).AsArray());
        await Save("Salvar", ("isSure", "on"));

        await _page.ClickAsync("text=Corrigir");
        await _page.WaitForLoadStateAsync();
        await Save("Salvar a correção", ("uncertainty", "0,001"), ("c1.reason", "Era µm"));

        var entry = (await station.Get("/api/instruments/MIC-01"))["calibrations"][0];
        Assert.Equal(("C-1", "2027-01-31", 0.001m), ((string)entry["certificate"], (string)entry["dueOn"], (decimal)entry["uncertainty"]));
        Assert.NotNull(entry["supersedes"]);
    }

    private async Task Save(string button, params (string, string)[] fields)
    {
        _fields += fields.Length;
        await _page.Fill(fields);
        await _page.Press(button);
    }

    private async Task Register(string tag, Pty box, int? channel, params (string Name, string Value)[] more)
    {
        await Expect(_page.Locator("[name=tag]")).ToHaveValueAsync(tag);

        // The system does not list a pseudo-terminal, so its port is typed once.
        if (more.Length > 0)
            await _page.ClickAsync("#connection summary");
        await _page.Fill(more);
        _fields += more.Length;
        if (channel is not null)
        {
            await _page.ClickAsync("#listen");
            using var pressing = new Timer(_ => box.TrySend($"0{channel}A+0001.234\r"), null, 0, 700);
            await _page.Shows("#found", "1,234");
            await Expect(_page.Locator("[name=channel]")).ToHaveValueAsync($"{channel}");
        }

        await Save(
            "Salvar",
            ("manufacturer", "Fábrica"),
            ("serialNumber", "S-" + tag),
            ("certificate", "C-" + tag),
            ("calibratedOn", Workshop.Day(-10)),
            ("uncertainty", "0,002")
        );
    }

    private async Task Measure(Pty box, params string[] presses)
    {
        foreach (var press in presses.Select(text => text.Split(' ')))
        {
            box.Send($"0{press[0]}A+{press[1].PadLeft(8, '0')}\r");
            await _page.Shows("#last .value", press[1].Replace('.', ','));
        }
    }
}
