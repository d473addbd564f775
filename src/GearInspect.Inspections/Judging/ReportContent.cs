using GearInspect.Inspections.Runs;

namespace GearInspect.Inspections.Judging;

/// <summary>All that goes onto one report.</summary>
/// <param name="RecordUrl">Where its QR code leads.</param>
internal sealed record ReportContent(
    Report Report,
    Evaluation Inspection,
    IReadOnlyList<Photo> Photos,
    Laboratory Laboratory,
    TimeZoneInfo Zone,
    string? RecordUrl
)
{
    /// <summary>The full name of each account that took part.</summary>
    public IReadOnlyDictionary<string, string> People { get; init; } = new Dictionary<string, string>();

    /// <summary>A gauge's tag, which stands where no account did the thing, is left as it is.</summary>
    public string NameOf(string account) => People.GetValueOrDefault(account, account);
}
