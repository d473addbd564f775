using System.Diagnostics;

namespace GearInspect.Tests;

/// <summary>Other people's programs that judge our files. A test skips where one is missing, and fails instead in CI.</summary>
internal static class Programs
{
    public static (int Code, string Output) Run(string name, params string[] arguments)
    {
        var path = Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        Assert.False(path is null && Environment.GetEnvironmentVariable("CI") == "true", name + " is not on PATH.");
        Assert.SkipWhen(path is null, name + " is not on PATH.");

        using var process = Process.Start(
            new ProcessStartInfo(path, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        );
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output + errors.Result);
    }
}
