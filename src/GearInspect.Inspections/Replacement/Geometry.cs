using GearInspect.Inspections.Input;

namespace GearInspect.Inspections.Replacement;

internal static class Geometry
{
    /// <summary>Runs a sum of the gear library, whose objection becomes a refusal with its lengths in millimetres.</summary>
    public static T OrRefuse<T>(Func<T> sum)
    {
        var problems = new Problems();
        var result = problems.Try(sum);
        problems.ThrowIfAny();
        return result!;
    }
}
