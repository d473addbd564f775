using GearInspect.Inspections.Input;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Pieces;

/// <summary>A manager's statement that a report no longer counts. The report and its PDF stay as they are.</summary>
internal sealed record Withdrawal : IAppendOnly
{
    public required Guid Id { get; init; }

    public required Guid InspectionId { get; init; }

    /// <summary>The number of the report.</summary>
    public required string Report { get; init; }

    public required string Reason { get; init; }

    public required DateTimeOffset At { get; init; }

    public required Person By { get; init; }

    /// <summary>Only a report that may be wrong can be withdrawn, so that no failure goes for being unwelcome.</summary>
    /// <param name="isDecidedByOldLimit">The limits of the part's newest revision would give another verdict.</param>
    /// <exception cref="RefusalException">The report cannot be withdrawn.</exception>
    public static Withdrawal Of(
        Report report,
        DocumentStanding standing,
        bool isDecidedByOldLimit,
        string? reason,
        Person by,
        DateTimeOffset now
    )
    {
        var problems = new Problems();
        var why = problems.Text("field.reason", reason, 3 * Problems.NameLength);
        problems.ThrowIfAny();
        if (Obstacle(report, standing, isDecidedByOldLimit) is { } obstacle)
            throw new RefusalException(RefusalKind.Conflict, obstacle);

        return new Withdrawal
        {
            Id = Guid.CreateVersion7(),
            InspectionId = report.InspectionId,
            Report = report.Number,
            Reason = why,
            At = now,
            By = by,
        };
    }

    /// <summary>Why a report cannot be withdrawn, or null if it can.</summary>
    public static Message? Obstacle(Report report, DocumentStanding standing, bool isDecidedByOldLimit) =>
        standing.Value switch
        {
            Standing.Replaced => new Message("report.replaced", report.Number, standing.ReplacedBy!),
            Standing.Withdrawn => new Message("report.withdrawn", report.Number),
            Standing.InForce when !isDecidedByOldLimit => new Message("withdraw.stands", report.Number),
            _ => null,
        };

    public Message Describe() => new("withdraw.described", Report, Reason, By.FullName, At);
}
