using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Runs;

namespace GearInspect.Inspections.Rules;

/// <summary>Whose a value is.</summary>
/// <param name="Claims">The likeliest claim first, and then those that cannot be told from it.</param>
/// <param name="Doubt">Why the value cannot simply be given to the likeliest.</param>
internal sealed record Ownership(IReadOnlyList<Claim> Claims, HoldReason? Doubt)
{
    // A second check is out of the question when a value lies this many tolerances outside it, plus twice its distance from the first.
    private const double FarTolerances = 3;

    public Claim? Likeliest => Claims.Count > 0 ? Claims[0] : null;

    /// <summary>A usual mistake explains the value, so it says nothing about the gear.</summary>
    public bool IsSlip => Doubt?.IsSlip() == true;

    /// <param name="gauges">Those that may have given the value.</param>
    public static Ownership Of(Reading reading, IReadOnlyList<Instrument> gauges, Evaluation inspection)
    {
        var claims = Claim.AllOn(reading, gauges, inspection);
        var isArriving = reading.Sequence > inspection.Record.Readings.Count;
        if (isArriving)
            claims = ScreenOrder.InTurn(claims, inspection);

        var near = claims.FindAll(claim => claim.IsInWindow);
        if (near.Count == 0)
            return OfStray(claims);

        var contenders = Contenders(near, claims);
        var likeliest = contenders[0];
        contenders = [.. contenders.Union(ScreenOrder.FilledUnseen(likeliest, claims, inspection))];
        if (likeliest.Slip() is { } slip)
            return new Ownership(OnSameCheck(likeliest, claims), slip);
        if (!likeliest.IsPossible)
            return new Ownership(OnSameCheck(likeliest, claims), HoldReason.NoMatch);

        var matters = contenders.Skip(1).Any(rival => rival.Gauge.Id != likeliest.Gauge.Id || rival.Verdict != likeliest.Verdict);
        if (matters && inspection.Rules.Applies(RuleName.OneOwner))
            return new Ownership(contenders, HoldReason.Ambiguous);

        return new Ownership([likeliest], Doubt: null);
    }

    /// <summary>The gauges that may have given a value which came without one.</summary>
    public static IReadOnlyList<Instrument> GaugesFor(ReadingSource source, Evaluation inspection)
    {
        var record = inspection.Record;
        var all = record.Snapshot.Gauges();
        if (source != ReadingSource.Keyboard || !inspection.Rules.Applies(RuleName.KeyboardGaugesOnly))
            return all;

        return [.. all.Where(gauge => !record.IsConnected(gauge))];
    }

    /// <summary>The nearest claims whose gauges can show the value. If none can, farther ones that can are contenders too.</summary>
    private static List<Claim> Contenders(List<Claim> near, List<Claim> all)
    {
        if (all.Count == 1)
            return near;

        var nearest = Nearest(near);
        var suited = nearest.FindAll(claim => claim.SuitsGauge());
        if (suited.Count > 0)
            return suited;

        return [.. nearest, .. Nearest(all.FindAll(claim => claim.SuitsGauge() && claim.IsPossible))];
    }

    /// <summary>Among equally near checks, the one that the screen asks for comes first.</summary>
    private static List<Claim> Nearest(List<Claim> claims)
    {
        var ranked = claims
            .OrderBy(claim => claim.Distance)
            .ThenBy(claim => claim.Step.IsFull)
            .ThenBy(claim => claim.Step.Awaits is not null)
            .ToList();
        return ranked.FindAll(claim => claim.Distance <= FarTolerances + 2 * ranked[0].Distance);
    }

    /// <summary>A value that is near no check may be a slip, which is sought on the nearest check first.</summary>
    private static Ownership OfStray(List<Claim> claims)
    {
        var ranked = claims.OrderBy(claim => claim.DistanceMm).ThenBy(claim => claim.Step.IsFull).ToList();
        foreach (var claim in ranked)
        {
            if (claim.Slip() is { } slip)
                return new Ownership(OnSameCheck(claim, ranked), slip);
        }

        var likeliest = ranked.Find(claim => claim.IsPossible) ?? ranked.FirstOrDefault();
        return new Ownership(likeliest is null ? [] : OnSameCheck(likeliest, ranked), HoldReason.NoMatch);
    }

    private static List<Claim> OnSameCheck(Claim first, List<Claim> claims) =>
        [first, .. claims.Where(other => other != first && other.Check == first.Check)];
}
