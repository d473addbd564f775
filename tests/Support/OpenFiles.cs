namespace GearInspect.Tests;

/// <summary>Linux lets an open file be moved or deleted, and Windows does not. So the tests look for what Windows would trip over.</summary>
internal static class OpenFiles
{
    /// <summary>The database files that this process has open and whose path holds a text. Elsewhere than on Linux, there are none to see.</summary>
    public static List<string> Databases(string inPath)
    {
        if (!OperatingSystem.IsLinux())
            return [];

        var paths = Directory.GetFileSystemEntries("/proc/self/fd").Select(TargetOf);
        return [.. paths.Where(path => path.Contains(inPath, StringComparison.Ordinal) && path.Contains(".db", StringComparison.Ordinal))];
    }

    private static string TargetOf(string descriptor)
    {
        try
        {
            return new FileInfo(descriptor).LinkTarget ?? "";
        }
        catch (IOException)
        {
            // Another test closed it meanwhile.
            return "";
        }
    }
}
