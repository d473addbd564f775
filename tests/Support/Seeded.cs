using CsCheck;

namespace GearInspect.Tests;

internal static class Seeded
{
    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first.</summary>
    public static void ForAll<T>(this Gen<T> cases, int count, Action<T> property)
    {
        var random = new PCG(1, 20261221);
        for (var i = 0; i < count; i++)
        {
            var value = cases.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"Case {i} fails: {Check.Print(value)}", error);
            }
        }
    }
}
