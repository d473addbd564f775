using GearInspect.Gears;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Tests;

namespace GearInspect.Inspections.Tests.Shop;

/// <summary>One line of a drawing, and the gauge that the operator takes for it.</summary>
/// <param name="SizeOf">The true size of a gear at 20 °C. It is null for the tip, which does not depend on the teeth.</param>
internal sealed record Line(CheckSpec Spec, string Gauge, Func<TrueGear, double> SizeOf, double PinMm = 0)
{
    public Characteristic Kind => Spec.Characteristic.Value;
}

/// <summary>A random part, with limits from the independent geometry, and a kit that can measure it.</summary>
internal sealed class Drawing
{
    public const double PlasticExpansion = 110;

    private readonly Random _random;
    private readonly List<Line> _lines = [];
    private readonly List<InstrumentInput> _kit = [Samples.UsualKit[0]];

    public Drawing(Random random)
    {
        _random = random;
        Unit = random.Next(5) == 0 ? Unit.In : Unit.Mm;
        var size = Unit == Unit.In ? random.Pick(2m, 6, 12, 24, 48) : random.Pick(0.3m, 0.5m, 0.8m, 1, 2, 3, 4, 6, 10, 16, 25);
        var module = Unit == Unit.In ? 25.4 / (double)size : (double)size;
        var isInternal = random.Next(8) == 0;
        var helix = isInternal ? 0 : random.Pick(0, 0, 0, 15, 30);
        var teeth = random.Next(isInternal ? 40 : 18, 90);
        var alpha = random.Pick(20, 20, 25);
        Nominal = new TrueGear(
            teeth,
            module,
            double.DegreesToRadians(alpha),
            double.DegreesToRadians(helix),
            isInternal,
            Math.PI * module / 2
        );
        LeastThinning = 0.02 + 0.02 * module;
        Tolerance = (0.02 + 0.012 * module) * random.Between(0.8, 1.6);
        IsPlastic = random.Next(4) == 0;

        DrawLines();
        Part = Samples.Part(
            new GearSpec
            {
                Teeth = teeth,
                Module = Unit == Unit.Mm ? size : null,
                Dp = Unit == Unit.In ? size : null,
                PressureAngle = new(alpha),
                Helix = new(helix),
                Internal = isInternal,
            },
            [.. _lines.Select(line => line.Spec)]
        );
    }

    public Unit Unit { get; }

    public TrueGear Nominal { get; }

    public double NominalTip => Nominal.Diameter + 2 * Nominal.Module;

    public double TipTolerance => 0.08 + 0.06 * Nominal.Module;

    /// <summary>The tooth thickness may be less than nominal by this much, and by up to the tolerance more.</summary>
    public double LeastThinning { get; }

    public double Tolerance { get; }

    public bool IsPlastic { get; }

    public PartSpec Part { get; }

    public IReadOnlyList<Line> Lines => _lines;

    public IReadOnlyList<InstrumentInput> Kit => _kit;

    public string PinGauge { get; private set; }

    /// <summary>A second set of pins in the kit, which would also do.</summary>
    public double OtherPinMm { get; private set; }

    public static string PinTag(double mm) => FormattableString.Invariant($"PINS{mm:F3}");

    public InstrumentInput Gauge(string tag) => _kit.Single(gauge => gauge.Tag == tag);

    /// <summary>Whether a keyboard value lies so near a size of another keyboard gauge that a question is fair.</summary>
    public bool IsOpenToDoubt(string gauge, double mm) =>
        _lines
            .Where(line => line.Gauge != gauge && Gauge(line.Gauge).Connection is null)
            .Any(line => Math.Abs(mm - Unit.ToMm(line.Spec.Lower).Value) < 8 * (line.SizeOf is null ? TipTolerance : 3 * Tolerance));

    /// <summary>How far from the axis the jaws of a tooth caliper should touch.</summary>
    private double ChordLevel() => Nominal.Diameter / 2 * Math.Cos(Nominal.Thickness / Nominal.Diameter);

    private void DrawLines()
    {
        var hasTip = !Nominal.IsInternal && Nominal.Teeth % 2 == 0 && _random.Next(3) > 0;
        if (hasTip)
            Add(new CheckSpec { Characteristic = Characteristic.TipDiameter }, "CAL", InstrumentKind.Caliper, sizeOf: null);

        var hasSpan = !Nominal.IsInternal && _random.Next(4) > 0;
        if (hasSpan)
        {
            var k = (int)Math.Round(Nominal.Teeth / Math.Pow(Math.Cos(Nominal.Beta), 3) * Nominal.Alpha / Math.PI + 0.5);
            Add(new CheckSpec { Characteristic = Characteristic.Span, K = k }, "DISC", InstrumentKind.GearMicrometer, gear => gear.Span(k));
        }

        if (!hasSpan || _random.Next(2) == 0)
            DrawPins();

        if (hasTip && Nominal is { Beta: 0, Module: >= 2 } && !IsPlastic && _random.Next(3) > 0)
        {
            var chord = new CheckSpec { Characteristic = Characteristic.ChordalThickness };
            Add(chord, "TOOTH", InstrumentKind.ToothCaliper, gear => gear.WidthAt(ChordLevel()));
        }
    }

