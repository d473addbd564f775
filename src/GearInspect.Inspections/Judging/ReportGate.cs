using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Judging;

/// <summary>Decides whether a report may be issued: at its first issue, at its approval and at every reissue.</summary>
internal sealed class ReportGate
{
    // A gauge that sends by itself can leave hundreds of held readings, and the first few say what to do.
    private const int MostNamed = 10;

    private readonly Evaluation _inspection;
    private readonly Verdict _verdict;
    private readonly StationClock _clock;

    /// <param name="inspection">It is judged by today's rules and certificates, also when it is reissued.</param>
    /// <param name="verdict">The verdict that the report would state.</param>
    public ReportGate(Evaluation inspection, Verdict verdict, StationClock clock)
    {
        _inspection = inspection;
        _verdict = verdict;
        _clock = clock;
    }

    /// <summary>A person asks to close a failed piece without measuring the rest.</summary>
    public bool StopsAtFailure { get; init; }

    /// <summary>The gate for a verdict that was issued, by today's rules and certificates.</summary>
    public static ReportGate ForIssued(InspectionRecord record, Verdict verdict, StationClock clock) =>
        new(new Evaluation(record, Rulebook.Current), verdict, clock);

    /// <summary>The verdict to show for a piece. A pass that cannot be issued is still pending.</summary>
    public static Verdict VerdictToShow(Evaluation inspection, StationClock clock)
    {
        var verdict = inspection.Verdict;
        var isInDoubt =
            verdict.IsPass() && !inspection.Record.HasEnded && new ReportGate(inspection, verdict, clock).Objections().Count > 0;
        return isInDoubt ? Verdict.Pending : verdict;
    }

    /// <summary>Each reason why the report cannot be issued, with what to do about it. There is none if it can.</summary>
    public IReadOnlyList<Message> Objections()
    {
        var missing = Under(RuleName.AllMeasured, EveryCheckIsMeasured).ToList();
        if (missing.Count > 0)
            return missing;

        var ofAnyReport = Under(RuleName.Covered, CertificatesCoverTheReadings);
        if (!_verdict.IsPass())
            return [.. ofAnyReport];

        return
        [
            .. ofAnyReport,
            .. Under(RuleName.NothingHeldAgainst, NoHeldReadingContradictsIt),
            .. Under(RuleName.NoGaugeFoundOut, NoGaugeWasFoundOutByEnoughToMatter),
            .. Under(RuleName.NoGaugeFoundOut, ChecksCoverTheReadings),
            .. Under(RuleName.CertificatesAsCorrected, GuardBandsCanStillBeWorkedOut),
            .. Under(RuleName.StillPasses, TodaysJudgementIsNoWorse),
        ];
    }

    /// <exception cref="RefusalException">The report cannot be issued.</exception>
    public void ThrowIfRefused()
    {
        var objections = Objections();
        if (objections.Count > 0)
            throw new RefusalException(RefusalKind.Conflict, objections);
    }

    private IEnumerable<Message> EveryCheckIsMeasured()
    {
        // A piece that is closed already was stopped then, and now only awaits approval or a reissue.
        var isStopped = _verdict == Verdict.Fail && (StopsAtFailure || _inspection.Record.Closure is not null);
        if (isStopped || _inspection.IsRejectedOnSight || _inspection.Current is not { } current)
            return [];
        if (current.IsFull)
            return [new Message("gate.awaits", current.Check.Name, current.Awaits!.Name)];

        return _inspection.Steps.Where(step => !step.IsFull).Select(Missing);
    }

    private Message Missing(CheckResult step)
    {
        var hasHeld = _inspection.Readings.Any(reading => reading.State == ReadingState.Held && reading.Check == step.Check);
        return new Message(hasHeld ? "gate.missingButHeld" : "inspection.missing", step.Check.Name, step.Readings.Count, step.Check.RequiredReadings);
    }

    private IEnumerable<Message> CertificatesCoverTheReadings() =>
        Traceability.Uncovered(_inspection, _clock).Select(objection => new Message("inspection.uncovered", objection));

