using System.Diagnostics;
using System.Net;
using GearInspect.Tests;

namespace GearInspect.Station.Tests;

/// <summary>From bytes on a pseudo-terminal to the PDF, through the built program.</summary>
public class GaugeToReportTests
{
    [Fact]
    public async Task An_inspection_survives_a_kill_and_ends_in_a_report_that_never_changes()
    {
        await using var station = await RunningStation.StartProcess(settings: [("LC_ALL", "pt_PT.UTF-8"), ("Station__Code", "SUL-2")]);
        var shop = await Workshop.Equip(station);
        var id = await shop.Begin();

        shop.Box.Send("911\r\u00FF\u00FE\r");
        Assert.Equal("tipDiameter", (string)(await shop.Press(id, shop.Box, "01A+00051.96\r"))["characteristic"]);
        var slip = await shop.Press(id, shop.Bridge, "FFFF002127230\r\n");
        Assert.Equal("held", (string)slip["state"]);
        Assert.StartsWith("One tooth too many", (string)slip["hint"], StringComparison.Ordinal);
        Assert.Equal("15.370", (await shop.Press(id, shop.Bridge, "FFFF001537030\r\n"))["value"].ToJsonString());

        await station.Kill();
        shop.Span("15.300");
        await station.ServeProcess();
        await shop.Link("MEN", "connected");
        Assert.Equal("in", (string)(await shop.Press(id, shop.Bridge, "FFFF006050051\r\n"))["unit"]);
        var done = await shop.Inspection(id);
        Assert.Equal(("pass", 4), ((string)done["verdict"], done["readings"].AsArray().Count));

        var number = (string)(await station.Post($"/api/inspections/{id}/report", new { }, "operator"))["number"];
        Assert.Matches(@"^SUL-2-\d{4}-00001$", number);
        var pdf = (await station.Send("GET", $"/api/reports/{number}/pdf", role: "auditor")).Bytes;
        PdfText
            .Of(pdf)
            .Shows(
                number,
                "Aprovado",
                "CERT-MEN",
                "CERT-TH",
                "21,4 °C",
                "51,96 mm",
                "15,370 mm",
                "0,60500 in",
                "21,272 mm",
                "Conta de operator",
                "40417"
            );
        await station.Kill();
        await station.ServeProcess();
        Assert.Equal(pdf, (await station.Send("GET", $"/api/reports/{number}/pdf")).Bytes);
    }

    [Fact]
    public async Task A_thermometer_a_wireless_gauge_and_a_custom_profile_work_together()
    {
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var (meter, radio, indicator) = (station.Cable("meter"), station.Cable("radio"), station.Cable("indicator"));
        Directory.CreateDirectory(Path.Combine(station.Data, "profiles"));
        File.Copy(
            Repository.PathOf("firmware-protocols", "profiles", "starrett-iq.json"),
            Path.Combine(station.Data, "profiles", "starrett-iq.json")
        );
        await shop.Add("LUT", "thermometer", -10, 50, 0.1, new { port = meter.Path, protocol = "lutron" });
        await shop.Add(
            "WAVE",
            "gearMicrometer",
            0,
            25,
            0.001,
            new
            {
                port = radio.Path,
                protocol = "u-wave",
                channel = 3,
            }
        );
        await shop.Add(
            "IQ",
            "caliper",
            0,
            6,
            0.0005,
            new
            {
                port = indicator.Path,
                protocol = "starrett-iq",
                mode = "request",
            },
            "in"
        );
        async Task Room(string frame, double shown)
        {
            // Only a second round shows that the meter has no other display.
            meter.Send(frame + frame);
            await Wait.Until(
                async () => (double?)(await station.Get("/api/instruments/LUT"))["live"]?["value"] == shown,
                "the temperature shows"
            );
        }

        await Room("\u000241020100000698\r", 69.8);
        var id = await shop.Begin(instruments: ["WAVE", "IQ"], ambient: null, thermometer: "LUT");
        await Room("\u000241010100000254\r", 25.4);
        Assert.Equal("temperature", (string)(await shop.Press(id, radio, "DT10003+0000015.361M\r"))["holdReason"]);
        await Room("\u000241010100000206\r", 20.6);
        await shop.Press(id, radio, "DT10003+0000015.300M\r");
        await shop.Press(id, radio, "ST10003000000042299\rDT10003+0000015.362M\r");
        await shop.Press(id, radio, "DT10003+0000015.363M\r");

        var asking = station.Post("/api/instruments/IQ/capture", role: "operator");
        await indicator.Expect("R\r");
        indicator.Send("+  2.0455, IN\r\n");
        Assert.Equal(("request", "pass"), ((string)(await asking)["source"], (string)(await asking)["verdict"]));

        var number = (string)(await station.Post($"/api/inspections/{id}/report"))["number"];
        (await shop.PdfTextOf(number)).Shows("Aprovado", "21 °C", "20,6 °C", "25,4 °C", "Cancelada no instrumento", "a pedido");
    }

    [Fact]
    public async Task A_pulled_cable_shows_and_a_stop_is_clean_with_ports_open()
    {
        await using var station = await RunningStation.StartProcess();
        var shop = await Workshop.Equip(station);
        var id = await shop.Begin();
        shop.Box.Unplug();
        await shop.Link("PAQ", "disconnected");
        Assert.Equal(HttpStatusCode.Conflict, (await station.Send("POST", "/api/instruments/PAQ/capture")).Status);
        Assert.Equal("accepted", (string)(await shop.Press(id, shop.Bridge, "FFFF001537030\r\n"))["state"]);
        shop.Box.Plug();
        await shop.Link("PAQ", "connected");
        Assert.Equal("accepted", (string)(await shop.Press(id, shop.Box, "01A+00051.96\r"))["state"]);

        await Process.Start("/bin/sh", ["-c", $"kill -TERM {station.Process.Id}"]).WaitForExitAsync();
        await station.Process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
        Assert.Equal(0, station.Process.ExitCode);
    }
}
