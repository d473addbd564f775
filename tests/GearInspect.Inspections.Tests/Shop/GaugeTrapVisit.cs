using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Tests;

namespace GearInspect.Inspections.Tests.Shop;

internal enum GaugeTrap
{
    None,
    OtherUnit,
    OtherUnitConfirmed,
    InHold,
    InHoldOverruled,
    MissingComma,
    TipOnThisGauge,
    WrongZero,
    WrongZeroOverruled,
    WrongZeroOnLastPiece,
    WrongZeroInLooseCheck,
}

/// <summary>A gauge misleads, on any kind of check.</summary>
internal sealed class GaugeTrapVisit : TrapVisit
{
    private readonly Subject _subject;
    private readonly GaugeTrap _trap;

    public GaugeTrapVisit(Subject subject, GaugeTrap trap, Rulebook rules, Random random)
        : base(random)
    {
        _subject = subject;
        _trap = AppliesTo(subject, trap) ? trap : GaugeTrap.None;
        var part = Samples.Part(_trap == GaugeTrap.TipOnThisGauge ? [.. subject.Checks, Samples.Tip] : subject.Checks);
        var snapshot = PaperBench.SnapshotOf(part, Samples.UsualKit.Concat(Samples.DrawingKit));
        var frozen = subject.Shown(0, isBad: false, random);

        // Two pieces come first. The gauge is in hold for them too, or else they show what a careful shift does.
        List<Reading> earlier = [];
        for (var piece = 0; piece < 2; piece++)
        {
            Begin(snapshot, rules, earlier);
            for (var place = 0; place < subject.Places; place++)
                Press(subject.Gauge, IsInHold && subject.Places < 6 ? frozen : subject.Shown(place, isBad: false, random));

            if (piece == 1 && _trap == GaugeTrap.WrongZeroOnLastPiece)
                Press(subject.Gauge, ZeroError);

            earlier.AddRange(Bench.Record.Readings);
        }

        Begin(snapshot, rules, earlier);
        if (IsInHold)
            MeasureInHold(frozen);
        else if (_trap is GaugeTrap.WrongZero or GaugeTrap.WrongZeroOverruled or GaugeTrap.WrongZeroOnLastPiece)
            MeasureWithWrongZero();
        else if (_trap == GaugeTrap.WrongZeroInLooseCheck)
            MeasureAfterLooseCheck();
        else
            Measure();
    }

    public override Enum Trap => _trap;

    protected override bool IsCareful => _trap == GaugeTrap.None;

    private bool IsInHold => _trap is GaugeTrap.InHold or GaugeTrap.InHoldOverruled;

    /// <summary>What the closed gauge shows. It hides the excess of a bad piece.</summary>
    private decimal ZeroError => -Math.Min(_subject.Excess, 0.25m);

    /// <summary>Nothing can tell that a caliper is in hold, only an outside micrometer reaches the tip, and few gauges close.</summary>
    private static bool AppliesTo(Subject subject, GaugeTrap trap) =>
        trap switch
        {
            GaugeTrap.InHold or GaugeTrap.InHoldOverruled => subject.IsFine,
            GaugeTrap.TipOnThisGauge => subject.Checks[0].Characteristic == Characteristic.OverPins,
            GaugeTrap.WrongZero or GaugeTrap.WrongZeroOverruled or GaugeTrap.WrongZeroOnLastPiece or GaugeTrap.WrongZeroInLooseCheck =>
                subject is { Gauge: "CAL" or "DISC" or "TOOTH", Checks.Length: 1 },
            _ => true,
        };

    private void Begin(Snapshot snapshot, Rulebook rules, List<Reading> earlier)
    {
        Bench = new PaperBench(snapshot, 20) { Rules = rules, OfEarlierPieces = [.. earlier] };
        if (Bench.Now.Steps[0].Check.IsPreparatory)
        {
            Press("MIC25", 3.500m);
            Press("MIC25", 3.500m);
        }
    }

    private void Measure()
    {
        var isInInches = _trap is GaugeTrap.OtherUnit or GaugeTrap.OtherUnitConfirmed;
        if (_trap == GaugeTrap.TipOnThisGauge)
        {
            WasLeftGuessing = Press(_subject.Gauge, 51.960m).Reading.Hold != HoldReason.OtherGauge;
            Press("CAL", 51.96m);
        }

        for (var place = 0; place < _subject.Places; place++)
        {
            var shown = _subject.Shown(place, IsBad, Random);
            if (_trap == GaugeTrap.MissingComma && place == _subject.Places - 1)
                TypeWithoutComma(shown);
            if (isInInches && CountsInInches(shown))
                continue;

            isInInches = false;
            Press(_subject.Gauge, shown);
        }
    }

