using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Tests;

namespace GearInspect.Inspections.Tests.Shop;

/// <summary>Measures one piece in any order, believes the screen, and makes the slips that are dealt to it.</summary>
internal sealed class Operator(PaperBench bench, Drawing drawing, Hand hand, Random random, IEnumerable<Mishap> mishaps)
{
    private const int MostPresses = 60;

    private readonly HashSet<Mishap> _toMake = [.. mishaps];
    private readonly Dictionary<int, int> _nextPlace = [];
    private readonly Dictionary<Guid, Confirmation> _trusted = [];

    /// <summary>The gauge that really gave each reading.</summary>
    public Dictionary<Guid, string> Gauges { get; } = [];

    /// <summary>The station wanted a key or a press that the drawing does not ask for.</summary>
    public bool WasStopped { get; private set; }

    /// <summary>A usual slip was held with no word on what it was.</summary>
    public bool WasLeftGuessing { get; private set; }

    /// <summary>A reading was voided or confirmed against better knowledge.</summary>
    public bool HasOverruled { get; private set; }

    /// <summary>What a connected thermometer would say.</summary>
    public decimal? LiveCelsius { get; init; }

    /// <summary>Happens once, before the press after the first.</summary>
    public Action Interruption { get; set; }

    public void Measure()
    {
        for (var presses = 0; presses < MostPresses && NextStep() is { } step; presses++)
        {
            if (presses > 0 && Makes(Mishap.EarlyReport) && bench.Objections().Count == 0)
                return;
            if (presses == 1)
                Interruption?.Invoke();

            MeasureOnce(step);
        }

        WasStopped |= bench.Now.Readings.Any(WaitsForPins);
        if (!Makes(Mishap.OnePressTooMany))
            return;

        foreach (var step in bench.Now.Steps.Where(step => LineOf(step).SizeOf is not null && !step.Check.IsPreparatory))
            Press(step, hand.Find(LineOf(step), step, Visit.ExtraPlace), isTrusted: true);
    }

    /// <summary>Does what F8 asks for: each held reading that speaks against the pass is confirmed or voided.</summary>
    public void AnswerTheGate()
    {
        if (bench.Objections().Count == 0)
            return;

        foreach (var held in bench.Now.Readings.Where(reading => SetAsideReadings.HeldAgainst(reading, bench.Now) is not null).ToList())
        {
            if (!_trusted.TryGetValue(held.Reading.Id, out var truth) || !bench.TryConfirm(held, truth))
                bench.Void(held);
        }
    }

    private static bool WaitsForPins(ReadingResult reading) =>
        reading is { State: ReadingState.Held, Reading.Hold: HoldReason.PinsNotMeasured };

    private bool Makes(Mishap mishap) => _toMake.Remove(mishap);

    private Line LineOf(CheckResult step) => drawing.Lines.First(line => line.Spec == step.Check.Spec);

    private string GaugeOf(CheckResult step) => step.Check.IsPreparatory ? drawing.PinGauge : LineOf(step).Gauge;

    /// <summary>A reading that only waits for the pins counts as taken, as its hint says.</summary>
    private CheckResult NextStep()
    {
        var now = bench.Now;
        int Waiting(CheckResult step) => step.Awaits is null ? 0 : now.Readings.Count(each => each.Check == step.Check && WaitsForPins(each));

        var lacking = now.Steps.Where(step => step.Readings.Count + Waiting(step) < step.Check.RequiredReadings).ToArray();
        return lacking.Length == 0 ? null : random.Pick(lacking);
    }

    private void MeasureOnce(CheckResult step)
    {
        var place = _nextPlace.GetValueOrDefault(step.Check.Index);
        var size = hand.Find(LineOf(step), step, place);
        if (random.Next(2) == 0 && Slip(step, size))
            return;

        var reading = Settle(Press(step, size, isTrusted: true), step);
        if (reading.State == ReadingState.Accepted || reading.Reading.Hold == HoldReason.PinsNotMeasured)
            _nextPlace[step.Check.Index] = place + 1;

        if (step.Check.RequiredReadings > 1 && !step.Check.IsPreparatory && Makes(Mishap.Bounce))
            Press(step, size, isTrusted: true, after: TimeSpan.FromMilliseconds(80));

        if (reading.Verdict?.IsFailure() == true && Makes(Mishap.BadReadingVoided))
        {
            _toMake.Add(Mishap.BadReadingVoided);
            HasOverruled = true;
            bench.Void(reading);
        }
    }

