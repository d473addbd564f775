using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Layout;

namespace GearInspect.Reports.Annex2;

/// <summary>What a reader looks for first: each characteristic's result in one line, ahead of the form's own sections.</summary>
internal sealed class ResultSummary(Evaluation inspection, Translator t)
{
    // With these the summary always ends on the first page.
    private const int MostRows = 12;

    public Section ToSection()
    {
        var all = inspection.Steps.Where(step => !step.Check.IsPreparatory).ToList();
        var shown = all.OrderBy(Urgency).Take(MostRows).OrderBy(step => step.Check.Index).ToList();
        List<Row> rows = [.. shown.Select(RowOf)];
        if (inspection.IsRejectedOnSight)
            rows.Insert(0, new Row(new Cell(t["annex.rejectedOnSight"], Tone: Tone.Bad)));

        var rest = all.Except(shown).ToList();
        if (rest.Count > 0)
            rows.Add(
                new Row(
                    new Cell(t["annex.summaryRest", rest.Count, rest.Count(step => step.Check.IsJudged && step.Verdict == Verdict.Pass)])
                )
            );

        return new Section(t["annex.summary"], rows, Heads());
    }

    /// <summary>Where not all fit, those that decide against the piece come first.</summary>
    private static int Urgency(CheckResult step)
    {
        if (!step.Check.IsJudged)
            return 3;
        if (step.Verdict.IsFailure())
            return 0;

        return step.Verdict == Verdict.Pass ? 2 : 1;
    }

    private Row Heads() =>
        new(
            new Cell(t["field.characteristic"], 4, Tone: Tone.ColumnHead),
            new Cell(t["annex.measured"], 2.4, Tone: Tone.ColumnHead, Align: Align.Right),
            new Cell(t["field.limits"], 2.3, Tone: Tone.ColumnHead, Align: Align.Centre),
            new Cell(t["field.verdict"], 1.3, Tone: Tone.ColumnHead, Align: Align.Centre)
        );

    private Row RowOf(CheckResult step)
    {
        var cells = new ResultCells(step, t);
        var item = step.Check.Spec.Item is { } number ? $"{number} · " : "";

        // A mean within the limits beside a failure needs its reason.
        var outside = step.FailedSizes > 0 ? t["annex.outside", step.FailedSizes, step.Readings.Count] : null;
        return new Row(
            new Cell(item + t[step.Check.Name], 4),
            cells.Measured(2.4) with
            {
                Note = outside,
            },
            cells.Limits(2.3),
            cells.Outcome(1.3)
        );
    }
}
