using GearInspect.Inspections;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Layout;
using GearInspect.Reports.Pdf;

namespace GearInspect.Reports.Annex2;

/// <summary>Section 5: the form's rows, each with its computed value, its limits, the mean of its readings and its verdict.</summary>
internal sealed class MeasurementTable(Evaluation inspection, Translator t)
{
    public Section ToSection()
    {
        var columns = Line(t["field.characteristic"], t["annex.computed"], t["annex.measured"], t["field.limits"], t["field.verdict"]);
        var rows = CheckKind.All.SelectMany(RowsOf).Select(row => row with { KeepWithNext = true });
        return new Section(
            t["annex.measurement"],
            [.. rows],
            new Row([.. columns.Cells.Select(cell => cell with { Tone = Tone.ColumnHead })])
        );
    }

    private IEnumerable<Row> RowsOf(CheckKind kind)
    {
        var own = inspection.Steps.Where(step => step.Step.Kind == kind).Select(RowOf).ToList();
        if (own.Count == 0 && kind.FormRow is { } name)
            own.Add(Line(t[name], verdict: t["annex.notRequired"]));

        return [.. kind.FiguresAbove(inspection).Select(RowOf), .. own, .. kind.FiguresBelow(inspection).Select(RowOf)];
    }

    private Row RowOf(FormFigure figure) => Line(t[figure.Name], t.Show(figure.Computed), t.Show(figure.Measured));

    private Row RowOf(StepResult step)
    {
        var check = step.Step;
        var cells = Line(
            t[check.FormName],
            t.Show(check.Computed(step)),
            t.Show(step.Mean),
            t[step.Target.Limits()],
            VerdictOf(step)
        ).Cells;
        var note = check.FormNote(step, inspection);
        var isGuarded = step.Target is { HasLimits: true, GuardBand: > 0 };
        return new Row(
            cells[0] with
            {
                Note = note is null ? null : t[note],
            },
            cells[1],
            cells[2] with
            {
                Tone = Tone.Strong,
                Note = string.Join('\n', NotesOnMean(step)),
            },
            cells[3] with
            {
                Note = isGuarded ? t["annex.acceptance", step.Target.Acceptance.Limits()] : null,
            },
            cells[4] with
            {
                Tone = check.IsPreparatory ? Tone.Muted : Annex2Report.ToneOf(step.Verdict),
            }
        );
    }

    private string? VerdictOf(StepResult step)
    {
        if (step.Step.IsPreparatory)
            return null;
        if (step.Verdict == Verdict.Pending)
            return t["annex.notMeasured"];

        return step.Step.IsJudged ? t.Show(step.Verdict) : t["annex.informative"];
    }

    private IEnumerable<string> NotesOnMean(StepResult step)
    {
        if (step.Step is { Spec.Correction: not null, IsPreparatory: false })
            yield return t["annex.at20"];
        if (step.Target.Budget is { } budget)
            yield return "U = " + t.Show(new Quantity(budget.Expanded, step.Target.Unit));

        // The mean of a failed check can lie inside its limits, so the reason is said next to it.
        var outside = step.Readings.Count(reading => reading.Verdict == Verdict.Fail);
        if (outside > 0)
            yield return t["annex.outside", outside, step.Readings.Count];
    }

    private Row Line(string name, string? computed = null, string? measured = null, string? limits = null, string? verdict = null) =>
        new(
            new Cell(name, 3.7),
            new Cell(t.Show(computed), 1.45, Align: Align.Right),
            new Cell(t.Show(measured), 1.45, Align: Align.Right),
            new Cell(t.Show(limits), 2.1, Align: Align.Centre),
            new Cell(t.Show(verdict), 1.3, Tone: Tone.Muted, Align: Align.Centre)
        );
}
