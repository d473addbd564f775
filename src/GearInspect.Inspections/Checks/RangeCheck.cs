using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Checks;

/// <summary>What the checks share whose result is the largest of some readings less the smallest. They have an upper limit alone.</summary>
internal abstract class RangeCheck(CheckSource source, InstrumentKind? usualInstrument) : Check(source, usualInstrument), IReviewsItsLine
{
    public override Target DrawnTarget => field ??= new Target(Unit, 0, Upper: Unit.Pad(Limit)) { HasNominal = false };

    /// <summary>A drawing's frame gives such a limit as a bare number.</summary>
    protected decimal? TypedLimit => Spec.Upper ?? DrawnSize?.Nominal;

    protected virtual decimal? Limit => TypedLimit;

    /// <summary>A limit of this size or more was surely typed in micrometres.</summary>
    protected abstract double LargestLimitMm { get; }

    /// <summary>Adds the range, and whatever else follows from the readings as a whole.</summary>
    public abstract CheckResult Conclude(CheckResult result);

    public Message? Fault()
    {
        if (Spec.Lower is not (null or 0) || (DrawnSize?.Nominal is not null && Spec.Upper is not null))
            return new Message("part.upperOnly", Name);
        if (Unit.ToMm(TypedLimit) >= LargestLimitMm)
            return new Message("part.rangeInMicrometres", Name, Unit.Of(TypedLimit.GetValueOrDefault()));

        return null;
    }

    public abstract Message? Conflict(IReadOnlyList<Check> steps);

    public virtual IEnumerable<Message> Warnings() => [];

    /// <summary>Whether a value that was not counted would exceed the limit, with those that count or with another that was set aside.</summary>
    protected static bool IsExceededWith(Quantity uncounted, CheckResult result)
    {
        var measured = result.MeasuredBy;
        bool Exceeds(ValueRange? others, Quantity value) => result.Target.Judge(ValueRange.Including(others, value).Width).IsFailure();

        // A value that exceeds the limit by itself is named by itself, and must not make every other look wrong.
        var setAside = measured.AllReadings.Where(other =>
            other.State != ReadingState.Accepted && other.Instrument is not null && !Exceeds(measured.Extremes, other.Measured)
        );
        return Exceeds(measured.Extremes, uncounted)
            || setAside.Any(other => Exceeds(new ValueRange(other.Measured, other.Measured), uncounted));
    }

    protected Message Difference(string symbol, CheckResult result)
    {
        var extremes = result.MeasuredBy.Extremes!;
        return Formulas.Formula($"{symbol} = {Unit.Exact(extremes.Most).Value} − ({Unit.Exact(extremes.Least).Value}) = {result.Result}");
    }
}
