namespace GearInspect.Inspections.Runs;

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
