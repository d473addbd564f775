using GearInspect.Gears;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Checks;

/// <summary>The names are stored, and are part of the API.</summary>
internal enum Characteristic
{
    TipDiameter,
    Span,
    PinDiameter,
    OverPins,
    ChordalThickness,
    NearBalls,
    Dimension,
    Attribute,
    Runout,
    SpanVariation,
}

/// <summary>The members of a <see cref="CheckSpec"/> that only some kinds use.</summary>
[Flags]
internal enum CheckOptions
{
    None = 0,

    /// <summary>The number of teeth to span, which is computed when left out.</summary>
    Teeth = 1,

    /// <summary>A pin or a ball, which is chosen when left out.</summary>
    Pin = 2,

    /// <summary>A ball, the pitches between two of them, and the caliper's scale.</summary>
    Balls = 4,

    /// <summary>Two limits or deviations, a master, and a correction to 20 °C.</summary>
    Limits = 8,

    /// <summary>An upper limit alone.</summary>
    UpperLimit = 16,

    /// <summary>A kind of measuring instrument, and a number of readings.</summary>
    Gauge = 32,

    LimitGauge = 64,

    AccuracyClass = 128,

    OfSizes = Limits | Gauge,
}

/// <summary>A row of Annex 2 that is derived from checks and has no verdict.</summary>
internal sealed record FormFigure(Message Name, object? Computed, object? Measured);

/// <summary>What is known about a kind of check before there is a gear: how it is entered, and where it stands in Annex 2.</summary>
/// <param name="Create">Gives the steps of one check, in order. It is null for a step that only comes with another kind.</param>
internal sealed record CheckKind(Characteristic Characteristic, Func<CheckSource, IReadOnlyList<Check>>? Create)
{
    /// <summary>Every kind, in the order of Annex 2.</summary>
    public static IReadOnlyList<CheckKind> All { get; } =
    [
        TipDiameterCheck.Definition,
        SpanCheck.Definition,
        PinDiameterCheck.Definition,
        OverPinsCheck.Definition,
        ChordalThicknessCheck.Definition,
        NearBallsCheck.Definition,
        DimensionCheck.Definition,
        AttributeCheck.Definition,
        RunoutCheck.Definition,
        SpanVariationCheck.Definition,
    ];

    /// <summary>The kinds that a part can ask for.</summary>
    public static IEnumerable<CheckKind> Offered => All.Where(kind => kind.Create is not null);

    public CheckOptions Options { get; init; } = CheckOptions.OfSizes;

    /// <summary>Only its name says what it is.</summary>
    public bool NeedsName { get; init; }

    /// <summary>It is a size of the teeth, with a row in Annex 2. The other kinds follow in a table of their own.</summary>
    public bool IsOnForm { get; init; } = true;

    /// <summary>The row that Annex 2 prints even when the part has no such check.</summary>
    public Message? FormRow { get; init; }

    /// <summary>The derived rows that Annex 2 prints above this kind's own.</summary>
    public Func<Evaluation, IEnumerable<FormFigure>> FiguresAbove { get; init; } = _ => [];

    /// <summary>The derived rows that Annex 2 prints below this kind's own.</summary>
    public Func<Evaluation, IEnumerable<FormFigure>> FiguresBelow { get; init; } = _ => [];

    public static CheckKind Of(Characteristic characteristic) => All.First(kind => kind.Characteristic == characteristic);

    public bool Takes(CheckOptions any) => (Options & any) != 0;
}
