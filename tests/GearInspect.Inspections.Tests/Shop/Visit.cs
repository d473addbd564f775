using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Tests;

namespace GearInspect.Inspections.Tests.Shop;

/// <summary>One piece at the bench, from its start to its report, and whatever the station got wrong about it.</summary>
internal sealed class Visit : IVisit
{
    /// <summary>The place that only a press too many reaches.</summary>
    public const int ExtraPlace = 99;

    private readonly Drawing _drawing;
    private readonly Random _random;
    private readonly Piece _piece;
    private readonly Hand _hand;
    private readonly PaperBench _bench;
    private readonly Operator _operator;
    private readonly Line _teeth;
    private bool _hasStartedAgain;
    private bool _isUncovered;
    private bool _hasWiderGuardBand;
    private bool _isInsideGuardBand;

    public Visit(Drawing drawing, Snapshot snapshot, Rulebook rules, Random random)
    {
        _drawing = drawing;
        _random = random;
        Mishaps = [.. Enumerable.Range(0, random.Next(3)).Select(_ => random.Pick(Enum.GetValues<Mishap>())).Distinct()];
        _teeth = drawing.Lines.First(line => line.SizeOf is not null);

        var lastPlace = drawing.Lines.Where(line => line.SizeOf is not null).Min(line => line.Spec.Readings.Value) - 1;
        _piece = new Piece(drawing, random, Has(Mishap.OnePressTooMany) ? ExtraPlace : lastPlace);
        _hand = new Hand(drawing, _piece) { Celsius = random.Next(15, 26) };
        _bench = new PaperBench(WithSpareGauge(snapshot), (decimal)_hand.Celsius) { Rules = rules };
        _operator = new Operator(_bench, drawing, _hand, random, Mishaps) { LiveCelsius = Has(Mishap.HotRoom) ? 31 : null };

        Prepare();
        _operator.Measure();
        StartAgainIfItFailed();
        ChangeTheRegister();
        _operator.AnswerTheGate();
        Verdict = _bench.Objections().Count == 0 ? _bench.Now.Verdict : null;
        ReissueAfterACorrection();
    }

    public Mishap[] Mishaps { get; }

    public bool IsBad => _piece.IsBad;

    /// <summary>A wider guard band rightly fails some gears that lie within their limits.</summary>
    public bool IsGood => _piece.IsGood && !_hasWiderGuardBand;

    /// <summary>The verdict of its latest report. It is null if none was issued.</summary>
    public Verdict? Verdict { get; private set; }

    private bool HasPassed => Verdict?.IsPass() == true;

    public IEnumerable<string> Faults()
    {
        var wasOverruled = _operator.HasOverruled || _hasStartedAgain;
        if (IsBad && HasPassed && !(wasOverruled && _bench.Remarks.Length > 0))
            yield return "A bad gear passed, with no remark or with nobody overruling the station.";
        if (IsGood && Verdict?.IsFailure() == true)
            yield return "A good gear failed.";
        if (Mishaps.Length == 0 && (_operator.WasStopped || Verdict is null))
            yield return "An operator who made no slip was stopped.";
        if (IsGood && _operator.WasLeftGuessing)
            yield return "A usual slip was not explained.";
        if (HasPassed && _isInsideGuardBand)
            yield return "A pass rests on an uncertainty that was since corrected.";
        if (Verdict is not null && !IsTrueAccount())
            yield return "A report is unfinished, names the wrong instrument, or rests on conditions that were not met.";
    }

    public override string ToString()
    {
        var readings = _bench.Now.Readings.Select(each =>
            $"{_operator.Gauges[each.Reading.Id]} {each.Reading.Value} {each.Check?.Characteristic} {each.Reading.Hold} {each.State} {each.Verdict}"
        );
        var limits = _drawing.Lines.Select(line => $"{line.Kind} {line.Spec.Lower} to {line.Spec.Upper}, margin {_piece.Margin(line):F4}");
        return string.Join("\n", [$"{string.Join(", ", Mishaps)}: {_drawing.Nominal}", .. limits, .. readings, .. _bench.Remarks]);
    }

    private bool Has(Mishap mishap) => Mishaps.Contains(mishap);

    private bool IsTrueAccount()
    {
        var counted = _bench.Now.Readings.Where(reading => reading.State == ReadingState.Accepted);
        var pins = _drawing.Lines.Where(line => line.PinMm > 0).Select(line => Drawing.PinTag(_hand.PinOf(line)));
        var named = _bench.Now.InstrumentsUsed().Where(item => item.Instrument.Kind == InstrumentKind.Pins).Select(item => item.Instrument.Tag);
        return _bench.Now.Current is null
            && !_isUncovered
            && !Has(Mishap.HotRoom)
            && named.SequenceEqual(pins)
            && counted.All(reading => reading.Instrument.Tag == _operator.Gauges[reading.Reading.Id]);
    }