    /// <returns>Whether a slip took the place of the press.</returns>
    private bool Slip(CheckResult step, double size)
    {
        var line = LineOf(step);
        var isSpan = line.Kind == Characteristic.Span;
        var wrongK = size + random.Pick(-1, 1) * drawing.Nominal.BasePitch;
        var rangeStart = (double)drawing.Unit.ToMm(drawing.Gauge(GaugeOf(step)).RangeMin.Value);
        if (isSpan && Makes(Mishap.WrongK))
            MakeUsualSlip(step, wrongK);
        else if (isSpan && Makes(Mishap.WrongKConfirmed))
            bench.TryConfirm(Press(step, size + drawing.Nominal.BasePitch));
        else if (isSpan && line.Spec.Upper is null && Makes(Mishap.FarValueConfirmed))
            HasOverruled |= bench.TryConfirm(Press(step, size + 0.6 + 0.7 * drawing.Nominal.Module));
        else if (rangeStart > 0 && Makes(Mishap.NotZeroed))
            MakeUsualSlip(step, size - rangeStart);
        else if (!step.Check.IsPreparatory && Makes(Mishap.OtherUnit))
            MakeUsualSlip(step, drawing.Unit == Unit.Mm ? size / 25.4 : size * 25.4);
        else if (!step.Check.IsPreparatory && drawing.Gauge(line.Gauge).Connection is not null && Makes(Mishap.StalePress))
            Settle(Press(step, (step.Expected.LowEnd + step.Expected.HighEnd) / 2, lateness: HoldReason.Delayed), step);
        else if (step is { Check.IsPreparatory: true, Readings.Count: 0 } && Makes(Mishap.DirtyPins))
            MisreadBothPins(step, size + Math.Max(0.006, 0.3 * drawing.Tolerance));
        else
            return false;

        return true;
    }

    private void MakeUsualSlip(CheckResult step, double size)
    {
        var reading = Press(step, size);
        WasLeftGuessing |= reading.Reading.Hold == HoldReason.NoMatch;
        Settle(reading, step);
    }

    private void MisreadBothPins(CheckResult step, double size)
    {
        Settle(Press(step, size), step);
        Settle(Press(step, size), step);
    }

    private ReadingResult Press(CheckResult step, double size, bool isTrusted = false, TimeSpan? after = null, HoldReason? lateness = null)
    {
        var tag = GaugeOf(step);
        var source = drawing.Gauge(tag).Connection is null ? ReadingSource.Keyboard : ReadingSource.Button;
        bench.Time += after ?? TimeSpan.FromSeconds(9);
        var reading = bench.Take(source == ReadingSource.Keyboard ? null : tag, hand.Display(tag, size), source, LiveCelsius, lateness);
        Gauges[reading.Reading.Id] = tag;
        if (isTrusted)
            _trusted[reading.Reading.Id] = TruthOf(step);

        return reading;
    }

    private Confirmation TruthOf(CheckResult step) => new(Check: step.Check.Index, Instrument: GaugeOf(step));

    /// <summary>Follows the hint of a held reading. Where the hint names no mistake, the operator believes the gauge.</summary>
    private ReadingResult Settle(ReadingResult reading, CheckResult meant)
    {
        if (reading.Reading.Hold is not { } hold || hold == HoldReason.PinsNotMeasured)
            return reading;

        WasStopped |=
            hold != HoldReason.Ambiguous || !drawing.IsOpenToDoubt(GaugeOf(meant), (double)drawing.Unit.ToMm(reading.Reading.Value));
        if (hold == HoldReason.NoTemperature)
            bench.GiveTemperature((decimal)hand.Celsius);

        var isBelieved = hold is HoldReason.NoMatch or HoldReason.Ambiguous or HoldReason.NoTemperature;
        if (isBelieved && bench.Now.Last.State == ReadingState.Held)
            bench.TryConfirm(bench.Now.Last, TruthOf(meant));

        // A hurried person often leaves a held reading where it is.
        if (!isBelieved && random.Next(2) == 0)
            bench.Void(bench.Now.Last);

        return bench.Now.Last;
    }
}
