using GearInspect.Inspections.Readings;

namespace GearInspect.Reports.Layout;

internal static class Tones
{
    public static Tone Of(Verdict? verdict) =>
        verdict switch
        {
            Verdict.Pass => Tone.Good,
            Verdict.Fail => Tone.Bad,
            Verdict.ConditionalPass or Verdict.ConditionalFail => Tone.Caution,
            _ => Tone.Muted,
        };
}