    private IEnumerable<Message> NoHeldReadingContradictsIt() =>
        _inspection.Readings.Select(Contradiction).OfType<Message>().Take(MostNamed);

    private Message? Contradiction(ReadingResult reading)
    {
        if (SetAsideReadings.HeldAgainst(reading, _inspection) is not { } candidate)
            return null;

        var code = candidate.Check.IsPreparatory ? "gate.strayPin" : "gate.heldOutside";
        if (_inspection.Record.Closure is not null)
            code = "gate.heldWhenClosed";

        return new Message(code, reading.Reading.Sequence, reading.Reading.ShownBy(candidate.Gauge).Shown(), candidate.Check.Name);
    }

    /// <summary>Errors that are each too small to matter can add up, and then all are named.</summary>
    private IEnumerable<Message> NoGaugeWasFoundOutByEnoughToMatter()
    {
        var findings = FindingsOfCertificates().Concat(FindingsOfChecks()).ToList();
        if (!CouldChangeVerdict(findings))
            return [];

        var enoughAlone = findings.FindAll(finding => CouldChangeVerdict([finding]));
        var code = _inspection.Record.Closure is null ? "gate.foundOut" : "gate.foundOutWhenClosed";
        var named = enoughAlone.Count > 0 ? enoughAlone : findings;
        return named.Select(finding => finding.Describe(code));
    }

    /// <summary>An inspection that lay open for days has readings that no check stands behind, until the next good one.</summary>
    private IEnumerable<Message> ChecksCoverTheReadings() =>
        from cover in _inspection.Record.HasEnded ? [] : _inspection.Record.CheckCovers
        let late = _inspection
            .Steps.SelectMany(step => step.Readings)
            .FirstOrDefault(each => each.Instrument?.Id == cover.InstrumentId && !IsCovered(each.Reading, cover))
        where late is not null
        select new Message("gate.checkDue", late.Instrument!.Tag);

    private bool IsCovered(Reading reading, CheckCover cover) =>
        cover.LastGoodAt is { } at && IntermediateCheckRules.Covers(at, cover.EveryDays, reading.At, _clock);

    private IEnumerable<Finding> FindingsOfCertificates() =>
        from item in _inspection.InstrumentsUsed()
        from certificate in _inspection.Record.CalibrationsOf(item.Instrument)
        where certificate.ErrorFound() is not null
        let suspect = new SuspectInstrument(item.Instrument, reading => Traceability.CastsDoubt(certificate, reading, _inspection.Record, _clock))
        select new Finding(
            new Message("gate.byCertificate", certificate.Certificate),
            new InstrumentError(suspect, certificate.ErrorFound().GetValueOrDefault())
        );

    private IEnumerable<Finding> FindingsOfChecks() =>
        from item in _inspection.InstrumentsUsed()
        from check in _inspection.Record.FailedChecks
        where check.InstrumentId == item.Instrument.Id
        let suspect = new SuspectInstrument(item.Instrument, reading => Traceability.CastsDoubt(check, reading, _inspection.Record, _clock))
        select new Finding(new Message("gate.byCheck", check.At), new InstrumentError(suspect, Math.Abs(check.Error)));

    private bool CouldChangeVerdict(List<Finding> findings) =>
        findings.Count > 0 && new RecallRisk(_inspection, findings.ConvertAll(finding => finding.Fault)).CouldChangeVerdict();

    private IEnumerable<Message> GuardBandsCanStillBeWorkedOut() =>
        _inspection.BudgetObstacles.Select(obstacle => new Message("gate.budget", obstacle));

    private IEnumerable<Message> TodaysJudgementIsNoWorse()
    {
        if (_inspection.Verdict > _verdict)
            yield return new Message("gate.worseToday", _verdict, _inspection.Verdict);
    }

    private IEnumerable<Message> Under(RuleName name, Func<IEnumerable<Message>> rule) => _inspection.Rules.Applies(name) ? rule() : [];

    private sealed record Finding(Message Source, InstrumentError Fault)
    {
        public Message Describe(string code)
        {
            var instrument = Fault.Suspect.Instrument;
            return new Message(code, instrument.Tag, new Quantity(Fault.Size, instrument.Unit), Source);
        }
    }
}
