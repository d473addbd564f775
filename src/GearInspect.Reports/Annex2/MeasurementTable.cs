using GearInspect.Gears;
using GearInspect.Inspections;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Layout;
using GearInspect.Reports.Pdf;

namespace GearInspect.Reports.Annex2;

/// <summary>Section 5: the form's rows, each with its computed value, its limits, the mean of its readings and its verdict.</summary>
internal sealed class MeasurementTable(Evaluation inspection, Translator t)
{
    private Plan Plan => inspection.Plan;

    public Section ToSection()
    {
        string[] heads = ["field.characteristic", "annex.computed", "annex.measured", "field.limits", "field.verdict"];
        var columns = Line(t[heads[0]], t[heads[1]], t[heads[2]], t[heads[3]], t[heads[4]]);
        return new Section(
            t["annex.measurement"],
            [.. Rows().Select(row => row with { KeepWithNext = true })],
            new Row([.. columns.Cells.Select(cell => cell with { Tone = Tone.ColumnHead })])
        );
    }

    private IEnumerable<Row> Rows() =>
        [
            .. Checks(Characteristic.TipDiameter, t["characteristic.tipDiameter"]),
            .. ToothSize(),
            Line(t["field.k"], t.Show(Ks(measuredOnly: false)), t.Show(Ks(measuredOnly: true))),
            .. Checks(Characteristic.Span, t["annex.span"]),
            .. Checks(Characteristic.PinDiameter, t["characteristic.pinDiameter"]),
            .. Checks(Characteristic.OverPins, t["step.overPins"]),
            .. Checks(Characteristic.ChordalThickness, t["characteristic.chordalThickness"]),
            .. Of(Characteristic.NearBalls).Select(step => Check(step, t[step.Step.Name])),
        ];

    private string Ks(bool measuredOnly) =>
        string.Join(
            "; ",
            Of(Characteristic.Span)
                .Where(step => !measuredOnly || step.Readings.Count > 0)
                .Select(step => ((BaseTangent)step.Target.Measure!).K)
        );

    /// <summary>The measured m and dp follow from the measured tip (PR-089 6.2).</summary>
    private IEnumerable<Row> ToothSize()
    {
        var gear = Plan.Gear;
        var measured = inspection.MeasuredTipMm / gear.TipDiameter * gear.Module;
        yield return Line(
            t["field.module"],
            t.Show(Unit.Mm.Size(gear.Module)),
            t.Show(measured is { } module ? Unit.Mm.Size(module) : null)
        );
        yield return Line(t["field.dp"], t.Fixed(25.4 / gear.Module, 3), measured is { } size ? t.Fixed(25.4 / size, 3) : null);
    }

    private IEnumerable<StepResult> Of(Characteristic characteristic) =>
        inspection.Steps.Where(step => step.Step.Characteristic == characteristic);

    private IEnumerable<Row> Checks(Characteristic characteristic, string formName) =>
        Of(characteristic)
            .Select(step =>
                Check(step, characteristic is Characteristic.OverPins or Characteristic.PinDiameter ? t[step.Step.Name] : formName)
            )
            .DefaultIfEmpty(Line(formName, verdict: t["annex.notRequired"]));

    private Row Check(StepResult step, string name)
    {
        var isPin = step.Step.Characteristic == Characteristic.PinDiameter;
        var verdict =
            isPin ? null
            : step.Verdict == Verdict.Pending ? t["annex.notMeasured"]
            : step.Step.IsJudged ? t.Show(step.Verdict)
            : t["annex.informative"];
        var row = Line(
            name,
            t.Show(isPin ? Plan.Unit.Size(PinChoice.Ideal(Plan.Gear)) : step.Target.Nominal),
            t.Show(step.Mean),
            GearFacts.Limits(step.Target, t),
            verdict,
            NoteOn(step)
        );

        // The mean of a failed check can lie inside its limits, so the reason is said next to it.
        var outside = step.Readings.Count(reading => reading.Verdict == Verdict.Fail);
        string?[] notes =
        [
            step.Step.Check.Correction is null || isPin ? null : t["annex.at20"],
            step.Target.Budget is { } budget ? "U = " + t.Show(new Quantity(budget.Expanded, Plan.Unit)) : null,
            outside > 0 ? t["annex.outside", outside, step.Readings.Count] : null,
        ];
        var measured = row.Cells[2] with { Tone = Tone.Strong, Note = string.Join('\n', notes.OfType<string>()) };
        var limits = row.Cells[3] with
        {
            Note = step.Target is { HasLimits: true, GuardBand: > 0 }
                ? t["annex.acceptance", GearFacts.Limits(step.Target.Acceptance, t)]
                : null,
        };
        return new Row(
            row.Cells[0],
            row.Cells[1],
            measured,
            limits,
            row.Cells[4] with
            {
                Tone = isPin ? Tone.Muted : Annex2Report.ToneOf(step.Verdict),
            }
        );
    }

    private string? NoteOn(StepResult step) =>
        step switch
        {
            { HeightMm: { } now } => t[
                "annex.height",
                step.Readings.Select(reading => (double?)reading.Reading.CaliperHeight ?? now)
                    .DefaultIfEmpty(now)
                    .Select(mm => Plan.Unit.Size(mm))
                    .Distinct()
            ],
            { Step.Characteristic: Characteristic.TipDiameter } when Plan.Gear.Teeth % 2 == 1 => t[
                "annex.oddTip",
                Plan.Unit.Size(Plan.Gear.TipDiameter)
            ],
            { Target.Measure: BaseTangent span } when Of(Characteristic.Span).Count() > 1 => $"k = {span.K}",
            { Target.Measure: NearBalls balls } => t[
                step.Target.OffsetMm == 0 ? "annex.balls" : "annex.ballsOnScale",
                Plan.Unit.Size(balls.Seat.Diameter),
                balls.K,
                Plan.Unit.Size(step.Target.OffsetMm)
            ],
            _ => null,
        };

    private Row Line(
        string name,
        string? computed = null,
        string? measured = null,
        string? limits = null,
        string? verdict = null,
        string? note = null
    ) =>
        new(
            new Cell(name, 3.7, Note: note),
            new Cell(t.Show(computed), 1.45, Align: Align.Right),
            new Cell(t.Show(measured), 1.45, Align: Align.Right),
            new Cell(t.Show(limits), 2.1, Align: Align.Centre),
            new Cell(t.Show(verdict), 1.3, Tone: Tone.Muted, Align: Align.Centre)
        );
}
