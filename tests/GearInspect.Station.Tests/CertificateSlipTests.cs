using System.Net;
using System.Text.RegularExpressions;
using GearInspect.Tests;

namespace GearInspect.Station.Tests;

/// <summary>What a hurried person does to a certificate's form.</summary>
public class CertificateSlipTests
{
    private const string AddToMen = "/instruments/MEN?handler=Calibration";

    private static readonly (string, string)[] Laboratory = [("laboratory", "Lab"), ("accreditation", "RBC"), ("certificate", "C2")];

    private static readonly (string, string)[] Micrometer =
    [
        ("tag", "MIC"),
        ("kind", "outsideMicrometer"),
        ("unit", "mm"),
        ("rangeMin", "0"),
        ("rangeMax", "25"),
        ("resolution", "0,001"),
    ];

    [Fact]
    public async Task A_corrected_date_does_not_keep_its_due_date_unasked_and_puts_the_issued_report_in_doubt()
    {
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var report = "/reports/" + await shop.Report();
        var manager = await FormSession.SignIn(station, "manager");
        var wrong = (string)(await station.Get("/api/instruments/MEN"))["calibrations"][0]["id"];
        (string, string)[] correction = [.. Laboratory, ("supersedes", wrong), ("c1.reason", "Ano errado"), ("calibratedOn", "2024-06-14")];
        Assert.DoesNotContain("in-doubt", await manager.Html(report));
        Assert.Contains($"?supersedes={wrong}&amp;setup=on", await manager.Html("/instruments/MEN?setup=on"));

        var kept = await manager.Post(AddToMen, [.. correction, ("dueOn", Workshop.Day(200))]);
        var overruled = await manager.Post(AddToMen, [.. correction, ("dueOn", Workshop.Day(200)), ("months", "12")]);
        await manager.Post(AddToMen, [.. correction, ("months", "12")]);

        Assert.Contains("a validade continua", Assert.Single(Questions(kept)));
        Assert.Contains("A periodicidade dá 14/06/2025", Questions(overruled)[0]);
        WebUtility
            .HtmlDecode(await manager.Html(report))
            .Shows("Em dúvida", "valia até 14/06/2025", "Substituído: Ano errado");
    }

    [Fact]
    public async Task The_tick_covers_only_what_was_asked_and_a_long_interval_is_not_handed_on()
    {
        await using var station = await RunningStation.Start();
        var manager = await FormSession.SignIn(station, "manager");
        (string, string)[] form = [.. Micrometer, .. Laboratory, ("calibratedOn", "2026-06-14"), ("months", "12")];

        var begun = await manager.Post("/new-instrument", [.. Micrometer, ("uncertainty", "0,002")]);
        var asked = await manager.Post("/new-instrument", [.. form, ("uncertainty", "0,03")]);
        var changed = await manager.Post("/new-instrument", [.. form, ("uncertainty", "3"), .. Confirming(asked)]);
        var tiny = await manager.Post("/new-instrument", [.. form, ("uncertainty", "0,000002"), ("foundError", "3")]);
        var decade = await manager.Post("/new-instrument", [.. form, ("dueOn", "2036-06-14")]);

        Assert.Contains("obrigatório", WebUtility.HtmlDecode(begun.Text));
        Assert.StartsWith("U = 3", Assert.Single(Questions(changed)));
        Assert.DoesNotMatch("<input checked[^>]*isSure", changed.Text);
        Assert.Collection(Questions(tiny), first => Assert.Contains("muito pequena", first), second => Assert.Contains("µm", second));
        Assert.Contains("mais de cinco anos", Questions(decade)[0]);
        Assert.Empty((await station.Get("/api/instruments")).AsArray());

        var later = await manager.Post("/new-instrument", [.. form, ("dueOn", "2029-06-14")]);
        await manager.Post("/new-instrument", [.. form, ("dueOn", "2029-06-14"), .. Confirming(later)]);
        Assert.Contains("A periodicidade dá 14/06/2027", Assert.Single(Questions(later)));
        Assert.Matches("name=\"months\"[^>]*value=\"12\"", await manager.Html("/new-instrument"));
        Assert.Matches("name=\"months\"[^>]*value=\"36\"", await manager.Html("/instruments/MIC"));
    }

