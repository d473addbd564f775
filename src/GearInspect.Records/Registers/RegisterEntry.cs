using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Texts;

namespace GearInspect.Records.Registers;

/// <summary>An instrument with its certificates, newest first, and what keeps it from being used.</summary>
internal sealed record RegisterEntry(
    Instrument Instrument,
    IReadOnlyList<Calibration> Calibrations,
    Calibration? Current,
    IReadOnlyList<Message> Objections,
    InstrumentStatus Status
)
{
    public const int SoonDays = 30;

    public static RegisterEntry Of(
        Instrument instrument,
        IEnumerable<Calibration> calibrations,
        DateTimeOffset at,
        StationClock clock,
        IReadOnlyList<string> accreditations
    )
    {
        var (history, day) = (calibrations.OrderByDescending(row => (row.CalibratedOn, row.RecordedAt)).ToList(), clock.DayOf(at));
        var current = Calibration.Latest(history, at);
        var objections = Calibration.Objections(instrument.Tag, current, day, accreditations).ToList();
        var status =
            instrument.IsOutOfService ? InstrumentStatus.OutOfService
            : objections.Count > 0 ? InstrumentStatus.Overdue
            : current!.DueOn.DayNumber - day.DayNumber <= SoonDays ? InstrumentStatus.DueSoon
            : InstrumentStatus.InService;
        if (instrument.IsOutOfService)
            objections.Insert(0, new Message("instrument.outOfService", instrument.Tag));
        return new RegisterEntry(instrument, history, current, objections, status);
    }

    /// <summary>The certificates that no later entry corrects.</summary>
    public IEnumerable<Calibration> Standing() => Calibrations.Where(entry => Calibrations.All(other => other.Supersedes != entry.Id));

    /// <summary>The due list: what must go for calibration, the most urgent first.</summary>
    public static IEnumerable<RegisterEntry> Due(IEnumerable<RegisterEntry> entries) =>
        entries.Where(entry => entry.Status is InstrumentStatus.DueSoon or InstrumentStatus.Overdue).OrderBy(entry => entry.Current?.DueOn);
}
