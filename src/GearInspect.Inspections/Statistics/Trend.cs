using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Statistics;

internal sealed record TrendPiece(string Report, string Serial, double Value, DateTimeOffset IssuedAt = default);

/// <summary>
/// One check of one part revision over its pieces, oldest first. A piece is one value, the mean of its accepted readings:
/// readings on one gear are not independent pieces.
/// </summary>
internal sealed record Trend(PartRevision Part, Check Check, IReadOnlyList<TrendPiece> Pieces)
{
    /// <summary>The fewest pieces, and the most recent ones, that a drift alarm goes by.</summary>
    public const int FewestForAlarm = 8,
        AlarmWindow = 50;

    /// <summary>That of the finest gauge which measured the pieces, in the check's unit.</summary>
    public double? Resolution { get; init; }

    public FixedLimits? Fixed { get; init; }

    /// <summary>The rule that the newest piece breaks.</summary>
    public WesternElectric? Alarm =>
        Pieces.Count < FewestForAlarm && Fixed?.LineOf(Check.Index) is null
            ? null
            : (this with { Pieces = [.. Pieces.TakeLast(AlarmWindow)] }).Chart(1)?.Points[^1].Signal;

    /// <summary>Sizes over pins are moved back to the drawing's pin, so that pieces measured with other pins can stand side by side.</summary>
    public static Trend Of(PartRevision part, Check step, IEnumerable<Report> reports) =>
        new(
            part,
            step,
            [
                .. from report in reports
                let check = report.Checks[step.Index]
                where check is { Mean: not null, Verdict: not Verdict.Pending }
                select new TrendPiece(
                    report.Number,
                    report.Serial,
                    (double)(check.Mean!.Value - check.Nominal + step.DrawnTarget.Nominal.Value),
                    report.IssuedAt
                ),
            ]
        );

    /// <summary>Consecutive pieces in subgroups of a size. The newest are whole; the oldest few are left over.</summary>
    public IReadOnlyList<TrendPiece[]> Subgroups(int size) => [.. Pieces.Skip(Pieces.Count % size).Chunk(size)];

    /// <summary>What names each point on an axis: the serial of its last piece, or its date where serials come again.</summary>
    public IReadOnlyList<string> Names(int subgroupSize, Translator t)
    {
        var lasts = Subgroups(subgroupSize).Select(subgroup => subgroup[^1]).ToList();
        var areDistinct = lasts.DistinctBy(piece => piece.Serial).Count() == lasts.Count;
        return lasts.ConvertAll(piece => areDistinct ? piece.Serial : t.Date(piece.IssuedAt));
    }

    /// <summary>The pieces of an attribute that did not conform.</summary>
    public IReadOnlyList<TrendPiece> Nonconforming => Check.Kind.Form == ResultForm.Answer ? [.. Pieces.Where(piece => piece.Value > 0)] : [];

    /// <summary>What stands for the chart of an attribute.</summary>
    public Message? NonconformingCount => Check.Kind.Form == ResultForm.Answer ? new Message("spc.nonconforming", Nonconforming.Count, Pieces.Count) : null;

    /// <summary>It is null with fewer than two points, and for an attribute.</summary>
    public ControlChart? Chart(int subgroupSize)
    {
        var subgroups = Subgroups(subgroupSize);
        if (subgroups.Count < 2 || Check.Kind.Form == ResultForm.Answer)
            return null;

        var (lower, upper) = LimitsOf(Check.DrawnTarget);
        return new ControlChart(
            [.. subgroups.Select(subgroup => subgroup.Select(piece => piece.Value).ToList())],
            lower,
            upper,
            Resolution,
            Fixed?.LineOf(Check.Index)?.Basis
        );
    }

    private static (double? Lower, double? Upper) LimitsOf(Target target) =>
        target.Lower == target.Upper ? (null, null) : ((double?)target.Lower, (double?)target.Upper);
}
