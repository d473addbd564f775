using System.Net;
using GearInspect.Tests;

namespace GearInspect.Station.Tests;

public class SoakTests
{
    private const int Actions = 2000;

    [Theory]
    [InlineData("sqlite", 1)]
    [InlineData("postgres", 2)]
    public async Task A_shift_with_a_third_of_its_actions_refused_never_stalls_and_stores_every_value_once(string engine, int seed)
    {
        var server = engine == "postgres" ? Postgres.Shared.NewDatabase() : "";
        await using var station = await RunningStation.Start(true, ("ConnectionStrings__Postgres", server));
        var shift = await Shift.Begin(station, seed);

        await shift.WorkUntil(() => shift.Actions == Actions);

        Assert.InRange(shift.Refusals, Actions / 3, Actions / 2);
        Assert.InRange(shift.Reports, 40, Actions);
        await shift.AssertEachPieceHasItsValues();
        const string count = "SELECT count(*) FROM Readings";
        Assert.Equal((long)shift.Values, engine == "postgres" ? Postgres.Sql(server, count) : station.Sql(count));
        Assert.Equal(HttpStatusCode.OK, (await station.Send("GET", "/health")).Status);
        Assert.Equal(0, (await station.CommandHere("verify")).Status);
    }
}
