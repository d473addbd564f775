using System.Security.Claims;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Registers;
using GearInspect.Station.Web;
using Microsoft.AspNetCore.Http.HttpResults;

namespace GearInspect.Station.Instruments;

/// <summary>An intermediate check. Sizes are in the instrument's unit.</summary>
/// <param name="Voided">Why a manager voided it, if one did.</param>
internal sealed record GaugeCheckReply(
    Guid Id,
    string Standard,
    decimal Reference,
    decimal Value,
    decimal Error,
    decimal MaxError,
    bool Passed,
    DateTimeOffset At,
    string By,
    string? Voided
)
{
    public static GaugeCheckReply From(IntermediateCheck check, CheckVoiding? voiding = null) =>
        new(
            check.Id,
            check.Standard,
            check.Reference,
            check.Value,
            check.Error,
            check.MaxError,
            check.Passed,
            check.At,
            check.By,
            voiding?.Reason
        );
}

internal sealed record CheckVoidInput(string? Reason = null);

internal static class ChecksApi
{
    public static void MapChecks(this RouteGroupBuilder instruments)
    {
        instruments.MapGet("/{tag}/checks", List).WithDescription($"The newest {GaugeChecks.MostListed}, oldest first.");
        instruments.MapPost("/{tag}/checks", Add).Needs(Right.Inspect);
        instruments.MapPost("/{tag}/checks/{id:guid}/void", Void).Needs(Right.Manage);
    }

    private static IEnumerable<GaugeCheckReply> List(string tag, InstrumentRegister register, GaugeChecks checks) =>
        checks.Of(register.Get(tag).Instrument.Id).Select(each => GaugeCheckReply.From(each.Check, each.Voiding));

    private static Created<GaugeCheckReply> Add(string tag, CheckInput input, GaugeChecks checks, ClaimsPrincipal user) =>
        TypedResults.Created($"/api{Links.Instrument(tag)}/checks", GaugeCheckReply.From(checks.Type(tag, input, user.Person())));

    private static CheckVoiding Void(string tag, Guid id, CheckVoidInput input, GaugeChecks checks, ClaimsPrincipal user) =>
        checks.Void(tag, id, input.Reason, user.Person());
}