    [Fact]
    public async Task An_error_that_no_limit_judges_is_questioned_and_stands_on_the_report()
    {
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var manager = await FormSession.SignIn(station, "manager");
        (string, string)[] form = [.. Laboratory, ("calibratedOn", Workshop.Day(-1)), ("months", "12"), ("uncertainty", "0,002")];

        // The span's tolerance is 0.028 mm, so 0.014 is exactly half of it.
        await manager.Post(AddToMen, [.. form, ("points", "15 14,986")]);
        var atHalf = await shop.PdfTextOf(await shop.Report("1"));
        (string, string)[] copy = [("certificate", "c2"), .. form, ("points", "15 14,900")];
        var again = await manager.Post(AddToMen, copy);
        await manager.Post(AddToMen, [.. copy, .. Confirming(again)]);
        var beyond = await shop.PdfTextOf(await shop.Report("2"));

        Assert.Collection(
            Questions(again),
            first => Assert.Contains("erro de 0,1", first),
            second => Assert.Contains("já está registrado", second)
        );
        Assert.DoesNotContain("mostra um erro", atHalf);
        beyond.Shows("o certificado de MEN mostra um erro de 0,1");
    }

    [Fact]
    public async Task A_correction_can_take_back_points_and_a_failed_conformity_and_no_typed_value_is_passed_over()
    {
        await using var station = await RunningStation.Start();
        var manager = await FormSession.SignIn(station, "manager");
        (string, string)[] form = [.. Laboratory, ("calibratedOn", Workshop.Day(-1)), ("dueOn", Workshop.Day(300))];
        await manager.Post("/new-instrument", [.. Micrometer, .. form, ("points", "5 5,001 0,001"), ("nonconforming", "on")]);
        var wrong = (await station.Get("/api/instruments/MIC"))["calibrations"][0];
        (string, string)[] correction = [.. form, ("supersedes", (string)wrong["id"]), ("c1.reason", "Eram de outro"), ("points", "")];

        var unreadable = await manager.Post("/instruments/MIC?handler=Calibration", [.. correction, ("months", "abc")]);
        var asked = await manager.Post("/instruments/MIC?handler=Calibration", correction);
        await manager.Post("/instruments/MIC?handler=Calibration", [.. correction, .. Confirming(asked)]);
        Assert.Contains("inapto", Assert.Single(Questions(asked)));

        var gauge = await station.Get("/api/instruments/MIC");
        Assert.True((bool)wrong["nonconforming"]);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, unreadable.Status);
        Assert.Null(gauge["calibrations"][0]["points"]);
        Assert.Empty(gauge["objections"].AsArray());

        (string, string)[] edit = [.. Micrometer, ("reason", "Critério")];
        var large = await manager.Post("/instruments/MIC", [.. edit, ("maxError", "5")]);
        var confirmed = await manager.Post("/instruments/MIC", [.. edit, ("maxError", "5"), .. Confirming(large)]);
        var larger = await manager.Post("/instruments/MIC", [.. edit, ("maxError", "50")]);
        Assert.Equal(HttpStatusCode.Found, confirmed.Status);
        Assert.Contains("50", Assert.Single(Questions(larger)));
    }

    [Fact]
    public async Task A_thermometer_that_no_inspection_would_accept_is_questioned_when_it_is_entered()
    {
        await using var station = await RunningStation.Start();
        var manager = await FormSession.SignIn(station, "manager");
        Task<Reply> Enter(string tag, string unit, string resolution) =>
            manager.Post(
                "/new-instrument",
                [("tag", tag), ("kind", "thermometer"), ("unit", unit), ("rangeMin", "0"), ("rangeMax", "100"), ("resolution", resolution)]
            );

        // PR-089 6.1 asks for 1.0 °C or finer, and a step of 1.8 °F is exactly that.
        Assert.Contains("resolução de 10 °C", Assert.Single(Questions(await Enter("T1", "c", "10"))));
        Assert.Contains("resolução de 2 °F", Assert.Single(Questions(await Enter("T2", "f", "2"))));
        Assert.Equal(HttpStatusCode.Found, (await Enter("T3", "c", "1")).Status);
        Assert.Equal(HttpStatusCode.Found, (await Enter("T4", "f", "1,8")).Status);
    }

    private static string[] Questions(Reply reply) =>
        [.. Regex.Matches(reply.Text, "name=\"asked\"[^>]*value=\"([^\"]*)").Select(match => WebUtility.HtmlDecode(match.Groups[1].Value))];

    private static (string, string)[] Confirming(Reply reply) => [("isSure", "on"), .. Questions(reply).Select(text => ("asked", text))];
}
