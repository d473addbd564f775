using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Findings;

/// <summary>What a gauge's intermediate checks say against its uses: those that failed, and those whose block was found out.</summary>
internal sealed class CheckFindings(InstrumentHistory history, CertificateFindings certificates, AcceptanceRule rule, StationClock clock)
{
    /// <summary>The largest finding of a check's block, if with it the gauge could have been beyond its limit.</summary>
    public static Finding? AgainstBlockOf(IntermediateCheck check, InstrumentHistory history, AcceptanceRule rule, StationClock clock)
    {
        var block = history.Blocks.FirstOrDefault(each => each.Instrument.Id == check.StandardId);
        var use = new Use(history.MomentOf(check), check.StandardCalibrationId);
        var largest = block?.Findings(rule, clock).Where(finding => finding.Touches(use)).MaxBy(finding => finding.Error);
        return largest is not null && ErrorWith(largest, check, history.Instrument) > check.MaxError ? largest : null;
    }

    public IEnumerable<Finding> All()
    {
        var ofBlocks = history.Checks.ToDictionary(check => check.Id, check => AgainstBlockOf(check, history, rule, clock));
        var sound = history.Checks.Where(check => check.Passed && ofBlocks[check.Id] is null).ToList();

        var failures = history.Checks.Where(check => !check.Passed).Select(check => OfFailure(check, sound));
        var unproven = history.Checks.Where(check => ofBlocks[check.Id] is not null).Select(check => OfBlock(check, ofBlocks[check.Id]!, sound));

        // A month of daily checks on one bad block is one finding.
        var runs = unproven.GroupBy(finding => new { finding.SourceId, finding.From, finding.Until });
        return [.. failures, .. runs.Select(run => run.MaxBy(finding => finding.Error)!)];
    }

    private static decimal ErrorWith(Finding ofBlock, IntermediateCheck check, Instrument gauge) =>
        Math.Abs(check.Error) + Units.Trim(Math.Round(ofBlock.Instrument.Unit.Of(ofBlock.Error).In(gauge.Unit), 6));

    /// <summary>A gauge can be good at one size and out at another, so only a good check at the same size bounds a failure.</summary>
    private Finding OfFailure(IntermediateCheck failed, List<IntermediateCheck> sound)
    {
        var period = PeriodAround(failed, sound.FindAll(good => good.Reference == failed.Reference));
        return new Finding
        {
            SourceId = failed.Id,
            Source = new Message("gate.byCheck", failed.At),
            Instrument = history.Instrument,
            Error = Math.Abs(failed.Error),
            From = period.From,
            Until = period.Until,
            Touches = use => Touches(period, use) && !WasCalibratedSince(failed, use),
        };
    }

    private Finding OfBlock(IntermediateCheck check, Finding ofBlock, List<IntermediateCheck> sound)
    {
        var period = PeriodAround(check, sound);
        return new Finding
        {
            SourceId = ofBlock.SourceId,
            Source = new Message("gate.byBlock", ofBlock.Instrument.Tag, ofBlock.Source),
            Instrument = history.Instrument,
            BlockId = check.StandardId,
            Error = ErrorWith(ofBlock, check, history.Instrument),
            From = period.From,
            Until = period.Until,
            Touches = use => Touches(period, use),
        };
    }

    private Period PeriodAround(IntermediateCheck check, List<IntermediateCheck> good)
    {
        var before = good.FindLast(other => other.Sequence < check.Sequence);
        var after = good.Find(other => other.Sequence > check.Sequence);
        var checkedGood = before is null ? null : history.MomentOf(before);
        var calibratedGood = certificates.LastGoodBefore(clock.DayOf(check.At));
        var isCalibrationLater = checkedGood is null || checkedGood.At < calibratedGood?.At;
        return new Period(checkedGood, isCalibrationLater ? calibratedGood : checkedGood, after is null ? null : history.MomentOf(after))
        {
            Day = clock.DayOf(check.At),
        };
    }

    private bool Touches(Period period, Use use)
    {
        var isBefore = period.CheckedGood is { } good && use.When.IsBefore(good);
        var isAfter = period.Until is { } until && until.IsBefore(use.When);
        return !isBefore && !isAfter && !certificates.WasFoundGoodBetween(use, period.Day);
    }

    /// <summary>A calibration after a failed check, as follows a repair, says more about the gauge than the check does.</summary>
    private bool WasCalibratedSince(IntermediateCheck failed, Use use) =>
        history.MomentOf(failed).IsBefore(use.When) && certificates.CertificateAt(use)?.CalibratedOn > clock.DayOf(failed.At);

    private sealed record Period(Moment? CheckedGood, Moment? From, Moment? Until)
    {
        public DateOnly Day { get; init; }
    }
}
