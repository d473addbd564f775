using GearInspect.Inspections;

namespace GearInspect.Records.Schema;

/// <summary>An instrument's place in an open inspection. The rows go when it closes, so they also say which inspections are open.</summary>
internal sealed class Hold
{
    public required Guid InspectionId { get; init; }
    public required Guid InstrumentId { get; init; }

    /// <summary>The inspection receives this gauge's readings. The database allows one such row for each instrument.</summary>
    public required bool IsExclusive { get; set; }
}

/// <summary>A report's bytes, apart from its row so that lists stay quick.</summary>
internal sealed record ReportFile : IAppendOnly
{
    /// <summary>The report's own.</summary>
    public required Guid Id { get; init; }

    public required byte[] Pdf { get; init; }
}