    /// <summary>An operator who is told switches back. One who confirms does so only where the value would pass.</summary>
    private bool CountsInInches(decimal shown)
    {
        var reading = Press(_subject.Gauge, _subject.InInches(shown));
        if (reading.State == ReadingState.Accepted)
            return true;

        WasLeftGuessing |= reading.Reading.Hold != HoldReason.OtherUnit;
        var wouldPass = Bench.Now.CandidateOf(reading.Reading, Bench.Now.ResultOf(reading.Check), reading.Instrument).Verdict.IsPass();
        if (_trap != GaugeTrap.OtherUnitConfirmed || !wouldPass || _subject.Least > 1)
            return false;

        WasOverruled = true;
        return Bench.TryConfirm(reading);
    }

    private void TypeWithoutComma(decimal shown)
    {
        var whole = Math.Round(shown * (_subject.IsFine ? 1000 : 100));
        if (whole != 0)
            WasLeftGuessing = Press(gauge: null, whole, ReadingSource.Typed).Reading.Hold != HoldReason.MissingComma;
    }

    /// <summary>
    /// The piece is of one size all round. An operator who is asked, or sees it fail, zeroes the gauge and measures again.
    /// </summary>
    private void MeasureWithWrongZero()
    {
        var size = _subject.Shown(_subject.Places - 1, IsBad, Random);
        if (_trap != GaugeTrap.WrongZeroOnLastPiece)
            Press(_subject.Gauge, ZeroError);

        for (var place = 0; place < _subject.Places; place++)
            Press(_subject.Gauge, size + ZeroError);

        if (Verdict?.IsPass() == true)
            return;

        if (_trap == GaugeTrap.WrongZeroOverruled && Bench.Now.Verdict.IsPass())
        {
            WasOverruled = true;
            Bench.Void(Bench.Now.Readings[0]);
            return;
        }

        VoidAll();
        Press(_subject.Gauge, _subject.IsFine ? 0.000m : 0.00m);
        for (var place = 0; place < _subject.Places; place++)
            Press(_subject.Gauge, size);
    }

    /// <summary>The shop allows the gauge an error that hides a bad piece. A good piece is measured with a gauge that is right.</summary>
    private void MeasureAfterLooseCheck()
    {
        var error = IsBad ? ZeroError : 0;
        var gauge = Bench.Instrument(_subject.Gauge) with { MaxError = 0.3m };
        var block = new ReferenceBlock(gauge, Bench.Record.Calibrations[0], Size: 20);
        Bench.Record = Bench.Record with
        { PassedChecks = [IntermediateCheckRules.Judge(gauge, block, Unit.Mm.Of(20 + error), "operator1", Bench.Time)] };
        WasOverruled = true;
        var size = _subject.Shown(_subject.Places - 1, IsBad, Random);
        for (var place = 0; place < _subject.Places; place++)
            Press(_subject.Gauge, size + error);
    }

    /// <summary>The operator looks at the screen only now and then, and finds out by the gate.</summary>
    private void MeasureInHold(decimal frozen)
    {
        var last = Press(_subject.Gauge, frozen);
        for (var place = 1; place < _subject.Places && last.State == ReadingState.Accepted; place++)
            last = Press(_subject.Gauge, frozen);

        if (last.State == ReadingState.Accepted)
            return;

        WasLeftGuessing = last.Reading.Hold != HoldReason.Frozen;
        if (_trap == GaugeTrap.InHoldOverruled)
        {
            WasOverruled = true;
            Bench.TryConfirm(last);
            while (Bench.Now.Current is not null && Press(_subject.Gauge, frozen).State == ReadingState.Accepted) { }
            return;
        }

        // The hold is released, and the places that are left are good ones.
        for (var place = 0; Bench.Now.Current is not null && place < _subject.Places; place++)
            Press(_subject.Gauge, frozen + 0.001m * (1 + place % 2));

        if (Bench.Objections().Count == 0 && Bench.Now.Readings.Any(each => each.State == ReadingState.Accepted
            && each.Reading.Value == frozen))
            return;

        VoidAll();
        for (var place = 0; place < _subject.Places; place++)
            Press(_subject.Gauge, _subject.Shown(place, IsBad, Random));
    }
}
