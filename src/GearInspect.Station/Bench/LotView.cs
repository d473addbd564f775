using GearInspect.Inspections.Lots;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Station.Bench;

/// <summary>What the bench says of the lot that its piece belongs to.</summary>
internal sealed class LotView(LotState state, Guid inspectionId)
{
    public LotState State => state;

    public Verdict Verdict { get; } = state.Verdict;

    public Message Progress => new("bench.lotProgress", state.PlaceOf(inspectionId), state.Plan.Sample, state.Failed, state.Plan.Accept);

    public string Look => Verdict.IsFailure() ? "fail" : Web.Fields.NameOf(Verdict);

    public bool AwaitsCertificate => Verdict != Verdict.Pending && state.Certificate is null;

    /// <summary>What the sample has come to, or null while the sample simply goes on.</summary>
    public Message? Standing
    {
        get
        {
            if (Verdict.IsFailure())
                return new Message("bench.lotRejected");
            if (Verdict.IsPass())
                return new Message("bench.lotComplete", Verdict);
            if (state.Judged.Count >= state.Plan.Sample)
                return state.Objections().First();

            var handedIn = state.Pieces.Count(piece => piece.Counted is null && piece.Shown.Status == InspectionStatus.AwaitingApproval);
            return state.Judged.Count + handedIn >= state.Plan.Sample ? new Message("bench.lotHandedIn") : null;
        }
    }
}
