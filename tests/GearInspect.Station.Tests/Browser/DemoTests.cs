using GearInspect.Tests;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

public class DemoTests(RunningDemo demo) : IClassFixture<RunningDemo>
{
    private const string CutChartTexts = """
        [...document.querySelectorAll('.chart [clip-path] text')].filter(text => {
          const clip = document.querySelector(text.closest('[clip-path]').getAttribute('clip-path').slice(4, -1) + ' rect');
          const box = text.getBBox();
          const end = new DOMPoint(box.x + box.width, box.y).matrixTransform(text.transform.baseVal.consolidate().matrix);
          return end.x > clip.x.baseVal.value + clip.width.baseVal.value + 1;
        }).map(text => text.textContent)
        """;

    [Fact]
    public async Task The_demo_issues_a_report_marked_on_every_page_and_runs_again_on_its_own_records()
    {
        var again = (await Executable.Run(["demo", "--exit", "--json", "--data", demo.Copy, "--urls", "http://127.0.0.1:0"])).Json;
        foreach (var (printed, number) in new[] { (demo.Printed, "00059"), (again, "00060") })
        {
            var pdf = await File.ReadAllBytesAsync((string)printed["pdf"]);
            Assert.All(PdfText.Pages(pdf), page => page.Shows("SIMULAÇÃO", "Aprovado", number));
        }
    }

    [Fact]
    public async Task The_demos_panel_presses_its_gauges_and_every_page_is_accessible_in_both_languages_and_on_a_tablet()
    {
        await using var chromium = await Chromium.Launch();
        var page = await chromium.Open((string)demo.Printed["url"], "admin", (string)demo.Printed["password"]);
        await page.ClickAsync("#open a");
        await page.WaitForLoadStateAsync();
        await page.Keyboard.PressAsync("F9");
        await page.Shows("h1", "peça 002");
        await page.WaitForLoadStateAsync();
        foreach (var (button, word) in new[] { ("Peça boa", "Dentro"), ("k errado", "Retida"), ("Dente fino", "Fora") })
        {
            await page.Press(button);
            await page.Shows("#last .word", word);
        }

        var report = "/reports/" + Path.GetFileNameWithoutExtension((string)demo.Printed["pdf"]);
        var bench = page.Url;
        await page.GotoAsync("/verify");
        Assert.Matches(@"leitura: \d+,\d+ mm", await page.InnerTextAsync("main"));

        string[] pages =
        [
            bench,
            report,
            "/start?partNumber=ENG-24",
            "/part?number=HEL-19",
            "/instruments/MIC-25",
            "/instruments/MIC-25/studies",
            "/charts?part=ENG-31-DP",
            "/instruments/MIC-25/recall?foundError=0,02",
            "/accounts/auditor",
            "/nowhere",
            .. Routes.Pages.Where(route => !route.Contains('{')),
        ];

        // Portuguese has the longer words, so it gets the narrow screen.
        foreach (var (language, width) in new[] { ("en", 1366), ("pt-BR", 768) })
        {
            await page.SetViewportSizeAsync(width, 900);
            await page.GotoAsync("/language/" + language);
            foreach (var path in pages)
            {
                await page.GotoAsync(path);
                await Expect(page.Locator("html")).ToHaveAttributeAsync("lang", language);
                await page.IsAccessible();
                Assert.True(
                    await page.EvaluateAsync<int>("document.documentElement.scrollWidth") <= width,
                    path + " is wider than the screen"
                );
                Assert.Empty(await page.EvaluateAsync<string[]>(CutChartTexts));
                Assert.DoesNotMatch(@"\b(field|help|bench|annex|nav)\.[a-z]|\{\d\}", await page.InnerTextAsync("main"));
            }
        }
    }
}
