using GearInspect.Inspections.Input;

namespace GearInspect.Inspections.Runs;

/// <summary>What asking for a report leads to, where a manager may have to approve it.</summary>
/// <param name="IsRequired">The station's settings ask for approval, or did when the inspection was handed in.</param>
internal sealed record Approval(bool IsRequired, bool MayApprove)
{
    /// <summary>Anyone but a manager only hands the inspection in.</summary>
    public bool IsAwaited => IsRequired && !MayApprove;

    /// <exception cref="RefusalException">This person cannot end the inspection.</exception>
    public static Approval For(InspectionRecord record, bool stationRequiresIt, bool mayApprove)
    {
        RequireEndable(record, mayApprove);
        return new Approval(stationRequiresIt || record.Status == InspectionStatus.AwaitingApproval, mayApprove);
    }

    /// <summary>Anyone can end an open inspection, and only a manager one that was handed in.</summary>
    public static void RequireEndable(InspectionRecord record, bool mayApprove)
    {
        var isTheirs = record.Status == InspectionStatus.Open || (mayApprove && record.Status == InspectionStatus.AwaitingApproval);
        if (!isTheirs)
            throw RefusalException.Conflict("inspection.closed", record.Status);
    }
}
