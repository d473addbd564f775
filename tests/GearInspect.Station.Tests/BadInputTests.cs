using System.Net;

namespace GearInspect.Station.Tests;

public class BadInputTests
{
    [Fact]
    public async Task Every_refusal_is_problem_json_that_names_its_cause_and_the_station_stays_up()
    {
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var id = await shop.Begin();
        const string gauge = """{"tag":"X","kind":"caliper","unit":"mm","rangeMin":0,"rangeMax":150,"resolution":0.01,"connection":""";
        (string Path, object Body, int Status, string Cause)[] cases =
        [
            ("/api/inspections", """{"part":"NOPE","serial":"1"}""", 422, "There is no part NOPE"),
            (
                "/api/inspections",
                """{"part":"ENG-24","instruments":[null],"visual":{"defects":[null]},"temperature":{"ambient":1e20,"thermometer":"PAQ"}}""",
                422,
                "PAQ is not a thermometer"
            ),
            ("/api/parts", """{"number":"P","gear":{"teeth":0,"module":2},"checks":[{"characteristic":"span"}]}""", 422, "teeth (z)"),
            (
                "/api/parts",
                """{"number":"P","gear":{"teeth":24,"module":2},"checks":[{"characteristic":"span","lower":15.4,"upper":15.3}]}""",
                422,
                "15.4, is above the upper limit, 15.3"
            ),
            ("/api/parts", """{"number":"P","gear":{"teeth":24,"module":2,"helixAngle":15},"checks":[]}""", 400, "helixAngle"),
            ("/api/parts", """{"number":null,"gear":null,"checks":[null]}""", 422, "Part number: required"),
            ("/api/parts", """{"number":"P","gear":{"teeth":24,"dp":1e-28,"allowance":"x"},"checks":null}""", 422, "1 to 60 checks"),
            ("/api/parts", "{\n\"number\":", 400, "line 2"),
            ("/api/parts", $$"""{"number":"{{new string('x', 200_000)}}"}""", 413, "128 KB"),
            ("/api/parts", null, 400, "incomplete"),
            ("/api/instruments", """{"tag":"X","kind":"ruler"}""", 400, "$.kind"),
            ("/api/instruments", """{"tag":"A\u0000"}""", 422, "cannot be printed"),
            ("/api/instruments", gauge + """{"port":"COM9","protocol":"morse"}}""", 422, "no protocol morse"),
            ("/api/instruments", gauge + """{"port":"COM9","protocol":"lutron"}}""", 422, "does not suit"),
            ("/api/instruments", gauge + """{"port":"sim:box","protocol":"mitutoyo"}}""", 422, "only in the demo"),
            ("/api/instruments/NOPE/calibrations", "{}", 404, "no instrument NOPE"),
            ("/api/instruments/PAQ/capture", null, 409, "no connection"),
            ($"/api/inspections/{id}/readings", """{"value":"1.234,5"}""", 422, "not a number"),
            ($"/api/inspections/{id}/readings", """{"value":21,"instrument":"TH"}""", 422, "not a measuring instrument"),
            ($"/api/inspections/{id}/readings", """{"value":"\ud800"}""", 422, "not a number"),
            ($"/api/inspections/{id}/visual", """{"defect":["brokenTeeth"]}""", 400, "$.defect"),
            ("/api/instruments/PAQ/dcc", "<!DOCTYPE x [<!ENTITY a 'b'>]><x/>"u8.ToArray(), 422, "DTD"),
            ($"/api/inspections/{id}/photos", "<svg/>"u8.ToArray(), 422, "JPEG, PNG or WebP"),
            ($"/api/inspections/{id}/report", null, 409, "has 0 of 2 readings"),
            ($"/api/inspections/{id}/abandon", "{}", 422, "Reason: required"),
        ];
        foreach (var (path, body, status, cause) in cases)
        {
            var reply = await station.Send("POST", path, body);
            Assert.True(
                (int)reply.Status == status && ((string)reply.Json["detail"]).Contains(cause, StringComparison.Ordinal),
                $"{path}, wanted {status} {cause}: {reply.Text}"
            );
            Assert.Equal("application/problem+json", reply.Message.Content.Headers.ContentType.MediaType);
        }

        var badPage = await station.Send("GET", "/api/reports?page=two");
        Assert.Equal(HttpStatusCode.BadRequest, badPage.Status);
        Assert.Matches("page.+two", (string)badPage.Json["detail"]);
        Assert.Single((await station.Get("/api/parts")).AsArray());
        Assert.Contains(
            "Não existe a peça",
            (await station.Send("GET", "/api/parts/NOPE", headers: ("Accept-Language", "pt-BR,pt;q=0.9"))).Text,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_missing_port_is_registered_and_says_what_is_wrong()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Port names are paths only on Linux and macOS.");
        await using var station = await RunningStation.Start(settings: ("Station__Accreditations", "A2LA"));
        await Workshop.Equip(station, cables: false);
        await station.Post(
            "/api/instruments",
            new
            {
                tag = "X",
                kind = "caliper",
                unit = "mm",
                rangeMin = 0,
                rangeMax = 150,
                resolution = 0.01,
                connection = new { port = station.PathOf("none"), protocol = "dmx" },
            }
        );
        await GearInspect.Tests.Wait.Until(
            async () => ((string)(await station.Get("/api/instruments/X"))["linkProblem"])?.Contains("is missing") == true,
            "the port is missing"
        );
        Assert.Contains(
            "accepted accreditation (A2LA",
            (string)(await station.Get("/api/instruments/PAQ"))["objections"][0],
            StringComparison.Ordinal
        );
        Assert.Equal(HttpStatusCode.OK, (await station.Send("GET", "/health", role: null)).Status);
    }
}
