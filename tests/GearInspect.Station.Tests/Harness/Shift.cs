using System.Globalization;
using System.Net;
using System.Text.Json.Nodes;
using GearInspect.Tests;

namespace GearInspect.Station.Tests;

/// <summary>
/// A hurried operator's long day at one station: presses, typed values and corrections in seeded order, with refusals in between, while
/// pages read. It fails at the first 5xx or lock error, and keeps a ledger of every value that it gave.
/// </summary>
internal sealed class Shift(RunningStation station, Workshop shop, int seed)
{
    private const int Spans = 8;

    private readonly Random _random = new(seed);
    private readonly Dictionary<string, List<string>> _ledger = [];
    private volatile string _piece;
    private JsonNode _seen;
    private int _strays;

    /// <summary>Raised just before a frame goes into its cable.</summary>
    public event Action Pressing;

    public int Actions { get; private set; }

    public int Refusals { get; private set; }

    public int Reports { get; private set; }

    /// <summary>How many values the station was given, inside a piece or between two.</summary>
    public int Values => _strays + _ledger.Values.Sum(values => values.Count);

    private string Route => "/api/inspections/" + _piece;

    private bool IsOpen => (string)_seen?["status"] == "open";

    private IEnumerable<JsonNode> Readings => _seen["readings"].AsArray();

    public static async Task<Shift> Begin(RunningStation station, int seed)
    {
        var shop = await Workshop.Equip(station);
        await station.Post(
            "/api/parts",
            $$"""
            { "number": "SHIFT", "gear": { "teeth": 24, "module": 2 },
              "checks": [{ "characteristic": "tipDiameter", "lower": 51.9, "upper": 52, "readings": 1 },
                         { "characteristic": "span", "lower": 15.354, "upper": 15.382, "readings": {{Spans}} }] }
            """
        );
        var shift = new Shift(station, shop, seed);
        await shift.StartPiece();
        return shift;
    }

    public async Task WorkUntil(Func<bool> isDone)
    {
        using var stop = new CancellationTokenSource();
        Task[] readers =
        [
            Read("operator", stop.Token, () => $"/bench/{_piece}?handler=Live", () => "/"),
            Read("manager", stop.Token, () => "/quality", () => "/reports", () => "/instruments", () => "/charts?part=SHIFT"),
        ];
        try
        {
            while (!isDone() && !readers.Any(reader => reader.IsFaulted))
            {
                await NextAction()();
                Actions++;
                Assert.DoesNotMatch("is locked|waits for the database|NOT stored", station.Log);
            }
        }
        finally
        {
            await stop.CancelAsync();
            await Task.WhenAll(readers);
        }
    }

    public async Task AssertEachPieceHasItsValues()
    {
        foreach (var (piece, values) in _ledger)
            Assert.Equal(values, await shop.Readings(piece));
    }

    private Func<Task> NextAction()
    {
        var dice = _random.Next(100);
        if (dice < 35)
            return IsOpen ? MistakeInAPiece() : MistakeBetweenPieces();
        if (!IsOpen)
            return dice < 50 ? PressBetweenPieces : StartPiece;
        if (Readings.FirstOrDefault(reading => (string)reading["state"] == "held") is { } held)
            return () => Void(held);
        if (_seen["objections"].AsArray().Count == 0)
            return Report;

        return dice switch
        {
            < 78 => Press,
            < 90 => Type,
            < 93 when Readings.LastOrDefault(reading => (string)reading["state"] == "accepted") is { } last => () => Void(last),
            < 96 => () => Do("/temperature", new { ambient = 20 + _random.Next(10) / 10m }),
            < 99 => () => Do("/visual", new { notes = $"Nota {Actions}" }),
            _ => () => Do("/abandon", new { reason = "Peça caiu" }),
        };
    }

