using GearInspect.Tests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearInspect.Station.Tests;

public class ReplacementTests
{
    [Fact]
    public async Task The_commands_give_the_worked_examples()
    {
        var cut = (await Executable.Run("cut --teeth 60 --tip-diameter 124 --dedendum workshop --json")).Json;
        Assert.Equal((2, 115.336), ((double)cut["module"], Math.Round((double)cut["rootDiameter"], 6)));
        var mesh = (await Executable.Run("mesh --teeth 20,36 --module 5 --helix 25 --json")).Json;
        Assert.Equal(11.533, (double)mesh["minPinionTeeth"], 3);
        Assert.Equal(
            30,
            (int)(await Executable.Run("mesh --teeth ,60 --module 2 --center-distance 90 --json")).Json["candidates"][0]["teeth"]
        );
        var train = (await Executable.Run("train --stages 16:32,16:32,16:40 --module 2 --speed 1750 --torque 10 --json")).Json;
        Assert.Equal(
            (10, 175, 100, 56),
            ((int)train["ratio"], (int)train["outputSpeed"], (int)train["outputTorque"], (int)train["centerDistances"][2])
        );
        var rate = await Executable.Run(
            "rate --teeth 17,34 --module 3 --helix 30 --power 2000 --speed 400 --face-pitches 2.1 --quality 8 --overload 1 --load-distribution 1.6 --j 0.40,0.45 --lewis-y 0.302,0.37 --json"
        );
        Assert.Equal(57.03, (double)rate.Json["pinion"]["bendingStress"], 2);
    }

    [Fact]
    public async Task Backlash_comes_from_two_measured_spans()
    {
        // Nominal W4 of z 30 and W7 of z 60 at module 2 are 21.5053 and 40.0584. What each span lacks is play between the flanks.
        var mesh = (await Executable.Run("mesh --teeth 30,60 --module 2 --k 4,7 --span 21.4453,39.9584 --json")).Json;
        Assert.Equal(0.16, (double)mesh["backlash"]["normal"]["lower"], 0.0002);
    }

    [Theory]
    [InlineData("cut --teeth 60", "one")]
    [InlineData("mesh --teeth 20 --module 2", "--teeth")]
    [InlineData("mesh --teeth 20,40 --module 2 --center-distance 50", "base circles")]
    [InlineData("mesh --teeth 60,40 --module 2 --internal", "more teeth than the pinion")]
    [InlineData("train --stages 16:0", "teeth")]
    [InlineData("rate --teeth 17,34 --module 3 --power 2000 --speed 400 --face-width 30", "--j")]
    [InlineData("rate --teeth 21,55 --module 3 --power 2000 --speed 0 --face-width 30", "Speed")]
    public async Task Impossible_input_is_refused_by_its_cause(string commandLine, string cause) =>
        (await Executable.Run(commandLine)).IsRefusal(cause);

    [Fact]
    public async Task An_identified_gear_gets_a_sheet_a_mate_and_a_part()
    {
        await using var chromium = await Chromium.Launch();
        await using var station = await RunningStation.Start();
        await Workshop.Equip(station, cables: false);
        var page = await chromium.Open(station.Url, "manager");
        await page.GotoAsync("/identify?teeth=60&acrossTips=124");
        await page.GetByRole(AriaRole.Link, new() { Name = "Ficha de usinagem" }).First.ClickAsync();
        await page.Shows("#preview-sheet", "115,000 mm");
        await page.Fill(("dedendum", "workshop"), ("partNumber", "Coroa <60>"));
        await page.Shows("#preview-sheet table", "115,336 mm");
        await Expect(page.GetByText("Abrir o PDF")).ToHaveAttributeAsync("href", new System.Text.RegularExpressions.Regex("Coroa"));
        var pdf = await page.APIRequest.GetAsync(await page.GetByText("Abrir o PDF").GetAttributeAsync("href"));
        PdfText.Of(await pdf.BodyAsync()).Shows("Coroa <60>", "115,336 mm", "4,332 mm", "40,058 mm");

        // The gear of the first step is carried on, so the second asks only for its mate.
        await page.Press("2. Engrenamento");
        await page.Shows("h1", "z 60");
        await page.Fill(("pair.centerDistance", "90"));
        await page.Shows("#preview-mesh", "z 30");
        await Expect(page.Locator("#preview-mesh svg")).ToHaveCountAsync(2);

        // 5 kW at 1500 rpm is 31.83 N·m, on a radius of 30 mm.
        await page.Press("3. Capacidade de carga");
        await page.Fill(("pair.power", "5000"), ("pair.speed", "1500"), ("pair.faceWidth", "30"));
        await page.Shows("#preview-rate", "1061,0 N");
        await page.Shows("#preview-rate", "estimativa");
        await page.IsAccessible();

        await page.Press("4. Trem de engrenagens");
        await page.Fill(("train.ratio", "10"));
        await page.Shows("#preview-train", "10,0000");
        await page.IsAccessible();

        await page.Press("1. Ficha de usinagem");
        await page.Press("Cadastrar como peça");
        await page.WaitForURLAsync("**/part?*");
        Assert.DoesNotContain((await station.Get("/api/parts")).AsArray(), each => (string)each["number"] == "Coroa <60>");
        await page.Press("Salvar");
        var part = await station.Get("/api/parts/" + Uri.EscapeDataString("Coroa <60>"));
        Assert.Equal((60, 2), ((int)part["gear"]["teeth"], (int)part["gear"]["module"]));
    }
}