    private void DrawPins()
    {
        var pin = Drawn((Nominal.IsInternal ? 1.55 : 1.72) * Nominal.Module);
        var pinMm = (double)Unit.ToMm(pin);
        var other = Drawn(pinMm + 0.1 * Nominal.Module);
        OtherPinMm = (double)Unit.ToMm(other);
        foreach (var size in new[] { pin, other })
            _kit.Add(Samples.Gauge(PinTag((double)Unit.ToMm(size)), InstrumentKind.Pins, size, size) with { Unit = Unit });

        // On a small gear, one micrometer takes the pins and the size over them.
        var isSmall = !Nominal.IsInternal && Nominal.Diameter < 80;
        PinGauge = "MIC";
        AddGauge(PinGauge, InstrumentKind.OutsideMicrometer, 0, isSmall ? 150 : 50);
        var spec = new CheckSpec
        {
            Characteristic = Characteristic.OverPins,
            Pin = pin,
            Probe = Nominal.Beta == 0 ? Probe.Pin : Probe.Ball,
        };
        var kind = Nominal.IsInternal ? InstrumentKind.InsideMicrometer : InstrumentKind.OutsideMicrometer;
        Add(spec, isSmall ? PinGauge : "LARGE", kind, gear => gear.OverBalls(pinMm), pinMm);
    }

    private void Add(CheckSpec spec, string gauge, InstrumentKind kind, Func<TrueGear, double> sizeOf, double pinMm = 0)
    {
        double[] limits = sizeOf is null
            ? [NominalTip - TipTolerance, NominalTip]
            : [sizeOf(Nominal.Thinned(LeastThinning + Tolerance)), sizeOf(Nominal.Thinned(LeastThinning))];
        spec = spec with
        {
            Lower = Drawn(limits.Min()),
            Upper = Drawn(limits.Max()),
            Readings = _random.Next(1, 4),
            Correction = IsPlastic ? new Correction((decimal)PlasticExpansion) : null,
        };
        _lines.Add(new Line(spec.Characteristic == Characteristic.Span ? Varied(spec) : spec, gauge, sizeOf, pinMm));

        // Micrometers come in steps of 25 mm. This one reaches past any bad gear of the shop.
        var reach = 0.5 + Nominal.Module;
        var from = kind is InstrumentKind.Caliper or InstrumentKind.ToothCaliper ? 0 : Math.Floor((limits.Min() - reach) / 25) * 25;
        if (_kit.TrueForAll(known => known.Tag != gauge))
            AddGauge(gauge, kind, Math.Max(0, from), limits.Max() + 2 * reach + Nominal.BasePitch);
    }

    /// <summary>Some spans have one limit only, and some a decision rule.</summary>
    private CheckSpec Varied(CheckSpec span)
    {
        var stated = new UncertaintySpec(Drawn(0.2 * Tolerance));
        return _random.Next(6) switch
        {
            0 => span with { Upper = null },
            1 => span with { Rule = DecisionRule.FourOutcomes, Uncertainty = stated },
            2 when !IsPlastic => span with { Rule = DecisionRule.GuardBand, Uncertainty = new UncertaintySpec(TemperatureDifference: 0) },
            _ => span,
        };
    }

    private void AddGauge(string tag, InstrumentKind kind, double fromMm, double toMm)
    {
        var isCoarse = kind is InstrumentKind.Caliper or InstrumentKind.ToothCaliper;
        var digit = Unit == Unit.In ? 0.00005m : 0.001m;
        var cable = new Connection { Port = tag, Protocol = "mitutoyo" };
        var gauge = Samples.Gauge(tag, kind, Drawn(fromMm), Drawn(toMm), Units.Trim(isCoarse ? 10 * digit : digit)) with { Unit = Unit };
        var isOnKeyboard = _random.Next(4) == 0;
        _kit.Add(isOnKeyboard ? gauge : gauge with { Connection = cable });

        // The connected gauge of the same kind is often ticked as well.
        if (isOnKeyboard && _random.Next(2) == 0)
            _kit.Add(gauge with { Tag = tag + "-WIRED", Connection = cable });
    }

    private decimal Drawn(double mm) => Math.Round((decimal)Unit.FromMm(mm), Unit == Unit.In ? 4 : 3);
}

internal static class Dice
{
    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static double Between(this Random random, double low, double high) => double.Lerp(low, high, random.NextDouble());
}
