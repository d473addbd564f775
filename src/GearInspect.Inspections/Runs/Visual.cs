using System.Text.Json.Serialization;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Runs;

/// <summary>The findings of a visual inspection (PR-089 6.1). The latest of an inspection is the one that counts.</summary>
internal sealed record Visual : IAppendOnly
{
    /// <summary>The procedure's checklist. Any other entry of <see cref="Defects"/> is the inspector's own words.</summary>
    public static IReadOnlyList<string> Checklist { get; } = ["oxidation", "burrs", "scratches", "dents", "crushedTeeth", "brokenTeeth"];

    public required Guid Id { get; init; }
    public required Guid InspectionId { get; init; }
    public int Sequence { get; init; } = 1;
    public required IReadOnlyList<string> Defects { get; init; }
    public string Notes { get; init; } = "";

    /// <summary>The gear fails on sight, whatever it measures.</summary>
    public bool Rejected { get; init; }

    public required DateTimeOffset At { get; init; }
    public required string By { get; init; }

    public Message Findings() =>
        Defects.Count == 0
            ? new Message(Rejected || Notes.Length > 0 ? "visual.noneListed" : "visual.none")
            : new Message(
                "visual.found",
                Defects.Select(defect => Checklist.Contains(defect) ? new Message("defect." + defect) : (object)defect).ToList()
            );
}

/// <summary>A misspelt member is refused: ignored, it would put "no defects" on the report.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record VisualInput(IReadOnlyList<string>? Defects = null, string? Notes = null, bool Rejected = false)
{
    private const int MaxDefects = 20;

    /// <summary>Whether this input has a defect, a note or a rejection that the stored findings lack.</summary>
    public bool AddsTo(Visual stored) =>
        (Defects ?? []).Except(stored.Defects).Any()
        || (!string.IsNullOrWhiteSpace(Notes) && Notes.Trim() != stored.Notes)
        || (Rejected && !stored.Rejected);

    public Visual ToVisual(Guid inspectionId, Person by, DateTimeOffset at, Problems problems)
    {
        var defects = problems.Require(Defects is not { Count: > MaxDefects }, "input.tooMany", new Message("field.defects"), MaxDefects)
            ? Defects ?? []
            : [];
        problems.Require(!Rejected || defects.Count > 0 || !string.IsNullOrWhiteSpace(Notes), "visual.rejectedWhy");
        return new Visual
        {
            Id = Guid.CreateVersion7(),
            InspectionId = inspectionId,
            Defects = [.. defects.Select(defect => problems.Text("field.defects", defect)).Distinct()],
            Notes = problems.Optional("field.notes", Notes, Problems.NoteLength),
            Rejected = Rejected,
            At = at,
            By = by.UserName,
        };
    }
}

/// <summary>A photograph of the piece: an upright JPEG, sized for the report.</summary>
internal sealed record Photo : IAppendOnly
{
    public const int MaxPerInspection = 6;

    public required Guid Id { get; init; }
    public required Guid InspectionId { get; init; }
    public string Caption { get; init; } = "";
    public required byte[] Jpeg { get; init; }
    public required DateTimeOffset At { get; init; }
    public required string By { get; init; }
}
