using GearInspect.Gears.Drives;
using GearInspect.Inspections.Calculations;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Replacement;

/// <summary>A size that was measured on the old gear, in millimetres.</summary>
internal sealed record MeasuredSize(Clue Clue, double Size)
{
    public Message Label => new("field." + Translator.Camel(Clue.ToString()));
}

/// <param name="Gear">It may lack its module, if one size was measured.</param>
/// <param name="Rule">Null to take the dedendum that fits best.</param>
internal sealed record CuttingRequest(
    GearSpec Gear,
    IReadOnlyList<MeasuredSize> Measured,
    Dedendum? Rule = null,
    int? K = null,
    decimal? Pin = null
);

/// <summary>A gear to cut, from its module or from one size that was measured on the old one.</summary>
internal sealed class Cutting
{
    /// <summary>A measured size that is off by a larger share than this gets a warning.</summary>
    private const double LargestQuietMisfit = 0.005;

    /// <summary>Other standard sizes within this share of the measurement are named too.</summary>
    private const double RivalMisfit = 0.02;

    // The size that the measured tip would mean as a true diameter, where the number of teeth is odd.
    private readonly SizeGuess? _ifFromDrawing;

    /// <exception cref="RefusalException">The request describes no gear.</exception>
    public Cutting(CuttingRequest request)
    {
        var spec = request.Gear;
        var rule = request.Rule ?? Dedendum.Iso;
        var hasModule = spec.Module is not null || spec.Dp is not null;
        Measured = OnlySize(request.Measured, hasModule);
        if (!hasModule)
        {
            Guesses = Guess(spec, AsDrawn(Measured!, spec), request.Rule);
            _ifFromDrawing =
                AsDrawn(Measured!, spec) == Measured ? null : new Problems().Try(() => Guess(spec, Measured!, request.Rule)[0]);
            var likeliest = Guesses[0];
            spec = spec with { Module = (decimal?)likeliest.Size.Module, Dp = (decimal?)likeliest.Size.DiametralPitch };
            rule = likeliest.Rule;
        }
        Sizes = new Calculation(new CalculationInput(spec, request.K, request.Pin), []);
        Blank = new Blank(Sizes.Gear, rule);
    }

    public Calculation Sizes { get; }

    public Blank Blank { get; }

    /// <summary>The same gear with the dedendum that was not chosen.</summary>
    public Blank OtherBlank => Blank with { Rule = Blank.Rule == Dedendum.Iso ? Dedendum.Workshop : Dedendum.Iso };

    public MeasuredSize? Measured { get; }

    /// <summary>The module that the measurement gives, before it is taken to a standard one.</summary>
    public double? MeasuredModule => Measured is null ? null : Blank.ModuleFor(Measured.Clue, AsDrawn(Measured, Sizes.Spec).Size);

    /// <summary>Empty when the module was given.</summary>
    public IReadOnlyList<SizeGuess> Guesses { get; } = [];

    /// <summary>A number that says what the gear is, for a part that was given none.</summary>
    public string UsualNumber
    {
        get
        {
            var system = Sizes.Spec.Dp is null ? "M" : "DP";
            var size = Sizes.Spec.Module ?? Sizes.Spec.Dp.GetValueOrDefault();
            return FormattableString.Invariant($"Z{Sizes.Gear.Teeth}-{system}{Units.Trim(size)}");
        }
    }

    public IEnumerable<Message> Warnings()
    {
        if (Measured is not null)
        {
            var expected = Blank.SizeOf(Measured.Clue) * Measured.Size / AsDrawn(Measured, Sizes.Spec).Size;
            if (Math.Abs(Measured.Size / expected - 1) > LargestQuietMisfit)
                yield return new Message("cut.differs", Measured.Label, Unit.Mm.Size(Measured.Size), Unit.Mm.Size(expected));
        }

        if (_ifFromDrawing is not null && _ifFromDrawing.Size != Guesses[0].Size)
            yield return new Message("cut.ifFromDrawing", Unit.Mm.Size(Measured!.Size), NameOf(_ifFromDrawing));

        var rivals = Guesses.Skip(1).Where(guess => Math.Abs(guess.Deviation) < RivalMisfit).Select(NameOf).ToList();
        if (rivals.Count > 0)
            yield return new Message("cut.others", rivals);
        if (Sizes.Allowance is null)
            yield return new Message("cut.noAllowance");
        foreach (var warning in Sizes.Warnings)
            yield return warning;
    }

    /// <summary>The tip for the record, and the thickness by a span where one can be measured, else over pins.</summary>
    /// <exception cref="RefusalException">With no allowance, the part could never pass.</exception>
    public PartSpec ToPart(string? number)
    {
        if (Sizes.Allowance is null)
            throw RefusalException.Invalid("cut.noAllowance");
        var tip = UsualChecks.Tip with { Informative = true };
        return new PartSpec
        {
            Number = number ?? UsualNumber,
            Gear = Sizes.Spec,
            Checks = [tip, ThicknessCheck()],
        };
    }

    private static MeasuredSize? OnlySize(IReadOnlyList<MeasuredSize> sizes, bool hasModule)
    {
        var problems = new Problems();
        problems.Require(sizes.Count == 1 || (hasModule && sizes.Count == 0), "cut.oneSize");
        foreach (var size in sizes)
            problems.Require(size.Size > 0, "input.positive", size.Label);
        problems.ThrowIfAny();
        return sizes.SingleOrDefault();
    }

    /// <summary>Across an odd number of tips a caliper reads less than the diameter, by a share that does not depend on the module.</summary>
    private static MeasuredSize AsDrawn(MeasuredSize measured, GearSpec spec)
    {
        if (measured.Clue != Clue.TipDiameter || spec.Internal)
            return measured;

        var shape = (spec with { Module = 1, Dp = null, TipDiameter = null, Thickness = null }).ToGear();
        return measured with { Size = measured.Size * (shape.TipDiameter / shape.AcrossTips(shape.TipDiameter)) };
    }

    private static IReadOnlyList<SizeGuess> Guess(GearSpec spec, MeasuredSize measured, Dedendum? rule)
    {
        var shape = (spec with { Module = 1 }).ToGear();
        return Geometry.OrRefuse(() => SizeGuess.From(shape, measured.Clue, measured.Size, rule));
    }

    private static Message NameOf(SizeGuess guess) =>
        guess.Size.Module is null ? new Message("cut.dp", guess.Size.DiametralPitch!) : new Message("cut.module", guess.Size.Module);

    private CheckSpec ThicknessCheck()
    {
        var span = Sizes.Span;
        var pins = Sizes.Pins;
        if (span is not null && (pins is null || !span.Warnings().Any()))
            return UsualChecks.Span(span.K);

        decimal? pin = pins is null ? null : Sizes.Unit.Size(pins.Seat.Diameter).Value;
        return UsualChecks.OverPins(pin);
    }
}
