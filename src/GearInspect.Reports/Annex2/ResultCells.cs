using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Layout;

namespace GearInspect.Reports.Annex2;

/// <summary>The three cells that end a characteristic's row, in either of the report's tables.</summary>
internal sealed class ResultCells(CheckResult step, Translator t)
{
    private Check Check => step.Check;

    public Cell Measured(double weight) =>
        new(
            t.Show(ReportedMean.Of(step) ?? step.ValueOrAnswer),
            weight,
            Note: string.Join('\n', NotesOnResult()),
            Tone: Tone.Strong,
            Align: Align.Right
        );

    public Cell Limits(double weight)
    {
        var isGuarded = step.Target is { HasLimits: true, GuardBand: > 0 };
        var note = isGuarded ? t["annex.acceptance", step.Target.Acceptance.Limits()] : null;
        return new Cell(t[step.Target.Limits()], weight, Note: note, Align: Align.Centre);
    }

    public Cell Outcome(double weight)
    {
        var tone = Check.IsPreparatory ? Tone.Muted : Tones.Of(step.Verdict);
        return new Cell(t.Show(VerdictInWords()), weight, Tone: tone, Align: Align.Centre);
    }

    private string? VerdictInWords()
    {
        if (Check.IsPreparatory)
            return null;
        if (step.Verdict == Verdict.Pending)
            return t[step.Result is null ? "annex.notMeasuredAtAll" : "annex.notMeasured"];

        return Check.IsJudged ? t.Show(step.Verdict) : t["annex.informative"];
    }

    private IEnumerable<string> NotesOnResult()
    {
        if (Check.Master is { } master && ReportedMean.DeviationFromMaster(step) is { } deviation)
        {
            yield return string.Join(' ', step.Masters.Select(registered => registered.Tag).Prepend(t["annex.master", master.Value]));
            yield return t["annex.deviation", t.Signed(deviation)];
        }

        if (Check is { Spec.Correction: not null, IsPreparatory: false })
            yield return t["annex.at20"];
        if (step.Target.Budget is { } budget)
        {
            yield return "U = " + t.Show(new Quantity(budget.Expanded, step.Target.Unit));
            yield return t["annex.coverageBrief"];
        }

        if (step is { Readings.Count: > 0, IsFull: false })
            yield return t["annex.someReadings", step.Readings.Count, Check.RequiredReadings];

        if (step.FailedSizes > 0)
            yield return t["annex.outside", step.FailedSizes, step.Readings.Count];
    }
}
