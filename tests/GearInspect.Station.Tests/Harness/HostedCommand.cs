using System.Globalization;
using GearInspect.Station.Hosting;

namespace GearInspect.Station.Tests;

/// <summary>Runs a command inside the tests' process. It must neither read standard input nor write a file to standard output.</summary>
internal static class HostedCommand
{
    public static Task<Outcome> Run(string[] arguments) =>
        Task.Run(async () =>
        {
            CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo("en-US");
            using var output = new StringWriter();
            using var error = new StringWriter();
            HostedConsole.Capture(output, error);
            var status = await CommandLine.RunAsync(arguments);
            return new Outcome(status, output.ToString(), error.ToString());
        });
}
