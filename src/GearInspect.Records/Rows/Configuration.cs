using GearInspect.Inspections;

namespace GearInspect.Records.Rows;

/// <summary>A setting or a custom profile, by its name.</summary>
internal sealed record Setting(string Name, string Value);

/// <summary>All that bore on a station's results from one moment on. It never holds a secret.</summary>
/// <param name="Changes">How it differs from the station's configuration before.</param>
internal sealed record Configuration(
    Guid Id,
    string StationCode,
    int Sequence,
    IReadOnlyList<Setting> Settings,
    string Changes,
    DateTimeOffset At,
    string By
) : IAppendOnly;
