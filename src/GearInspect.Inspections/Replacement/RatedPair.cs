using GearInspect.Gears.Drives;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Replacement;

internal sealed record RatingRequest(PairRequest Pair, Duty Duty);

/// <summary>A pair under load. With no module, it is rated at the standard one that Lewis's formula asks for.</summary>
internal sealed class RatedPair
{
    private readonly bool _isSizeGiven;

    /// <exception cref="RefusalException">The request describes no pair, or no duty.</exception>
    public RatedPair(RatingRequest request)
    {
        _isSizeGiven = request.Pair.HasToothSize;
        var leavesSizeOpen = !_isSizeGiven && request.Pair.CenterDistance is null;
        Pair = new Pairing(leavesSizeOpen ? request.Pair with { Module = ModuleByLewis(request) } : request.Pair);
        Rating = Rate(Pair, request.Duty);
    }

    public Pairing Pair { get; }

    public Rating Rating { get; }

    /// <summary>The factors that no table gives for this case.</summary>
    public IEnumerable<UsedFactor> MissingFactors => Rating.Factors.Where(used => used.Value is null);

    /// <summary>The missing factors that leave a stress empty although the request has all else that it needs.</summary>
    public IEnumerable<UsedFactor> MissingForStresses =>
        _isSizeGiven && HasSpeedAndFace ? MissingFactors.Where(used => !IsOnlyForSafety(used.Factor)) : [];

    private bool HasSpeedAndFace => Rating.FaceWidth is not null && Rating.PitchLineSpeed is not null;

    public IEnumerable<Message> Warnings()
    {
        foreach (var note in Rating.Warnings())
            yield return Message.From(note, Unit.Mm);
        foreach (var warning in Pair.Warnings(Rating.PitchLineSpeed ?? 0))
            yield return warning;
        if (!HasSpeedAndFace)
            yield return new Message("rate.more");
    }

    private static bool IsOnlyForSafety(Factor factor) => factor is Factor.BendingStrength or Factor.ContactStrength or Factor.ContactLife;

    private static Rating Rate(Pairing pair, Duty duty) => Geometry.OrRefuse(() => new Rating(pair.Mesh, duty));

    /// <summary>Lewis's module does not depend on the one at which the pair is tried.</summary>
    private static decimal ModuleByLewis(RatingRequest request)
    {
        var trial = Rate(new Pairing(request.Pair with { Module = 1 }), request.Duty);
        if (trial.StandardModule is not null)
            return (decimal)trial.StandardModule.Value;
        if (trial.LewisModule is not null)
            throw RefusalException.Invalid("rate.hugeModule", Math.Round(trial.LewisModule.Value, 1));
        throw RefusalException.Invalid("rate.noModule");
    }
}
