using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Tests;

namespace GearInspect.Inspections.Tests.Shop;

/// <summary>A size of the drawing, with the limits that its text stands for.</summary>
internal sealed record Feature(string Name, string Gauge, decimal Lower, decimal Upper, decimal Master, int Readings);

/// <summary>A random part with sizes, attributes, runout and span variation. Some of its sizes lie close together on one gauge.</summary>
internal sealed class WholeDrawing
{
    public const decimal RunoutLimit = 0.03m;
    public const decimal VariationLimit = 0.012m;

    private readonly List<Feature> _features = [];

    public WholeDrawing(Random random)
    {
        List<CheckSpec> checks = [.. Enumerable.Range(1, random.Next(2, 7)).Select(number => Dimension($"Size {number}", random))];
        checks.Add(Samples.Span with { Readings = 3 });
        checks.Add(new CheckSpec { Characteristic = Characteristic.SpanVariation, Upper = VariationLimit });
        checks.Add(
            new CheckSpec
            {
                Characteristic = Characteristic.Runout,
                Size = "≤ 0,03",
                Readings = random.Pick(4, 6, 12),
            }
        );
        checks.Add(
            new CheckSpec
            {
                Characteristic = Characteristic.Attribute,
                Name = "Keyway",
                InstrumentKind = InstrumentKind.LimitGauge,
            }
        );
        checks.Add(new CheckSpec { Characteristic = Characteristic.Attribute, Name = "Burrs" });

        var shuffled = checks.ToArray();
        random.Shuffle(shuffled);
        Part = Samples.Part(shuffled);
    }

    public static IEnumerable<InstrumentInput> Kit =>
        [.. Samples.UsualKit.Where(gauge => gauge.Tag is "TH" or "CAL" or "DISC"), .. Samples.DrawingKit];

    public PartSpec Part { get; }

    public IReadOnlyList<Feature> Features => _features;

    private CheckSpec Dimension(string name, Random random)
    {
        var isBore = random.Next(3) == 0;
        var nominal = isBore ? random.Pick(20, 20.5m, 30) : random.Pick(6, 18, 18.2m, 18.5m, 40, 90);
        var tolerance = isBore ? 0.02m : random.Pick(0.1m, 0.2m, 0.4m);
        var master = isBore && random.Next(2) == 0 ? nominal + 0.002m : 0;
        var feature = new Feature(name, isBore ? "BORE" : "CAL", nominal, nominal + tolerance, master, random.Next(1, 3));
        _features.Add(feature);
        return new CheckSpec
        {
            Characteristic = Characteristic.Dimension,
            Name = name,
            Size = FormattableString.Invariant($"{nominal} +{tolerance}/0"),
            InstrumentKind = isBore ? InstrumentKind.BoreGauge : InstrumentKind.Caliper,
            Master = master == 0 ? null : master,
            Readings = feature.Readings,
        };
    }
}
