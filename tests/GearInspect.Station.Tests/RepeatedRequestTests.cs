using System.Net;
using System.Text.RegularExpressions;
using GearInspect.Station.Web;
using GearInspect.Tests;

namespace GearInspect.Station.Tests;

/// <summary>A request that is sent twice acts once.</summary>
public class RepeatedRequestTests
{
    private const string Micrometer = """
        { "tag": "MIC", "kind": "outsideMicrometer", "manufacturer": "F", "model": "M", "serialNumber": "1",
          "unit": "mm", "rangeMin": 0, "rangeMax": 25, "resolution": 0.001, "maxError": 0.004 }
        """;

    private static readonly (string, string) Key = ("Idempotency-Key", "one");

    [Fact]
    public async Task Copies_with_one_key_store_one_reading_and_all_get_the_first_answer()
    {
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        await shop.AddLongPart();
        var id = await shop.Begin(part: "LONG", instruments: ["MEN"]);
        var path = $"/api/inspections/{id}/readings";
        Task<Reply> Type(string value, string role = "operator") => station.Send("POST", path, new { value }, role, Key);

        var refused = await Type("abc");
        var copies = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Type("15.370")));
        var otherBody = await Type("15.371");
        var otherRoute = await station.Send("POST", $"/api/inspections/{id}/temperature", new { value = "15.370" }, "operator", Key);
        var tooLong = await station.Send("POST", path, new { value = "15.372" }, "operator", ("Idempotency-Key", new string('k', 201)));

        Assert.Equal(HttpStatusCode.UnprocessableEntity, refused.Status);
        Assert.All(copies, copy => Assert.Equal(HttpStatusCode.Created, copy.Status));
        Assert.Single(copies.DistinctBy(copy => $"{copy.Message.Headers.Location} {copy.Message.Content.Headers.ContentType} {copy.Text}"));
        Assert.Equal("15.370", (string)copies[0].Json["shown"]);
        Assert.Equal("repeat.otherRequest", (string)otherBody.Json["causes"][0]["code"]);
        Assert.Equal("repeat.otherRequest", (string)otherRoute.Json["causes"][0]["code"]);
        Assert.Equal("repeat.keyLength", (string)tooLong.Json["causes"][0]["code"]);
        Assert.Equal(["15.370"], await shop.Readings(id));

        // Another account's key is its own, and equal readings with no key are separate readings.
        await Type("15.370", "manager");
        await station.Post(path, new { value = "15.370" });
        await station.Post(path, new { value = "15.370" });
        Assert.Equal(4, (await shop.Readings(id)).Length);
    }

    [Fact]
    public async Task A_form_acts_once_until_it_is_changed_and_a_refusal_does_not_use_its_key_up()
    {
        await using var station = await RunningStation.Start();
        await Workshop.Equip(station, cables: false);
        var manager = await FormSession.SignIn(station, "manager");
        var key = KeysIn(await manager.Html("/lots?part=ENG-24"))[^1];
        Task<Reply> Open(string part, string lot) =>
            manager.Post("/lots?part=" + part, [("lot", lot), ("lotSize", "5"), (FormKeyFilter.Field, key)]);

        var early = await Open("LONG", "A");
        await new Workshop(station).AddLongPart();
        var copies = await Task.WhenAll(Open("LONG", "A"), Open("LONG", "A"), Open("LONG", "A"));
        var changed = await Open("LONG", "B");

        Assert.True(early.Status >= HttpStatusCode.BadRequest);
        Assert.All(copies, copy => Assert.Equal(HttpStatusCode.Found, copy.Status));
        Assert.Single(copies.Select(copy => copy.Message.Headers.Location).Distinct());
        Assert.NotEqual(copies[0].Message.Headers.Location, changed.Message.Headers.Location);
        Assert.Equal(2L, station.Sql("SELECT count(*) FROM Lots"));
    }

    [Fact]
    public async Task A_bench_action_that_was_refused_can_be_sent_again_with_its_key()
    {
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var id = await shop.Begin();
        var bench = await FormSession.SignIn(station, "operator");
        Task<Reply> Issue() => bench.Post($"/bench/{id}?handler=Issue", [], Key);

        var early = await Issue();
        foreach (var value in new[] { "51.96", "15.368", "15.370" })
            await station.Post($"/api/inspections/{id}/readings", new { value });

        Assert.True(early.Status >= HttpStatusCode.BadRequest);
        Assert.Equal(HttpStatusCode.NoContent, (await Issue()).Status);
        Assert.Equal(HttpStatusCode.NoContent, (await Issue()).Status);
        Assert.Single((await station.Get("/api/reports")).AsArray());
    }

    [Fact]
    public async Task Every_form_that_posts_has_a_key_of_its_own()
    {
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        var number = await shop.Report();
        var admin = await FormSession.SignIn(station, "admin");
        string[] paths = ["/start?partNumber=ENG-24", "/instruments/MEN", "/accounts/operator", "/part", "/import", "/reports/" + number];
        var keys = new List<string>();

        foreach (var path in paths)
        {
            var forms = Regex.Matches(await admin.Html(path), "<form[^>]*method=\"post\".*?</form>", RegexOptions.Singleline);
            Assert.True(forms.Count > 1, path);
            keys.AddRange(forms.Select(form => Assert.Single(KeysIn(form.Value))));
        }

        Assert.Distinct(keys);
    }

    [Fact]
    public async Task With_no_key_a_photograph_a_typed_check_and_a_replacement_certificate_are_not_doubled()
    {
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        await shop.Add("BP", "gaugeBlock", 20, 20, 0.0001);
        await station.Post("/api/instruments", Micrometer);
        var lot = (await station.Post("/api/lots", new { part = "ENG-24", lot = "L1", size = 1 }))["id"];
        await shop.Report();
        await station.Post($"/api/lots/{lot}/certificate");
        var photos = $"/api/inspections/{await shop.Begin("002")}/photos";
        async Task<string> Photo(string caption, int width) =>
            (string)(await station.Post($"{photos}?caption={caption}", TestPicture.Png(width)))["id"];
        async Task<string> Check(string value) =>
            (string)(await station.Post("/api/instruments/MIC/checks", new { standard = "BP", value }))["id"];
        async Task<string> Replace(string reason) => (string)(await station.Post($"/api/lots/{lot}/certificate", new { reason }))["number"];

        Assert.Equal(await Photo("a", 64), await Photo("a", 64));
        Assert.Distinct([await Photo("a", 64), await Photo("b", 64), await Photo("a", 65)]);
        Assert.Equal(await Check("20.001"), await Check("20.001"));
        Assert.Distinct([await Check("20.001"), await Check("20.002"), await Check("20.001")]);
        Assert.Equal(await Replace("Cliente"), await Replace("Cliente"));
        Assert.Distinct([await Replace("Cliente"), await Replace("Pedido"), await Replace("Cliente")]);

        // The same reason is meant again once the certificate would read differently.
        var before = await Replace("Cliente");
        await station.Send("PUT", "/api/laboratory", new { name = "Outro" });
        Assert.NotEqual(before, await Replace("Cliente"));

        // A gauge that was put back and fails again must leave service again.
        var failed = await Check("20.010");
        await station.Post("/api/instruments/MIC/service", new { inService = true, reason = "Zerado" });
        Assert.NotEqual(failed, await Check("20.010"));
    }

    [Fact]
    public void The_oldest_key_is_forgotten_past_each_limit()
    {
        var time = new SteppedTime();
        var memory = new AnswerMemory(time);
        static RequestKey KeyOf(int number) => new("ana", IsApi: true, FormattableString.Invariant($"{number}"));
        void Keep(int number, int bytes) => memory.Keep(KeyOf(number), "", new RememberedAnswer(200, [], new byte[bytes]));

        for (var number = 0; number <= AnswerMemory.MaxKeys; number++)
            Keep(number, 1);
        Assert.Null(memory.Find(KeyOf(0)));
        Assert.NotNull(memory.Find(KeyOf(1)));

        for (var number = -1; number >= -5; number--)
            Keep(number, AnswerMemory.MaxBytes / 4);
        Assert.Null(memory.Find(KeyOf(-1)));
        Assert.NotNull(memory.Find(KeyOf(-2)));

        time.Elapsed = AnswerMemory.MaxAge + TimeSpan.FromSeconds(1);
        Assert.Null(memory.Find(KeyOf(-5)));
    }

    private static string[] KeysIn(string html) =>
        [.. Regex.Matches(html, FormKeyFilter.Field + "\"[^>]* value=\"(\\w+)\"").Select(match => match.Groups[1].Value)];

    private sealed class SteppedTime : TimeProvider
    {
        public TimeSpan Elapsed { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Elapsed.Ticks;
    }
}
