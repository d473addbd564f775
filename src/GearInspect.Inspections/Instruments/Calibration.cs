using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Instruments;

/// <summary>One calibration certificate of one instrument.</summary>
internal sealed record Calibration : IAppendOnly
{
    public required Guid Id { get; init; }
    public required Guid InstrumentId { get; init; }
    public required string Certificate { get; init; }
    public required string Laboratory { get; init; }
    public required string Accreditation { get; init; }
    public required DateOnly CalibratedOn { get; init; }

    /// <summary>The last day on which it is valid.</summary>
    public required DateOnly DueOn { get; init; }

    /// <summary>The expanded uncertainty U, in the instrument's unit.</summary>
    public decimal? Uncertainty { get; init; }

    public decimal? CoverageFactor { get; init; }

    /// <summary>By how much this calibration found the instrument out, before any adjustment, in its unit. Null if it was found good.</summary>
    public decimal? FoundError { get; init; }

    /// <summary>The wrong entry that this one corrects, and why.</summary>
    public Guid? Supersedes { get; init; }

    public string Reason { get; init; } = "";
    public required DateTimeOffset RecordedAt { get; init; }
    public required string RecordedBy { get; init; }

    /// <summary>The latest calibration that the register knew at some instant. An older one does not come back when it lapses.</summary>
    public static Calibration? Latest(IEnumerable<Calibration> ofOneInstrument, DateTimeOffset asOf) =>
        Standing(ofOneInstrument.Where(entry => entry.RecordedAt <= asOf)).MaxBy(entry => (entry.CalibratedOn, entry.RecordedAt));

    /// <summary>The entries that no other of them corrects.</summary>
    public static IEnumerable<Calibration> Standing(IEnumerable<Calibration> entries)
    {
        var all = entries.ToList();
        return all.Where(entry => all.TrueForAll(other => other.Supersedes != entry.Id));
    }

    /// <summary>Why an instrument with this certificate may not be used on a day (PR-089 6.1). Empty if it may.</summary>
    public static IEnumerable<Message> Objections(string tag, Calibration? latest, DateOnly day, IReadOnlyList<string> accreditations)
    {
        if (latest is null)
        {
            yield return new Message("calibration.none", tag);
            yield break;
        }
        if (latest.DueOn < day)
            yield return new Message("calibration.overdue", tag, latest.Certificate, latest.DueOn);
        if (latest.CalibratedOn > day)
            yield return new Message("calibration.notYet", tag, latest.Certificate, latest.CalibratedOn);
        if (!accreditations.Contains(latest.Accreditation, StringComparer.OrdinalIgnoreCase))
            yield return new Message("calibration.accreditation", tag, latest.Accreditation, accreditations);
    }
}
