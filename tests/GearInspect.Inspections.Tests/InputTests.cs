using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Plans;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using static GearInspect.Tests.Samples;

namespace GearInspect.Inspections.Tests;

public class InputTests
{
    [Theory]
    [InlineData("12,345", "12.345"), InlineData(" 12.340 ", "12.340"), InlineData("-0,012", "-0.012"), InlineData("+.5", "0.5")]
    [
        InlineData("1.234,5", null),
        InlineData("ß0.012", null),
        InlineData("&é:\"'(", null),
        InlineData("12.345-", null),
        InlineData("1e3", null),
        InlineData("1 2", null),
        InlineData("١٢", null)
    ]
    public void A_number_takes_a_comma_or_a_point_and_is_never_cleaned_up(string typed, string value) =>
        Assert.Equal(value, Numbers.Parse(typed)?.ToString(System.Globalization.CultureInfo.InvariantCulture));

    [Theory]
    [
        InlineData("14.5", 14.5),
        InlineData("14,5", 14.5),
        InlineData("14°30'", 14.5),
        InlineData("14º 30′", 14.5),
        InlineData("20°", 20.0),
        InlineData("-18°11'42\"", -18.195)
    ]
    [InlineData("14°60'", null), InlineData("14.5°30'", null), InlineData("twenty", null)]
    public void An_angle_is_read_as_drawings_give_it(string typed, double? degrees) => Assert.Equal(degrees, Degrees.Parse(typed)?.Value);

    [Fact]
    public void A_part_is_refused_with_every_cause()
    {
        var wrong = Part(
            new GearSpec { Teeth = 0, Module = 2 },
            Span with
            {
                Lower = 15.4m,
                Upper = 15.3m,
            },
            Tip with
            {
                Readings = 0,
            },
            Chord with
            {
                Lower = -0.09m,
                Upper = -0.05m,
            }
        );
        Assert.Equal(["gear.teeth", "part.limitOrder", "part.readings", "part.negativeSize"], Refused(() => PartRules.PlanOf(wrong)));
    }

    [Fact]
    public void A_pin_with_no_seat_is_refused_with_one_that_works()
    {
        Assert.Equal(["gear.pinTooSmall", "gear.tryPin"], Refused(() => PartRules.PlanOf(Part(Pins with { Pin = 1 }))));
        Assert.Equal(["part.impossibleLimit"], Refused(() => PartRules.PlanOf(Part(Pins with { Lower = 5.275m }))));
    }

    [Fact]
    public void What_is_outside_PR089_is_listed()
    {
        Assert.Empty(
            PartRules.PlanOf(
                Part(
                    new GearSpec
                    {
                        Teeth = 31,
                        Dp = 12,
                        PressureAngle = new(14.5),
                    },
                    Span with
                    {
                        Lower = null,
                        Upper = null,
                    }
                )
            ).BeyondProcedure()
        );
        var gear = new GearSpec
        {
            Teeth = 24,
            Module = 2,
            PressureAngle = new(25),
            Helix = new(10),
            Shift = 0.1m,
            Addendum = 0.8m,
        };
        Assert.Equal(
            ["scope.helical", "scope.shifted", "scope.addendum", "scope.pressureAngle"],
            new Plan(Part(gear, Span)).BeyondProcedure().Select(reason => reason.Code)
        );
    }

    [Fact]
    public void A_space_width_is_the_pitch_less_the_tooth() =>
        Assert.Equal(
            3 * Math.PI - 6.305,
            new GearSpec
            {
                Teeth = 38,
                Module = 3,
                Internal = true,
                SpaceWidth = 6.305m,
            }
                .ToGear()
                .Thickness,
            1e-12
        );

    [Theory]
    [InlineData("009", "010"), InlineData("A-99", "A-100"), InlineData("2026/7", "2026/8"), InlineData("ABC", null)]
    public void The_next_serial_counts_up(string serial, string next) => Assert.Equal(next, NextPiece.SerialAfter(serial));

    [Fact]
    public void Every_defect_found_is_named()
    {
        var visual = new VisualInput(["burrs", "dents", "tinta"]).ToVisual(Guid.NewGuid(), Operator, Noon, new Problems());
        Assert.Equal(
            "Encontrado: rebarbas, mossas, tinta.",
            new Catalog(typeof(Message).Assembly).In(Language.Portuguese)[visual.Findings()]
        );
    }
}
