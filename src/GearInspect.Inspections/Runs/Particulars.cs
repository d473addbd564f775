using GearInspect.Inspections.Input;

namespace GearInspect.Inspections.Runs;

/// <summary>What a report states only when it is given.</summary>
/// <param name="Deviations">Any departure from the method, in words.</param>
internal sealed record Particulars(string CustomerContact, DateOnly? ReceivedOn, string Deviations)
{
    public const int MaxDeviationsLength = 500;

    /// <summary>The result is null when nothing is given.</summary>
    public static Particulars? Checked(string? contact, DateOnly? receivedOn, string? deviations, DateOnly inspectedOn, Problems problems)
    {
        problems.Require(!(receivedOn > inspectedOn), "start.receivedLater", receivedOn.GetValueOrDefault());
        var given = new Particulars(
            problems.Optional("field.customerContact", contact),
            receivedOn,
            problems.Optional("field.deviations", deviations, MaxDeviationsLength)
        );
        return given == new Particulars("", null, "") ? null : given;
    }
}
