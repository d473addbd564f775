using GearInspect.Gears.Drives;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Parts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Replacement;

/// <summary>A gear to cut, from the fields of its module or of one size that was measured on the old one, in millimetres.</summary>
internal sealed class Cutting
{
    /// <exception cref="RefusalException">The fields describe no gear.</exception>
    public Cutting(Fields fields)
    {
        var (spec, rule, problems) = (
            GearForm.Read(fields) with
            {
                TipDiameter = null,
            },
            fields.Choice<Dedendum>("dedendum"),
            fields.Problems
        );
        var clues = Enum.GetValues<Clue>()
            .Select(clue => (Clue: clue, Size: fields.Number(Fields.NameOf(clue))))
            .Where(each => each.Size is not null)
            .ToList();
        var (pin, k, hasSize) = (fields.Number("pin"), fields.Whole("k"), (spec.Module ?? spec.Dp) is not null);
        problems.ThrowIfAny();
        problems.Require(clues.Count == 1 || (hasSize && clues.Count == 0), "cut.oneSize");
        foreach (var (clue, size) in clues)
            problems.Require(size > 0, "input.positive", new Message(Fields.LabelOf(Fields.NameOf(clue))));
        problems.ThrowIfAny();

        Measured = clues is [var (measured, value)] ? (measured, (double)value.GetValueOrDefault()) : null;
        if (!hasSize && Measured is var (by, length))
        {
            Guesses = fields.Checked(problems.Try(() => SizeGuess.From((spec with { Module = 1 }).ToGear(), by, length, rule)))!;
            (spec, rule) = (
                spec with
                {
                    Module = (decimal?)Guesses[0].Size.Module,
                    Dp = (decimal?)Guesses[0].Size.DiametralPitch,
                },
                Guesses[0].Rule
            );
        }
        Sizes = new Calculation(new CalculationInput(spec, k, pin), []);
        Blank = new Blank(Sizes.Gear, rule ?? Dedendum.Iso);
    }

    public Calculation Sizes { get; }

    public Blank Blank { get; }

    public (Clue Clue, double Size)? Measured { get; }

    /// <summary>Empty when the module was given.</summary>
    public IReadOnlyList<SizeGuess> Guesses { get; } = [];

    /// <summary>A number that says what the gear is, for a part that was given none.</summary>
    public string UsualNumber =>
        FormattableString.Invariant(
            $"Z{Sizes.Gear.Teeth}-{(Sizes.Spec.Dp is null ? "M" : "DP")}{Units.Trim((Sizes.Spec.Module ?? Sizes.Spec.Dp).GetValueOrDefault())}"
        );

    public IEnumerable<Message> Warnings()
    {
        if (Measured is var (clue, size) && Math.Abs(size / Blank.SizeOf(clue) - 1) > 0.005)
            yield return new Message(
                "cut.differs",
                new Message(Fields.LabelOf(Fields.NameOf(clue))),
                Unit.Mm.Size(size),
                Unit.Mm.Size(Blank.SizeOf(clue))
            );
        if (Guesses.Skip(1).Where(guess => Math.Abs(guess.Deviation) < 0.02).ToList() is { Count: > 0 } others)
            yield return new Message(
                "cut.others",
                others.Select(guess =>
                    guess.Size.Module is { } m ? new Message("cut.module", m) : new Message("cut.dp", guess.Size.DiametralPitch!)
                )
            );
        if (Sizes.Allowance is null)
            yield return new Message("cut.noAllowance");
        foreach (var warning in Sizes.Warnings)
            yield return warning;
    }

    /// <summary>The tip for the record, and the thickness by a span where one can be measured, else over pins.</summary>
    /// <exception cref="RefusalException">With no allowance, the part could never pass.</exception>
    public PartSpec ToPart(string? number) =>
        Sizes.Allowance is null
            ? throw RefusalException.Invalid("cut.noAllowance")
            : new()
            {
                Number = number ?? UsualNumber,
                Gear = Sizes.Spec,
                Checks =
                [
                    new()
                    {
                        Characteristic = Characteristic.TipDiameter,
                        Readings = 1,
                        Informative = true,
                    },
                    Sizes is { Span: { } span } && (Sizes.Pins is null || !span.Warnings().Any())
                        ? new() { Characteristic = Characteristic.Span, K = span.K }
                        : new()
                        {
                            Characteristic = Characteristic.OverPins,
                            Pin = Sizes.Pins is { } pins ? Sizes.Unit.Size(pins.Seat.Diameter).Value : null,
                        },
                ],
            };
}
