[assembly: AssemblyFixture(typeof(GearInspect.Tests.PostgresStopper))]

namespace GearInspect.Tests;

public sealed class PostgresStopper : IDisposable
{
    public void Dispose()
    {
        if (Postgres.Common.IsValueCreated)
            Postgres.Common.Value.Dispose();
    }
}
