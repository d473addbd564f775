using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Findings;

/// <summary>What an instrument's certificates say against its earlier uses.</summary>
internal sealed class CertificateFindings
{
    private readonly InstrumentHistory _history;
    private readonly AcceptanceRule _rule;
    private readonly StationClock _clock;
    private readonly List<Calibration> _all;
    private readonly List<Calibration> _good;

    public CertificateFindings(InstrumentHistory history, AcceptanceRule rule, StationClock clock)
    {
        _history = history;
        _rule = rule;
        _clock = clock;
        _all = Calibration.Judged(history.Certificates, history.Instrument.MaxError, rule);
        _good = [.. Calibration.NotSuperseded(_all).Where(entry => ErrorOf(entry) is null)];
    }

    /// <summary>A quick test that misses no finding: whether a certificate found an error, or is unfit under any limit that the instrument had.</summary>
    public static bool CouldBeAmong(IEnumerable<Calibration> certificates, IEnumerable<InstrumentEvent> events)
    {
        var tightest = events.Min(change => change.After.MaxError);
        bool IsBeyondTightest(Calibration entry) => Fitness.Of(entry.Points, tightest, AcceptanceRule.ErrorPlusUncertainty) is { IsFit: false };
        return certificates.Any(entry => entry.ErrorFound() is not null || entry.Acceptance is { IsFit: false } || IsBeyondTightest(entry));
    }

    public IEnumerable<Finding> All()
    {
        foreach (var certificate in Calibration.NotSuperseded(_all).OrderBy(entry => entry.CalibratedOn))
        {
            if (ErrorOf(certificate) is not { } error)
                continue;

            yield return new Finding
            {
                SourceId = certificate.Id,
                Source = new Message("gate.byCertificate", certificate.Certificate),
                Instrument = _history.Instrument,
                Error = error,
                From = LastGoodBefore(certificate.CalibratedOn),
                Until = certificate.IsUnfit() ? null : EndOf(certificate),
                Touches = use => CastsDoubt(certificate, use),
            };
        }
    }

    /// <summary>The start of the day of the last good calibration. Those as found and as left of one visit have one date.</summary>
    public Moment? LastGoodBefore(DateOnly day)
    {
        var good = _good.Where(entry => entry.CalibratedOn < day).MaxBy(entry => entry.CalibratedOn);
        return good is null ? null : new Moment(Place: null, _clock.StartOf(good.CalibratedOn));
    }

    public bool WasFoundGoodBetween(Use use, DateOnly day) =>
        _good.Exists(good => good.CalibratedOn > _clock.DayOf(use.When.At) && good.CalibratedOn < day);

    /// <summary>The certificate that a use was made under.</summary>
    public Calibration? CertificateAt(Use use)
    {
        var known = _all.Where(entry => !use.When.IsBefore(_history.MomentOf(entry)));
        return _all.Find(entry => entry.Id == use.CalibrationId)
            ?? Calibration.Latest(known, DateTimeOffset.MaxValue)
            ?? _all.MinBy(entry => entry.RecordedAt);
    }

    /// <summary>An error that once made the instrument unfit stays found, however its limit is changed afterwards.</summary>
    private decimal? ErrorOf(Calibration entry)
    {
        var judgements = LimitsWhileLatest(entry).Select(limit => Fitness.Of(entry.Points, limit, _rule)).Append(entry.Acceptance);
        var unfit = judgements.Where(fitness => fitness is { IsFit: false }).Select(fitness => fitness?.Worst);
        return unfit.Append(entry.ErrorFound()).Max();
    }

    private IEnumerable<decimal?> LimitsWhileLatest(Calibration entry)
    {
        if (entry.Points is null)
            return [];

        var changes = _history.Events.Where(change => CertificateAt(new Use(_history.MomentOf(change), null))?.Id == entry.Id);
        return changes.Where(change => _history.MomentOf(entry).IsBefore(_history.MomentOf(change))).Select(change => change.After.MaxError);
    }

    /// <summary>From its entry on, uses are made under it or under a later one. An entry that is dated ahead of that has no end.</summary>
    private Moment? EndOf(Calibration certificate) =>
        certificate.CalibratedOn <= _clock.DayOf(certificate.RecordedAt) ? _history.MomentOf(certificate) : null;

    /// <summary>Whether the certificate is news about a use, and no good calibration lies between the two.</summary>
    private bool CastsDoubt(Calibration foundOut, Use use)
    {
        var then = CertificateAt(use)!;
        var wasMadeUnderIt = then.WithCorrections(_all).Any(entry => entry.Id == foundOut.Id);
        if (wasMadeUnderIt && foundOut.IsUnfit())
            return true;
        if (foundOut.CalibratedOn < then.CalibratedOn && !wasMadeUnderIt)
            return false;

        var first = FirstTelling(foundOut);
        var wasKnown = !use.When.IsBefore(_history.MomentOf(first)) && first.CalibratedOn <= then.CalibratedOn;
        return !wasKnown && !WasFoundGoodBetween(use, foundOut.CalibratedOn);
    }

    /// <summary>The earliest entry that told of this error. A correction of a misspelt name tells nothing new.</summary>
    private Calibration FirstTelling(Calibration entry)
    {
        var corrected = _all.Find(earlier => earlier.Id == entry.Supersedes);
        return corrected is not null && ErrorOf(corrected) >= ErrorOf(entry) ? FirstTelling(corrected) : entry;
    }
}
