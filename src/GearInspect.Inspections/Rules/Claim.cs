using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Runs;

namespace GearInspect.Inspections.Rules;

/// <summary>One way to understand a value: as a size of one check, taken with one gauge.</summary>
internal sealed class Claim(Evaluation inspection, StepResult step, Instrument gauge, Reading reading)
{
    public StepResult Step => step;

    public Check Check => step.Step;

    public Instrument Gauge => gauge;

    public bool IsByKeyboard => reading.Source == ReadingSource.Keyboard;

    /// <summary>The size in millimetres, with any master. A value that came with no unit is in that of this gauge.</summary>
    public decimal Mm { get; } = (reading.Unit ?? gauge.Unit).ToMm(reading.Value) + step.Step.MasterMm;

    /// <summary>The size that would be compared with the limits.</summary>
    public decimal ComparedMm =>
        Check.Compared(
            inspection.Correct(reading.ShownBy(gauge), Room.During(reading, inspection.Record), step)?.ToMm() ?? Mm,
            step.Extent
        );

    /// <summary>The verdict that it would have, as far as the limits are known.</summary>
    public Verdict Verdict => step.Expected.Judge(ComparedMm);

    public double DistanceMm => Check.DistanceMm(step, Mm);

    public bool IsInRange => Check.CanShow(gauge, Mm);

    /// <summary>How far outside the limits it lies, in tolerances.</summary>
    public double Distance => DistanceMm / Check.YardstickMm(step.Expected);

    /// <summary>Whether the gauge serves this check, or is of that kind and can show a size that the gear could have.</summary>
    public bool IsByFitGauge => step.IsServedBy(gauge) || (gauge.Kind == Check.InstrumentKind && IsInRange && IsPossible);

    public bool IsInWindow => !IsClosed && Check.IsInWindow(this, inspection.Rules);

    /// <summary>The geometry has no answer for some values just beyond a limit, but a bad gear can still give them.</summary>
    public bool IsPossible
    {
        get
        {
            if (IsClosed)
                return false;

            var isDrawn = step.Expected.HasLimits && DistanceMm == 0;
            return isDrawn || Check.IsPossible(step.Expected, Mm) || (IsInWindow && Verdict.IsFailure());
        }
    }

    private bool IsClosed => Check.IsClosed(step.Expected, Mm);

    /// <summary>Every check and gauge that a value could belong to.</summary>
    public static List<Claim> AllOn(Reading reading, IReadOnlyList<Instrument> gauges, Evaluation inspection) =>
        [
            .. from step in inspection.Steps
            from gauge in gauges
            where gauge.Kind == step.Step.InstrumentKind
            let claim = new Claim(inspection, step, gauge, reading)
            where claim.IsByFitGauge
            select claim,
        ];

    /// <summary>The usual mistake that explains the value better than a bad gear does.</summary>
    public HoldReason? Slip()
    {
        if (!inspection.Rules.Applies(RuleName.UsualSlips))
            return null;

        var explained = Check
            .Slips(Mm, gauge)
            .FirstOrDefault(slip => Mm > 0 && Reaches(slip.MeantMm) && step.Expected.DistanceMm(slip.MeantMm) < DistanceMm);
        return explained?.Reason ?? (IsClosed ? HoldReason.NotZeroed : null);
    }

    /// <summary>Whether the gauge can show this value at all: within its range, and with these digits.</summary>
    public bool SuitsGauge()
    {
        if (!IsInRange)
            return false;
        if (reading.Unit is not null && reading.Unit != gauge.Unit)
            return true;

        // A cable sends every digit of the display, where a person may leave out the zeros at the end.
        var digits = Units.Trim(gauge.Resolution).Scale;
        return Units.Trim(reading.Value).Scale <= digits && (reading.Source != ReadingSource.Keyboard || reading.Value.Scale >= digits);
    }

    private bool Reaches(decimal mm) => Check.Reaches(step.Expected, mm, inspection.Rules);
}
