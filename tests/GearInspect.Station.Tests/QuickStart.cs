using System.Globalization;
using System.Runtime.CompilerServices;
using Xunit.v3;

// A test waits for its station or its browser much of the time, so one more than there are cores keeps two cores busy.
[assembly: Parallelization(MaxThreads = 3)]

namespace GearInspect.Station.Tests;

/// <summary>Settings of the runtime that the tests' stations inherit. They live for seconds, so their start is most of their cost.</summary>
internal static class QuickStart
{
    [ModuleInitializer]
    public static void Set()
    {
        // They would otherwise optimise code that is never run again.
        Environment.SetEnvironmentVariable("DOTNET_TC_CallCounting", "0");

        // The program sets this at its start, which a hosted station does not go through.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

        // Each hosted station has a container of its own, which would compile its services again.
        AppContext.SetSwitch("Microsoft.Extensions.DependencyInjection.DisableDynamicEngine", true);

        // Hosted stations share this process's pool, and each blocks some threads on its database.
        ThreadPool.SetMinThreads(32, 32);
    }
}