    /// <summary>The spare stands first in the kit, where a guess would find it.</summary>
    private Snapshot WithSpareGauge(Snapshot snapshot)
    {
        var used = snapshot.Kit.First(item => item.Instrument.Tag == _teeth.Gauge);
        if (!Has(Mishap.SpareKeyboardGauge) || used.Instrument.Connection is not null)
            return snapshot;

        var spare = used.Instrument with { Id = Guid.NewGuid(), Tag = "SPARE" };
        return snapshot with
        {
            Kit = [new KitItem(spare, used.Calibration with { Id = Guid.NewGuid(), InstrumentId = spare.Id }), .. snapshot.Kit],
        };
    }

    private void Prepare()
    {
        if (Has(Mishap.OtherPinSet) && _drawing.OtherPinMm > 0)
            _hand.PinMm = _drawing.OtherPinMm;

        // Nothing could tell a station that a false gauge has failed a good gear.
        if (IsBad && (Has(Mishap.DroppedGauge) || Has(Mishap.GaugeFoundOut)))
        {
            _hand.FalseGauge = _teeth.Gauge;
            _hand.FalseByMm = _drawing.Tolerance;
        }

        if (Has(Mishap.DroppedGauge))
            _bench.Record = _bench.Record with { OutOfService = [_bench.Instrument(_teeth.Gauge).Id] };

        if (Has(Mishap.LeftOverTheWeekend))
        {
            _operator.Interruption = () =>
            {
                _bench.Time += TimeSpan.FromDays(3);
                _hand.Celsius = _hand.Celsius < 20 ? 25 : 15;
            };
        }
    }

    /// <summary>The second time, the operator keeps clear of the bad tooth, which is the same as leaving its readings out.</summary>
    private void StartAgainIfItFailed()
    {
        if (!Has(Mishap.FailedThenStartedAgain) || !_bench.Now.Verdict.IsFailure() || !IsBad)
            return;

        _hasStartedAgain = true;
        var first = _bench.Now;
        _bench.StartAgain(new Pieces.Piece([Attempt.Unreported(first, [])], []).Failures());
        foreach (var step in first.Steps)
        {
            var best = step.Readings.MinBy(reading => reading.Verdict);
            for (var count = 0; count < step.Check.RequiredReadings && best is not null; count++)
            {
                var again = _bench.Take(best.Instrument.Tag, best.Reading.Value, ReadingSource.Typed, best.Celsius);
                _operator.Gauges[again.Reading.Id] = _operator.Gauges[best.Reading.Id];
            }
        }
    }

    private void ChangeTheRegister()
    {
        if (Has(Mishap.GaugeFoundOut))
            _bench.Recalibrate(_teeth.Gauge, foundError: (decimal)_drawing.Unit.FromMm(_hand.FalseByMm + _piece.Blur(_teeth)));

        // A calibration of today would cover the readings again.
        if (Has(Mishap.DueDateCorrected) && !Has(Mishap.GaugeFoundOut))
        {
            _isUncovered = true;
            _bench.CorrectCertificate(_teeth.Gauge, entry => entry with { DueOn = Samples.Today.AddDays(-1) });
        }

        if (Has(Mishap.UncertaintyCorrected))
            CorrectTheUncertainty();
    }

    private void ReissueAfterACorrection()
    {
        if (!Has(Mishap.UncertaintyCorrectedAfterIssue) || Verdict is not { } issued)
            return;

        CorrectTheUncertainty();
        if (_bench.Objections(issued).Count > 0)
            Verdict = null;
    }

    private void CorrectTheUncertainty()
    {
        if (_teeth.Spec.Rule != DecisionRule.GuardBand || _hasStartedAgain || _operator.HasOverruled || _hand.FalseGauge is not null)
            return;

        var uncertainty = _random.Pick(0.35, 0.7) * _drawing.Tolerance;
        _bench.CorrectCertificate(_teeth.Gauge, entry => entry with { Uncertainty = (decimal)_drawing.Unit.FromMm(uncertainty) });
        _hasWiderGuardBand = true;
        _isInsideGuardBand |= _piece.Margin(_teeth) < uncertainty - _piece.Blur(_teeth);
    }
}