    private Func<Task> MistakeInAPiece() =>
        _random.Next(10) switch
        {
            < 4 when _seen["objections"].AsArray().Count > 0 => () => Refused(Route + "/report", new { }),
            < 5 => () => Refused(Route + "/readings", new { value = "15,3a" }),
            5 => () => Refused(Route + "/next", new { cleaned = true, visual = new { } }),
            6 => () => Refused("/api/inspections", StartOf("twice")),
            7 => () => Refused($"{Route}/readings/{Guid.Empty}/void", new { reason = "dirt" }),
            8 => () => Refused(Route + "/delayed/confirm", new { }),
            _ => () => Refused(Route + "/abandon", new { reason = "" }),
        };

    private Func<Task> MistakeBetweenPieces() =>
        _random.Next(3) switch
        {
            0 => () => Refused(Route + "/report", new { }),
            1 => () => Refused(Route + "/readings", new { value = "15.370" }),
            _ => () => Refused("/api/instruments", new { tag = "MEN", kind = "caliper" }),
        };

    private static object StartOf(string serial) =>
        new
        {
            part = "SHIFT",
            serial,
            instruments = new[] { "PAQ", "MEN" },
            cleaned = true,
            visual = new { },
            temperature = new { ambient = 21, thermometer = "TH" },
        };

    private async Task StartPiece()
    {
        _seen = await station.Post("/api/inspections", StartOf($"{_ledger.Count + 1}"));
        _piece = (string)_seen["id"];
        _ledger[_piece] = [];
    }

    /// <summary>The tip while it is missing, and then spans, of which a few are beyond the limits.</summary>
    private (bool IsTip, string Text) NextValue()
    {
        var isTip = (int)_seen["checks"][0]["taken"] == 0;
        var value = isTip ? 51.90m + _random.Next(10) * 0.01m : 15.354m + _random.Next(30) * 0.001m;
        return (isTip, value.ToString(CultureInfo.InvariantCulture));
    }

    private async Task Press()
    {
        var value = NextValue();
        _ledger[_piece].Add(value.Text);
        Pressing?.Invoke();
        if (value.IsTip)
            shop.Tip(value.Text);
        else
            shop.Span(value.Text);

        await Wait.Until(async () => (await Look())["readings"].AsArray().Count >= _ledger[_piece].Count, "the press is stored");
    }

    private async Task PressBetweenPieces()
    {
        var value = (10 + ++_strays * 0.001m).ToString(CultureInfo.InvariantCulture);
        Pressing?.Invoke();
        shop.Span(value);
        await Wait.Until(
            async () => (await station.Get("/api/readings/unassigned")).AsArray().Any(stray => (string)stray["shown"] == value),
            "the press is stored as unassigned"
        );
    }

    private Task Type()
    {
        var value = NextValue().Text;
        _ledger[_piece].Add(value);
        return Do("/readings", new { value });
    }

    private Task Void(JsonNode reading) => Do($"/readings/{reading["id"]}/void", new { reason = "seating" });

    private Task Report()
    {
        Reports++;
        return Do("/report", new { });
    }

    private async Task Do(string action, object body)
    {
        await station.Post(Route + action, body);
        await Look();
    }

    private async Task Refused(string route, object body)
    {
        var before = _seen;
        var reply = await station.Send("POST", route, body);
        Assert.True((int)reply.Status is >= 400 and < 500, $"{route} gives {reply.Status}: {reply.Text}");
        Assert.Equal(before.ToJsonString(), (await Look()).ToJsonString());
        Refusals++;
    }

    private async Task<JsonNode> Look() => _seen = await shop.Inspection(_piece);

    private async Task Read(string role, CancellationToken stop, params Func<string>[] pages)
    {
        var browser = await FormSession.SignIn(station, role);
        for (var turn = 0; !stop.IsCancellationRequested; turn++)
        {
            var page = pages[turn % pages.Length]();
            var reply = await browser.Get(page);
            Assert.True(reply.Status is HttpStatusCode.OK or HttpStatusCode.Found, $"{page} gives {reply.Status}\n{station.Log}");
            await Task.Delay(100, CancellationToken.None);
        }
    }
}
