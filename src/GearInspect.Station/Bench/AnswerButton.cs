using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;

namespace GearInspect.Station.Bench;

/// One of the two answers to an attribute.
/// <param name="AsksForGauge">Several limit gauges could have been used, so the button opens the dialog that names one.</param>
internal sealed record AnswerButton(string Check, bool Conforms, bool AsksForGauge)
{
    public string Key => Conforms ? "F6" : "F7";

    public Message Label => Reading.InWords(Conforms);

    public string Value => Conforms ? "yes" : "no";

    public string? Handler => AsksForGauge ? null : "Answer";

    public string? Dialog => AsksForGauge ? "answering" : null;

    /// <summary>There are none for a step that is measured.</summary>
    public static IReadOnlyList<AnswerButton> For(CheckResult step)
    {
        if (step.Check.Kind.Form != ResultForm.Answer)
            return [];

        var yes = new AnswerButton(step.Check.Spec.Name!, Conforms: true, step.Instruments.Count > 1);
        return [yes, yes with { Conforms = false }];
    }
}
