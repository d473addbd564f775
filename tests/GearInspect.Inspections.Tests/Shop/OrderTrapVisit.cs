using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Readings;
using GearInspect.Tests;

namespace GearInspect.Inspections.Tests.Shop;

internal enum OrderTrap
{
    None,
    TemperatureLapses,
    PressTooMany,
    PressTooManyOverruled,
}

/// <summary>Two to four close sizes on one caliper, which the operator takes in their order without looking up.</summary>
internal sealed class OrderTrapVisit : TrapVisit
{
    private readonly OrderTrap _trap;
    private readonly List<(int Size, decimal Shown)> _places = [];

    public OrderTrapVisit(OrderTrap trap, Rulebook rules, Random random)
        : base(random)
    {
        _trap = trap;
        var count = random.Next(2, 5);
        var badSize = IsBad ? random.Next(count) : -1;
        CheckSpec[] checks = [.. Enumerable.Range(0, count).Select(size => Draw(size, size == badSize))];
        Bench = new PaperBench(PaperBench.SnapshotOf(Samples.Part(checks), Samples.UsualKit), 20) { Rules = rules };
        if (trap == OrderTrap.TemperatureLapses)
            Bench.Time += TimeSpan.FromHours(3);

        Measure(trap is OrderTrap.PressTooMany or OrderTrap.PressTooManyOverruled ? random.Next(_places.Count) : -1);
        if (trap == OrderTrap.TemperatureLapses)
            Bench.GiveTemperature(21);
        else if (trap != OrderTrap.None)
            PutRight();
    }

    public override Enum Trap => _trap;

    protected override bool IsCareful => _trap == OrderTrap.None;

    private CheckSpec Draw(int size, bool isBad)
    {
        var nominal = Random.Pick(18, 18, 18.1m, 18.3m);
        var half = Random.Pick(0.03m, 0.1m, 0.2m);
        var readings = Random.Next(1, 3);
        for (var place = 0; place < readings; place++)
        {
            var isBadHere = isBad && place == readings - 1;
            _places.Add((size, nominal + (isBadHere ? half + Random.Pick(0.02m, 0.09m) : 0.01m * Random.Next(-3, 4))));
        }

        return Samples.Width with { Name = $"Size {size}", Size = FormattableString.Invariant($"{nominal} ±{half}"), Readings = readings };
    }

    private void Measure(int pressedTwice)
    {
        foreach (var (index, place) in _places.Index())
        {
            Press("CAL", place.Shown);
            if (index == pressedTwice)
                Press("CAL", place.Shown);
        }
    }

    /// <summary>
    /// A failure or a question makes the operator look, find the press too many, and measure again. One in a hurry voids what is
    /// held.
    /// </summary>
    private void PutRight()
    {
        if (Verdict?.IsPass() == true)
            return;

        if (_trap == OrderTrap.PressTooManyOverruled && Bench.Now.Verdict.IsPass())
        {
            WasOverruled = true;
            Bench.Void(Bench.Now.Last);
            return;
        }

        VoidAll();
        Measure(pressedTwice: -1);
    }
}
