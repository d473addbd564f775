namespace GearInspect.Inspections.Readings;

/// <summary>From best to worst: the verdict of a whole is the greatest of its parts'. Stored by name.</summary>
internal enum Verdict
{
    Pass,
    ConditionalPass,
    NotJudged,
    ConditionalFail,
    Pending,
    Fail,
}

internal sealed record VerdictRange(Verdict Best, Verdict Worst);

internal static class Verdicts
{
    public static bool IsPass(this Verdict verdict) => verdict is Verdict.Pass or Verdict.ConditionalPass;

    public static bool IsFailure(this Verdict verdict) => verdict is Verdict.Fail or Verdict.ConditionalFail;
}
