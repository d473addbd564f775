using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Tests;

namespace GearInspect.Inspections.Tests.Shop;

internal enum DrawingMishap
{
    None,
    Bounce,
    PresetInsteadOfZeroed,
    EarlyReport,
    FailureWithdrawn,
}

/// <summary>One piece of a whole drawing, measured in any order except where the bench asks for its own.</summary>
internal sealed class WholeVisit : IVisit
{
    private readonly WholeDrawing _drawing;
    private readonly Random _random;
    private readonly PaperBench _bench;
    private readonly int _badStep;
    private readonly double _direction;
    private readonly decimal _indicatorZero;
    private bool _hasOverruled;
    private bool _wasStopped;
    private bool _wasMisplaced;

    public WholeVisit(WholeDrawing drawing, Snapshot snapshot, Rulebook rules, Random random)
    {
        _drawing = drawing;
        _random = random;
        _bench = new PaperBench(snapshot, 20) { Rules = rules };
        _badStep = random.Next(2) == 0 ? -1 : random.Next(drawing.Part.Checks.Count);
        _direction = random.Between(0, 2 * Math.PI);
        _indicatorZero = random.Pick(0, 1.5m, 6);
        Mishap = random.Pick(Enum.GetValues<DrawingMishap>());

        Measure();
        Verdict = _bench.Objections().Count == 0 ? _bench.Now.Verdict : null;
    }

    public DrawingMishap Mishap { get; }

    public bool IsBad => _badStep >= 0;

    /// <summary>It is null if no report was issued.</summary>
    public Verdict? Verdict { get; }

    public IEnumerable<string> Faults()
    {
        if (IsBad && Verdict?.IsPass() == true && !(_hasOverruled && _bench.Remarks.Length > 0))
            yield return "A bad piece passed, with no remark or with nobody overruling the station.";
        if (!IsBad && Verdict?.IsFailure() == true)
            yield return "A good piece failed.";
        if (Mishap == DrawingMishap.None && (_wasStopped || Verdict is null))
            yield return "An operator who made no slip was stopped.";
        if (_wasMisplaced)
            yield return "A value counted for a size that it was not taken on.";
    }

    public override string ToString()
    {
        var checks = _drawing.Part.Checks.Select(check => $"{check.Characteristic} {check.Name} {check.Size} {check.Master}");
        var readings = _bench.Now.Readings.Select(each =>
            $"{each.Instrument?.Tag} {each.Reading.Value} {each.Check?.Index} {each.Reading.Hold} {each.State} {each.Verdict}"
        );
        return string.Join("\n", [$"{Mishap}, bad step {_badStep}", .. checks, .. readings]);
    }

    private void Measure()
    {
        for (var presses = 0; presses < 80 && NextStep() is { } step; presses++)
        {
            if (Mishap == DrawingMishap.EarlyReport && _bench.Objections().Count == 0)
                return;

            _bench.Time += TimeSpan.FromSeconds(9);
            if (step.Check.Kind.Form == ResultForm.Answer)
                Answer(step);
            else
                Press(step);
        }
    }

    private CheckResult NextStep()
    {
        var now = _bench.Now;
        bool HasTurn(CheckResult step) =>
            now.Plan.CloseSizes.With(step.Check).TakeWhile(other => other != step.Check).All(other => now.ResultOf(other).IsFull);

        var open = now.Steps.Where(step => !step.IsFull && HasTurn(step)).ToArray();
        return open.Length == 0 ? null : _random.Pick(open);
    }

    private void Answer(CheckResult step)
    {
        var conforms = step.Check.Index != _badStep;
        _bench.Answer(step.Check.Spec.Name, conforms);
        if (conforms || Mishap != DrawingMishap.FailureWithdrawn)
            return;

        _hasOverruled = true;
        _bench.Answer(step.Check.Spec.Name, conforms: true);
    }

    private void Press(CheckResult step)
    {
        var gauge = step.Instruments[0].Tag;
        var shown = ShownFor(step);
        if (Mishap == DrawingMishap.PresetInsteadOfZeroed && step.Check.Master is { } master && _random.Next(2) == 0)
            Preset(gauge, shown + master.Value);

        _bench.Time += TimeSpan.FromSeconds(9);
        var reading = _bench.Take(gauge, shown, ReadingSource.Button);
        _wasStopped |= reading.State == ReadingState.Held;
        _wasMisplaced |= reading.State == ReadingState.Accepted && reading.Check != step.Check;
        if (Mishap == DrawingMishap.Bounce)
            _wasMisplaced |= _bench.Take(gauge, shown, ReadingSource.Button).State == ReadingState.Accepted;

        if (Mishap == DrawingMishap.FailureWithdrawn && reading.Verdict == Readings.Verdict.Fail)
        {
            _hasOverruled = true;
            _bench.Void(reading);
        }
    }

    /// <summary>The screen names the size that a value went to, so an operator sees one that went astray and voids it.</summary>
    private void Preset(string gauge, decimal shown)
    {
        var reading = _bench.Take(gauge, shown, ReadingSource.Button);
        if (reading.State == ReadingState.Accepted && reading.Check.Master is not null)
            _wasMisplaced = true;

        _bench.Void(reading);
    }

    /// <summary>A piece is bad at the last place of one check. Who has voided that reading keeps clear of the place.</summary>
    private decimal ShownFor(CheckResult step)
    {
        var check = step.Check;
        var isLastPlace = step.Readings.Count == check.RequiredReadings - 1 && !_hasOverruled;
        var isBadHere = isLastPlace && check.Index == _badStep;
        return check.Characteristic switch
        {
            Characteristic.Span => SpanAt(isBadHere, variesHere: isLastPlace && IsVariationBad()),
            Characteristic.Runout => IndicatorAt(step.Trace.NextSpace, isBadHere),
            _ => SizeOf(_drawing.Features.Single(feature => feature.Name == check.Spec.Name), isBadHere),
        };
    }

    private bool IsVariationBad() => IsBad && _drawing.Part.Checks[_badStep].Characteristic == Characteristic.SpanVariation;

    private decimal SpanAt(bool isBad, bool variesHere)
    {
        var usual = 15.356m + 0.001m * _random.Next(4);
        if (isBad)
            return usual - 0.008m;

        return variesHere ? usual + WholeDrawing.VariationLimit + 0.005m : usual;
    }

    private decimal IndicatorAt(int space, bool isBad)
    {
        var offAxis = 0.012 * Math.Cos(2 * Math.PI * (space - 1) / 24 - _direction);
        return _indicatorZero + Math.Round((decimal)offAxis, 3) + (isBad ? 2 * WholeDrawing.RunoutLimit : 0);
    }

    private decimal SizeOf(Feature feature, bool isBad)
    {
        var share = isBad ? _random.Pick(-2, -0.1m, 1.1m, 2.5m) : _random.Pick(0, 0.3m, 0.5m, 1);
        var size = feature.Lower + share * (feature.Upper - feature.Lower);
        return Math.Round(size, feature.Gauge == "CAL" ? 2 : 3) - feature.Master;
    }
}
