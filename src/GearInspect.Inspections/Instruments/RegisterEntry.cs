using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Instruments;

/// <summary>An instrument with its certificates, newest first, and what keeps it from being used.</summary>
/// <param name="DueCheck">Why it needs an intermediate check. That is one of the objections too.</param>
internal sealed record RegisterEntry(
    Instrument Instrument,
    IReadOnlyList<Calibration> Calibrations,
    Calibration? Current,
    IReadOnlyList<Message> Objections,
    InstrumentStatus Status,
    Message? DueCheck
)
{
    public const int SoonDays = 30;

    public Assessment Assessment => Current?.Assess() ?? Assessment.NotAssessed;

    /// <summary>Whether a good check is all that the instrument lacks, if it lacks anything.</summary>
    public bool IsUsableOnceChecked => Objections.All(objection => objection == DueCheck);

    public static RegisterEntry Of(
        Instrument instrument,
        IEnumerable<Calibration> calibrations,
        CheckHistory checks,
        StationProfile station,
        StationClock clock
    )
    {
        var judged = Calibration.Judged(calibrations, instrument.MaxError, station.Acceptance);
        var history = judged.OrderByDescending(row => (row.CalibratedOn, row.RecordedAt)).ToList();
        var current = Calibration.Latest(history, DateTimeOffset.MaxValue);
        var entry = On(instrument, history, current, clock.Today, station.Accreditations);
        var dueCheck = IntermediateCheckRules.Due(instrument, checks, current, clock);
        return dueCheck is null ? entry : entry with { DueCheck = dueCheck, Objections = [.. entry.Objections, dueCheck] };
    }

    /// <summary>The certificates that no later entry corrects.</summary>
    public IEnumerable<Calibration> NotSuperseded() => Calibration.NotSuperseded(Calibrations);

    /// <summary>The due list: what must go for calibration, the most urgent first.</summary>
    public static IEnumerable<RegisterEntry> Due(IEnumerable<RegisterEntry> entries) =>
        entries
            .Where(entry => entry.Status is InstrumentStatus.DueSoon or InstrumentStatus.Overdue || entry.Assessment == Assessment.Unfit)
            .OrderBy(entry => entry.Assessment != Assessment.Unfit)
            .ThenBy(entry => entry.Current?.DueOn);

    /// <summary>The entry on some day, without its intermediate checks.</summary>
    public static RegisterEntry On(
        Instrument instrument,
        List<Calibration> history,
        Calibration? current,
        DateOnly day,
        IReadOnlyList<string> accreditations
    )
    {
        var objections = Calibration.Objections(instrument.Tag, current, day, accreditations).ToList();
        var status = StatusOf(instrument, current, objections, day);
        if (instrument.IsOutOfService)
            objections.Insert(0, new Message("instrument.outOfService", instrument.Tag));

        return new RegisterEntry(instrument, history, current, objections, status, DueCheck: null);
    }

    private static InstrumentStatus StatusOf(Instrument instrument, Calibration? current, List<Message> objections, DateOnly today)
    {
        if (instrument.IsOutOfService)
            return InstrumentStatus.OutOfService;
        if (current?.IsUnfit() == true)
            return InstrumentStatus.Unfit;
        if (objections.Count > 0)
            return InstrumentStatus.Overdue;

        return current!.DueOn.DayNumber - today.DayNumber <= SoonDays ? InstrumentStatus.DueSoon : InstrumentStatus.InService;
    }
}
